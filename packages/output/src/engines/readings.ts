// Puts a text's readings on its parts, and writes them as one engine takes them.
import { isHan } from "@yunlu/core";
import type { Reading, Spoken } from "../marked.ts";
import type { Part } from "../parts.ts";
import { elementName, holdsTextOnly } from "../ssml.ts";
import { type CharacterReading, ERHUA, type ReadingSyntax } from "./reading-syntax.ts";

/** The readings to send: every syllable to an engine that is sent pinyin, and else only those that must be forced. */
function readingsFor({ text, readings = [], syllables }: Spoken, syntax: ReadingSyntax | undefined): Reading[] {
  if (syntax?.kind !== "pinyin" || !syllables) return readings;
  return syllables.filter(({ start, pinyin }) => isHan(text, start) && /^[a-z]+\d$/.test(pinyin));
}

/** Gives each reading a text part of its own. The parts join into the text that the readings count in. */
function split(parts: readonly Part[], readings: readonly Reading[]): Part[] {
  let [start, next] = [0, 0];
  return parts.flatMap((part): Part[] => {
    const [from, end] = [start, (start += (part.kind === "pause" ? part.space : part.text).length)];
    if (part.kind !== "text") return [part];
    const pieces: Part[] = [];
    let at = from;
    const addUpTo = (to: number, reading?: Reading): void => {
      if (to > at) pieces.push({ kind: "text", text: part.text.slice(at - from, to - from), reading });
      at = to;
    };
    for (let reading; (reading = readings[next]) && reading.start < end; next++) {
      if (reading.start < at) continue;
      addUpTo(reading.start);
      addUpTo(Math.min(reading.end, end), reading);
    }
    addUpTo(end);
    return pieces;
  });
}

const readingOf = (part: Part | undefined): Reading | undefined => (part?.kind === "text" ? part.reading : undefined);
const GIVES_READING = /^<(?:phoneme\s|say-as\s+pinyin\b)/;

/**
 * Drops the tags that gave a reading, which is then written in the engine's syntax. An element of SSML input that the
 * engine reads by itself stays, and gets no reading inside it.
 */
function withoutReadingTags(parts: readonly Part[], syntax: ReadingSyntax | undefined): Part[] {
  const own = syntax?.kind === "phoneme" ? new RegExp(`\\balphabet\\s*=\\s*["']${syntax.alphabet}["']`) : undefined;
  let element: { name: string; isDropped: boolean } | undefined;
  return parts.flatMap((part, index): Part[] => {
    if (part.kind === "pause") return [part];
    if (part.kind === "text") return [element && !element.isDropped ? { kind: "text", text: part.text } : part];
    if (part.text.startsWith("[=") && readingOf(parts[index - 1])) return [];
    const current = element;
    if (element && part.text.startsWith(`</${element.name}`)) element = undefined;
    else if (!element && !/^<\/|\/>$/.test(part.text) && holdsTextOnly(part.text)) {
      const isOwn = part.kind === "markup" && own?.test(part.text);
      const isDropped = !isOwn && GIVES_READING.test(part.text) && readingOf(parts[index + 1]) !== undefined;
      if (isDropped || part.kind === "markup") element = { name: elementName(part.text), isDropped };
    } else return [part];
    return (element ?? current)?.isDropped ? [] : [part];
  });
}

const WELL_FORMED_PHONEME = /^<phoneme(?: alphabet="[\w-]+")? ph="[^"<&\p{C}]*">$/u;

/** A `<phoneme>` that holds no pinyin, such as one in IPA, is markup for an SSML engine even in plain text. */
function withOwnPhonemes(parts: readonly Part[]): Part[] {
  const isTag = (index: number, pattern: RegExp): boolean => {
    const part = parts[index];
    return part?.kind === "tag" && pattern.test(part.text);
  };
  const own = new Set<number>();
  for (let start = 0; start < parts.length; start++) {
    if (!isTag(start, WELL_FORMED_PHONEME)) continue;
    let end = start + 1;
    while (parts[end]?.kind === "text" || parts[end]?.kind === "pause") end++;
    if (isTag(end, /^<\/phoneme>$/)) own.add(start).add(end);
  }
  return parts.map((part, index) => (own.has(index) && part.kind === "tag" ? { ...part, kind: "markup" } : part));
}

