import { hasHan } from "@yunlu/core";
import type { Reading, Source } from "../source.ts";
import type { Speech } from "../speech.ts";
import { isKnownCommand } from "./tex-words.ts";
import { texWords } from "./tex.ts";

const LONGEST_INLINE = 300;
const LONGEST_DISPLAY = 2000;
/** Nobody can follow a row of a formula that takes more characters than this to say. */
const LONGEST_SAID = 120;

/** The offset of `closer`, or 0 if a character that matches `end` comes first outside `\text{…}`. */
function* closerAt(source: Source, from: number, closer: string, end: RegExp, limit: number): Reading<number> {
  const stop = new RegExp(`[$\\\\\`]|${end.source}`);
  for (let at = from; (at = yield* source.find(stop, at, limit)) < limit; at++) {
    if (yield* source.has(closer, at)) return at;
    const character = yield* source.peek(at);
    if (character === "\\") at++;
    else if (
      character === "" ||
      (character !== "$" && !/\\text\{[^}\n\r]*$/.test(source.slice(Math.max(0, at - 60), at)))
    )
      break;
  }
  return 0;
}

function sayInline(speech: Speech, length: number, tex: string): void {
  const { place } = speech.source;
  const { words, unread } = texWords(tex);
  speech.owe("seam");
  speech.say(length, words);
  speech.omissions.add("formula", place, unread);
}

/** Says a formula that stands by itself, row by row, or leaves it out whole. It lies from `start` to `end` of the next `length` characters. */
function sayDisplay(speech: Speech, start: number, end: number, length: number): void {
  const { source } = speech;
  const { place } = source;
  const rows = source
    .slice(start, end)
    .split(/(?=\\\\)/)
    // In a quotation every line starts with a >.
    .map((tex) => ({
      length: tex.length,
      ...texWords(tex.replace(/^[ \t]*(?:> ?)+/gm, (signs, at) => (at ? "" : signs))),
    }));
  speech.owe("clause");
  if (rows.some(({ words, unread }) => unread > 0 || words.length > LONGEST_SAID)) {
    speech.skip(length);
    return speech.omissions.add("formula", place, end - start);
  }
  speech.skip(start);
  for (const row of rows) {
    speech.say(row.length, row.words);
    speech.owe("clause");
  }
  speech.skip(length - end);
}

/** `$…$`. Prices have dollar signs too. */
function* readDollars(speech: Speech): Reading<boolean> {
  const { source } = speech;
  const isPrice = /\d/.test(yield* source.peek(1));
  const end = yield* closerAt(source, 1, "$", isPrice ? /[\n\r\u2e80-\uffff]/ : /[\n\r，。；！？]/, LONGEST_INLINE);
  if (end === 0) return false;
  const tex = source.slice(1, end);
  const isSurelyTex = /\\[a-zA-Z]|\w ?[=^<>] ?[-\w{]|_[{\d]|^ [a-zA-Z] $/.test(tex);
  if (!isSurelyTex && (hasHan(tex) || tex !== tex.trim() || /\d/.test(yield* source.peek(end + 1)))) return false;
  sayInline(speech, end + 1, tex);
  return true;
}

/** `$$…$$`, `\[…\]` and `\(…\)`. The first two may run over several lines. */
function* readDelimited(speech: Speech, closer: string): Reading<boolean> {
  const { source } = speech;
  const startsLine = speech.last === "" || /[\n\r][ \t>]*$/.test(source.behind);
  const end = yield* closer === "\\)"
    ? closerAt(source, 2, closer, /[\n\r。]/, LONGEST_INLINE)
    : closerAt(source, 2, closer, /。/, LONGEST_DISPLAY);
  if (end === 0) {
    // What follows an opener that is never closed is read as text, and its commands as formulas.
    if (!startsLine || /\S/.test(yield* source.peek(2))) return false;
    speech.skip(2);
    return true;
  }
  const tex = source.slice(2, end);
  const isBlock = /[\n\r]/.test(tex);
  // \[1\] and \(见下\) are escaped brackets.
  if (closer === "\\]" ? !isBlock && !/[=\\^]|^ .* $/.test(tex) : closer === "\\)" && !/[a-z\d]/i.test(tex))
    return false;
  if (isBlock || (startsLine && closer !== "\\)")) sayDisplay(speech, 2, end, end + 2);
  else sayInline(speech, end + 2, tex);
  return true;
}

function* readEnvironment(speech: Speech): Reading<boolean> {
  const name = /^\\begin(\{[a-z]+\*?\})$/.exec((yield* speech.source.through(/[^\\a-zA-Z{*]/, 24)).toLowerCase())?.[1];
  const closer = `\\end${name}`;
  const end = name ? yield* closerAt(speech.source, 1, closer, /。/, LONGEST_DISPLAY) : 0;
  if (end > 0) sayDisplay(speech, 0, end + closer.length, end + closer.length);
  return end > 0;
}

/** A command outside any formula, such as the `\boxed{42}` of a reasoning model, with its arguments. */
function* readBareCommand(speech: Speech): Reading<boolean> {
  const { source } = speech;
  let end = yield* source.find(/[^a-zA-Z]/, 1, 24);
  // C:\bin\log is a path.
  if (!isKnownCommand(source.slice(1, end)) || /(?::|\\\w+)$/.test(speech.recent)) return false;
  for (let at = end, depth = 0; at < LONGEST_INLINE; at++) {
    const character = yield* source.peek(at);
    if (
      /^[\n\r。]?$/.test(character) ||
      (depth === 0 && !/[{_^]/.test(character) && !/[_^]/.test(source.slice(at - 1, at)))
    )
      break;
    depth += Number(character === "{") - Number(character === "}");
    if (depth <= 0) [end, depth] = [at + 1, 0];
  }
  sayInline(speech, end, source.slice(0, end));
  return true;
}

/** Says the formula that starts at the `$` or the backslash ahead, if there is one. No mark can enter it. */
export function* readFormula(speech: Speech): Reading<boolean> {
  const { source } = speech;
  const start = (yield* source.peek()) + (yield* source.peek(1));
  const closer = { $$: "$$", "\\(": "\\)", "\\[": "\\]" }[start];
  if (closer) return yield* readDelimited(speech, closer);
  if (start[0] === "$") return yield* readDollars(speech);
  return ((yield* source.has("\\begin{")) && (yield* readEnvironment(speech))) || (yield* readBareCommand(speech));
}

/** Says the formula in a `math` fence, whose first line has been read. Returns false if the fence does not close soon. */
export function* readMathFence(speech: Speech, signs: string): Reading<boolean> {
  const end = yield* closerAt(speech.source, 0, signs, /[。~]/, LONGEST_DISPLAY);
  if (end > 0) sayDisplay(speech, 0, end, end + signs.length);
  return end > 0;
}
