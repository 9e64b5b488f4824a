import type { Level } from "@yunlu/core";
import { areBareNumbers, endsListedNumeral, isItemNumber } from "./lists.ts";
import { lazy, raw } from "./patterns.ts";
import { runsOn } from "./quotations.ts";
import type { Token } from "./tokens.ts";

/** What the unspoken characters between two tokens mean. */
export interface Separator {
  /** The same in the punctuation that prosody corpora use; all else is hidden from the model. */
  marks: string;
  /** The weakest break that may stand here. 4 ends a sentence. */
  floor: Level | 0;
  /** The strongest, where the marks themselves set one. */
  ceiling: Level | undefined;
}

const SPELLINGS: [RegExp, string][] = [
  [/\.{2,}|⋯+|·{3,}/g, "……"],
  [/-{2,}|[―─]+/g, "——"],
  [/\./g, "。"],
  [/[,\t|]/g, "，"],
  [/[?⁇⁈]/g, "？"],
  [/[!‼⁉]/g, "！"],
  [/;/g, "；"],
  [/:/g, "："],
  [/[「『‘《〈【〔〖]/g, "“"],
  [/[」』’》〉】〕〗]/g, "”"],
  [/[([]/g, "（"],
  [/[)\]]/g, "）"],
  [/[^，。、；：？！…—“”（）]/g, ""],
];
/** More marks than this in a row tell a model nothing more. */
const MOST_MARKS = 4;
const LINE_BREAK = /[\n\r\v\f\u0085\u2028\u2029]/;

/** An emoji or an operator parts two words. */
const partsWords = lazy(raw`\p{Extended_Pictographic}|[\p{Sm}&/]`);

const separator = (marks: string, floor: Level | 0, ceiling?: Level): Separator => ({ marks, floor, ceiling });

function interpret(between: string): Separator {
  const all = SPELLINGS.reduce((text, [pattern, mark]) => text.replace(pattern, mark), between);
  const marks = all.slice(0, MOST_MARKS);
  // In “真的吗？”，他问 the sentence goes on after the quotation.
  const ends = /[。？！]|…”/.test(all) && !/”[，、；]“?$/.test(all);
  if (ends || LINE_BREAK.test(between)) return separator(marks, 4);
  if (/[，；：。？！…]|——/.test(all)) return separator(marks, 2);
  // Speakers often run through the items of a list, so 、 is left to the model.
  return separator(marks, /[、—]/.test(between) || (marks !== between && partsWords().test(between)) ? 1 : 0);
}

const NONE = separator("", 0);
const WORD_END = separator("", 1);
const COMMA = separator("，", 2);

/** A text uses few runs of marks, and uses them often. */
const known = new Map<string, Separator>();
const [MOST_KNOWN, LONGEST_KNOWN] = [1000, 6];

function meaningOf(between: string): Separator {
  let found = known.get(between);
  if (!found) {
    found = interpret(between);
    if (between.length <= LONGEST_KNOWN && known.size < MOST_KNOWN) known.set(between, found);
  }
  return found;
}

/** A final mark ends the sentence, unless it belongs to a quotation or a title inside it. */
function sentenceEnd(text: string, left: Token, right: Token, found: Separator): Separator {
  const between = text.slice(left.end, right.start);
  const runOn = between === "。" || LINE_BREAK.test(between) ? undefined : runsOn(text, left.end, right.start);
  if (!runOn) return found;
  return runOn === "closely" && !/[，,；;：:]/.test(between)
    ? separator(found.marks, 1, 2)
    : separator(found.marks, 2, 3);
}

/** Subtitles and chat put a space where a comma would stand; in segmented text it only parts words. */
function spaceInHan(text: string, from: number, to: number): Separator {
  const before = /\p{sc=Han}*$/u.exec(text.slice(Math.max(0, from - 5), from))![0].length;
  const after = /^\p{sc=Han}*/u.exec(text.slice(to, to + 5))![0].length;
  if (Math.min(before, after) >= 2 && Math.max(before, after) >= 5) return COMMA;
  return Math.min(before, after) >= 2 ? WORD_END : NONE;
}

/**
 * Reads what follows `left` in folded text, up to `right` or the end of the text. A space `besideDigits`, which have since
 * been spelled out, is only typography.
 */
export function separatorAfter(text: string, left: Token, right: Token | undefined, besideDigits = false): Separator {
  if (right?.start === left.end) return right.kind === "address" ? WORD_END : NONE;
  const between = text.slice(left.end, right?.start);
  const found = meaningOf(between);
  if (!right) return found.floor === 4 ? found : separator(found.marks, 4);
  if (left.kind === "number" && /^\.[ *]*$/.test(between) && isItemNumber(text, left)) return COMMA;
  if (found.floor === 4) return sentenceEnd(text, left, right, found);
  if (found.floor > 1) return found;
  if (found.marks === "、" && endsListedNumeral(text, left)) return separator("、", 2);
  if (right.kind === "number" && between.trim() === "" && text[right.end] === "." && isItemNumber(text, right))
    return COMMA;
  if (found.floor > 0) return found;
  if (left.kind === "number" && areBareNumbers(text, left, right)) return separator("", 2);
  if (right.kind === "address" || (left.kind !== "han" && right.kind !== "han")) return separator(found.marks, 1);
  const spaced = left.kind === "han" && right.kind === "han" && between.trim() === "" && between !== "\ufeff";
  return spaced && !besideDigits ? spaceInHan(text, left.end, right.start) : found;
}