export function withReadings(parts: Part[], spoken: Spoken, syntax: ReadingSyntax | undefined): Part[] {
  const readings = readingsFor(spoken, syntax);
  const read = readings.length === 0 ? parts : withoutReadingTags(split(parts, readings), syntax);
  return syntax?.kind === "phoneme" && spoken.tags.length > 0 ? withOwnPhonemes(read) : read;
}

/** The character with its own syllable, and the 儿 that an engine without erhua must say after it. */
function withoutErhua({ text, pinyin }: CharacterReading): [CharacterReading, er: string] {
  const [character = "", er = ""] = text;
  return [{ text: character, pinyin: pinyin.replace(ERHUA, "") }, er];
}

function syllablesOf(reading: CharacterReading, erhua: boolean): string[] {
  const [{ pinyin }, er] = withoutErhua(reading);
  return !er ? [pinyin] : erhua ? [reading.pinyin] : [pinyin, "er5"];
}

/** The readings of neighbouring characters share one `<phoneme>`. */
function asPhonemes(parts: readonly Part[], syntax: ReadingSyntax & { kind: "phoneme" }): Part[] {
  let word: CharacterReading[] = [];
  return parts.flatMap((part, index): Part[] => {
    if (part.kind !== "text" || !part.reading) return [part];
    word.push({ text: part.text, pinyin: part.reading.pinyin });
    if (readingOf(parts[index + 1])) return [];
    const ph = syntax.ph(word.flatMap((reading) => syllablesOf(reading, syntax.erhua)));
    const text = word.map((reading) => reading.text).join("");
    word = [];
    return [
      { kind: "markup", text: `<phoneme alphabet="${syntax.alphabet}" ph="${ph}">` },
      { kind: "text", text },
      { kind: "markup", text: "</phoneme>" },
    ];
  });
}

/** A space keeps each syllable apart from the letters and digits beside it. */
function asPinyin(parts: readonly Part[], write: (pinyin: string) => string): Part[] {
  let [last, wasPinyin] = ["", false];
  return parts.map((part) => {
    if (part.kind !== "text") {
      if (part.kind === "pause" && part.space) last = " ";
      return part;
    }
    const { reading } = part;
    const text = reading
      ? syllablesOf({ text: part.text, pinyin: reading.pinyin }, false).map(write).join(" ")
      : part.text;
    const meets = (reading || wasPinyin) && [last, text].every((side) => /^[\p{L}\p{N}]/u.test(side));
    [last, wasPinyin] = [text.slice(-1), reading !== undefined];
    return { kind: "text", text: meets ? ` ${text}` : text };
  });
}

/** Writes the readings of a request's parts. An engine without a syntax gets homophones. */
export function writeReadings(parts: Part[], engine: string, syntax: ReadingSyntax | undefined): Part[] {
  if (!parts.some(readingOf)) return parts;
  if (syntax?.kind === "phoneme") return asPhonemes(parts, syntax);
  if (syntax?.kind === "pinyin") return asPinyin(parts, syntax.write);
  return parts.flatMap((part): Part[] => {
    if (part.kind !== "text" || !part.reading) return [part];
    const { pinyin, homophone, tag } = part.reading;
    const [reading, er] = withoutErhua({ text: part.text, pinyin });
    if (!syntax) return [{ kind: "text", text: (homophone ?? reading.text) + er }];
    const written: Part = { kind: "markup", text: tag?.engine === engine ? tag.text : syntax.write(reading) };
    return er ? [written, { kind: "text", text: er }] : [written];
  });
}
