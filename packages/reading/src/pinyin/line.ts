// A text as the stages see it: one unit for each Han character, foreign word and punctuation mark.
import { bisect, isHan } from "@yunlu/core";
import { type Dictionary, FIRST_FORM, slotOf } from "./tables.ts";

/** The symbols of units that have no entry of their own. Those of Han characters start at FIRST_HAN. */
const [EDGE, LIST, SPACE, DOT, SIGN] = [0, 3, 4, 5, 6];
export const [STOP, COMMA, OPEN, CLOSE, LATIN, DIGITS, RARE, FIRST_HAN] = [1, 2, 7, 8, 9, 10, 11, 12];

/** EDGE units on either side, so that features need no bounds checks. */
export const MARGIN = 3;
/** The level after every unit when the caller has no breaks. */
const UNKNOWN_LEVEL = 5;

export const [BY_USER, BY_RULE] = [1, 2];

export interface Span {
  start: number;
  end: number;
}

const MARKS: readonly (readonly [number, string])[] = [
  [STOP, "。！？.!?…\n\r"],
  [COMMA, "，,；;：:—"],
  [LIST, "、"],
  [DOT, "·・•‧"],
  [OPEN, "“‘「『《〈（(【["],
  [CLOSE, "”’」』》〉）)】]\"'"],
];
const FOREIGN_WORD =
  /(?:(?!\p{sc=Han})[\p{L}\p{N}])(?:(?!\p{sc=Han})[\p{L}\p{N}\p{M}]|['’](?=[a-z])|(?<=\d)[.,](?=\d))*/uy;
/** These may stand inside a word: variation selectors, zero-width characters and soft hyphens. */
const INVISIBLE = /[\p{M}\p{Cf}]/u;
const REPEAT = 0x3005; // 々

/** Text copied from a PDF often has the radical ⼀ for 一, and some files have compatibility forms. */
function usualForm(code: number): number {
  const isVariant = (code >= 0x2e80 && code < 0x2fe0) || (code >= 0xf900 && code < 0xfb00);
  return isVariant ? String.fromCharCode(code).normalize("NFKC").codePointAt(0)! : code;
}

/** Its arrays are indexed by unit, and are used again for the next text. */
export class Line {
  text = "";
  /** The units are [MARGIN, end). */
  end = MARGIN;
  isTraditional = false;
  hasBreaks = false;

  /** UTF-16 offsets. */
  readonly starts: Int32Array;
  readonly ends: Int32Array;
  /** The value in `Dictionary.slots`. */
  readonly entries: Uint16Array;
  readonly symbols: Uint16Array;
  /** The level of the break after the unit. */
  readonly levels: Uint8Array;

  /** The word that the unit is in: its first unit, the unit after it, and its node in the trie. */
  readonly wordStarts: Int32Array;
  readonly wordEnds: Int32Array;
  readonly nodes: Int32Array;
  /** The unit's listing in that word, or 0. */
  readonly listed: Uint16Array;
  /** Its listing in the longest, then commonest, listed word that covers it, whether or not that word was chosen. */
  readonly covered: Uint16Array;
  readonly coverRanks: Int32Array;
  /** The cost of the best split of the units from this one on. */
  readonly pathCosts: Int32Array;

  /** The reading in full tone; "" for a unit that has none. */
  readonly readings: string[] = [];
  /** BY_USER or BY_RULE where the reading is not the model's to choose; otherwise 0. */
  readonly fixed: Uint8Array;
  /** 1 where the model is sure of a reading that is not the character's commonest. */
  readonly uncommon: Uint8Array;
  /** 1 where the tone is lost. For 儿, that makes it part of the syllable before it. */
  readonly light: Uint8Array;
  /** As spoken. */
  readonly tones: Uint8Array;

  constructor(characters: number) {
    const size = characters + 2 * MARGIN;
    this.starts = new Int32Array(size);
    this.ends = new Int32Array(size);
    this.entries = new Uint16Array(size);
    this.symbols = new Uint16Array(size);
    this.levels = new Uint8Array(size);
    this.wordStarts = new Int32Array(size);
    this.wordEnds = new Int32Array(size);
    this.nodes = new Int32Array(size);
    this.listed = new Uint16Array(size);
    this.covered = new Uint16Array(size);
    this.coverRanks = new Int32Array(size);
    this.pathCosts = new Int32Array(size);
    this.fixed = new Uint8Array(size);
    this.uncommon = new Uint8Array(size);
    this.light = new Uint8Array(size);
    this.tones = new Uint8Array(size);
  }

  push(start: number, end: number, symbol: number, entry: number): void {
    const at = this.end++;
    this.starts[at] = start;
    this.ends[at] = end;
    this.symbols[at] = symbol;
    this.entries[at] = entry;
  }
}

export function symbolOfEntry({ formSymbols }: Dictionary, entry: number): number {
  return entry < FIRST_FORM ? RARE : formSymbols[entry - FIRST_FORM]!;
}

/** Adds the unit, if any, of a character that has no slot. Returns where the next one starts. */
function pushOther(line: Line, text: string, start: number, next: number, limit: number): number {
  const character = text.slice(start, next);
  const mark = MARKS.find(([, marks]) => marks.includes(character));
  const last = line.symbols[line.end - 1]!;
  if (mark) line.push(start, next, mark[0], 0);
  else if (character.trim() === "" && character !== "\ufeff") {
    // A space between Han characters is a pause; beside a foreign word it is only typography.
    if (last >= RARE) line.push(start, next, SPACE, 0);
  } else if (isHan(character)) line.push(start, next, RARE, 0);
  else {
    FOREIGN_WORD.lastIndex = start;
    if (FOREIGN_WORD.test(text)) {
      const end = Math.min(FOREIGN_WORD.lastIndex, limit);
      if (last === SPACE) line.end--;
      line.push(start, end, /\d/.test(text[end - 1]!) ? DIGITS : LATIN, 0);
      return end;
    }
    if (!INVISIBLE.test(character)) line.push(start, next, SIGN, 0);
  }
  return next;
}

/** Fills `line` with the units of `text`, but for the spans of `skip`, which are in order. */
export function scan(dictionary: Dictionary, line: Line, text: string, skip: readonly Span[] = []): void {
  line.text = text;
  line.end = MARGIN;
  line.isTraditional = line.hasBreaks = false;
  let skipped = 0;
  for (let start = 0; start < text.length;) {
    const limit = skipped < skip.length ? skip[skipped]!.start : text.length;
    if (start >= limit) {
      start = Math.max(start, skip[skipped++]!.end);
      continue;
    }
    const code = text.codePointAt(start)!;
    const next = start + (code > 0xffff ? 2 : 1);
    const slot = slotOf(usualForm(code));
    if (slot < 0 && code !== REPEAT) {
      start = pushOther(line, text, start, next, limit);
      continue;
    }
    const entry = slot < 0 ? line.entries[line.end - 1]! : dictionary.slots[slot]!;
    if (entry >= FIRST_FORM && dictionary.formScripts[entry - FIRST_FORM]) line.isTraditional = true;
    line.push(start, next, symbolOfEntry(dictionary, entry), entry);
    start = next;
  }
  for (let at = 0; at < line.end + MARGIN; at++) {
    if (at >= line.end) line.symbols[at] = line.entries[at] = EDGE;
    line.readings[at] = "";
    line.levels[at] = UNKNOWN_LEVEL;
    line.fixed[at] = line.uncommon[at] = line.light[at] = line.tones[at] = 0;
  }
}

/** The first unit that ends after `offset`. */
export const unitAt = (line: Line, offset: number): number => bisect(MARGIN, line.end, (at) => line.ends[at]! > offset);

export function markBreaks(line: Line, breaks: readonly { offset: number; level: number }[]): void {
  line.hasBreaks = true;
  line.levels.fill(0, 0, line.end + MARGIN);
  for (const { offset, level } of breaks) {
    let at = unitAt(line, offset) - 1;
    while (at > MARGIN && line.symbols[at]! < LATIN) at--;
    line.levels[at] = Math.max(line.levels[at]!, level);
  }
}
