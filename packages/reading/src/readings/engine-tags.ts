// The tags with which some engines take pinyin in place of a character.
import { HAN } from "@yunlu/core";
import { simplify } from "@yunlu/text";
import { characterFor, mayBeRead } from "./homophones.ts";
import { alignSyllables, splitPinyin } from "./spelling.ts";
import { hasErhua, lettersOf } from "./syllables.ts";

export interface EngineTag {
  start: number;
  end: number;
  /** The engine whose syntax it is. */
  engine: string;
  /** The characters in the tag, or else one with its reading. */
  characters: string;
  /** Spaced syllables with tone digits. */
  pinyin: string;
}

/** Two letters or more, since A4 and E3 are names. */
const LOWER = "[a-z]{2,6}[1-5]";
const MARKED = "āáǎàēéěèīíǐìōóǒòūúǔùǖǘǚǜ";
const INITIAL = "\\[(?:[zcs]h|[b-df-hj-np-tw-z])\\]";
/** A syllable by itself: not part of a Latin word, an address, or a reading in brackets. */
const bare = (syllable: string): string =>
  `(?<![A-Za-z|=/._@-])(?<pinyin>${syllable})(?![\\d_]|\\.\\w|[A-Za-z\\d ]{0,80}[)）])(?=[^A-Za-z]|$|${syllable})`;

/** The group `pinyin` may hold brackets. A form that could be ordinary text counts only for its own engine. */
const FORMS = [
  { engine: "index-tts", pattern: `<(?<characters>${HAN}{1,8})\\|(?<pinyin>[A-Za-z\\d ]{2,64})>` },
  { engine: "fish-speech", pattern: "<\\|phoneme_start\\|>(?<pinyin>[a-z]{1,6}[1-5])<\\|phoneme_end\\|>" },
  { engine: "cosyvoice", pattern: `(?<pinyin>(?:${INITIAL})?\\[[a-zü]{0,2}[${MARKED}][a-z]{0,3}\\])` },
  { engine: "cosyvoice", pattern: `(?<!\\w)(?<pinyin>${INITIAL}\\[[aeiou][a-z]{0,3}\\])`, isAmbiguous: true },
  { engine: "minimax", pattern: `\\((?<pinyin>${LOWER})\\)`, isAmbiguous: true },
  { engine: "index-tts", pattern: bare(LOWER.toUpperCase()), isAmbiguous: true },
  { engine: "espeak-ng", pattern: bare(LOWER), isAmbiguous: true },
].map((form) => ({ ...form, pattern: new RegExp(form.pattern, "gu") }));

/** MiniMax's 银(hang2) says two syllables, but in 银行(hang2) the bracket is the reading of the character before it. */
function isNote(text: string, start: number, syllable: string): boolean {
  const before = /\p{sc=Han}$/u.exec(text.slice(Math.max(0, start - 2), start))?.[0];
  return before !== undefined && mayBeRead(simplify(before), syllable);
}

/** The tags in a text that is meant for `target`, in order. One whose pinyin is wrong is not listed. */
export function findEngineTags(text: string, target: string): EngineTag[] {
  const found: EngineTag[] = [];
  for (const { engine, pattern, isAmbiguous } of FORMS) {
    if (isAmbiguous && engine !== target) continue;
    for (const { 0: whole, index: start, groups } of text.matchAll(pattern)) {
      const syllables = splitPinyin(groups!.pinyin!.replace(/[[\]]/g, ""));
      if ("wrong" in syllables || syllables.some((one) => !groups!.characters && hasErhua(lettersOf(one)))) continue;
      const characters = groups!.characters ?? characterFor(syllables[0]!);
      if (!alignSyllables(syllables, [...characters])) continue;
      if (engine === "minimax" && isNote(text, start, syllables[0]!)) continue;
      found.push({ start, end: start + whole.length, engine, characters, pinyin: syllables.join(" ") });
    }
  }
  let end = 0;
  return found.sort((a, b) => a.start - b.start).filter((tag) => tag.start >= end && (end = tag.end));
}
