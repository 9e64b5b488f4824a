import type { Level } from "@yunlu/core";
import type { Token } from "./tokens.ts";

/** What the unspoken characters between two tokens mean. */
export interface Separator {
  /** The same in the punctuation that prosody corpora use; all else is hidden from the model. */
  marks: string;
  /** The weakest break that may stand here. 4 ends a sentence. */
  floor: Level | 0;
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

function interpret(between: string): Separator {
  const all = SPELLINGS.reduce((text, [pattern, mark]) => text.replace(pattern, mark), between);
  const marks = all.slice(0, MOST_MARKS);
  // In “真的吗？”，他问 the sentence goes on after the quotation.
  const ends = /[。？！]|…”/.test(all) && !/”[，、；]“?$/.test(all);
  if (ends || LINE_BREAK.test(between)) return { marks, floor: 4 };
  if (/[，；：。？！…]|——/.test(all)) return { marks, floor: 2 };
  // Speakers often run through the items of a list, so 、 is left to the model.
  return { marks, floor: /[、—]|\p{Extended_Pictographic}|[\p{Sm}&/]/u.test(between) ? 1 : 0 };
}

const NONE: Separator = { marks: "", floor: 0 };
const WORD_END: Separator = { marks: "", floor: 1 };
const COMMA: Separator = { marks: "，", floor: 2 };
const COMMON = new Map([..."，。、；：？！“” ", "：“", "。”", "”，"].map((marks) => [marks, interpret(marks)]));

/** The number of an item in a list, as in "1. " and "2.3. ". */
function isItemNumber(text: string, { start, end }: Token): boolean {
  return (
    /^\d{1,2}(?:\.\d{1,2})*$/.test(text.slice(start, end)) &&
    !/[\p{L}\p{N}] ?$/u.test(text.slice(Math.max(0, start - 2), start).replace(/\p{sc=Han} $/u, " "))
  );
}

/** Subtitles and chat put a space where a comma would stand; in segmented text it only parts words. */
function spaceInHan(text: string, from: number, to: number): Separator {
  const before = /\p{sc=Han}*$/u.exec(text.slice(Math.max(0, from - 5), from))![0].length;
  const after = /^\p{sc=Han}*/u.exec(text.slice(to, to + 5))![0].length;
  if (Math.min(before, after) >= 2 && Math.max(before, after) >= 5) return COMMA;
  return Math.min(before, after) >= 2 ? WORD_END : NONE;
}

/** Reads what follows `left` in folded text, up to `right` or the end of the text. */
export function separatorAfter(text: string, left: Token, right: Token | undefined): Separator {
  if (right?.start === left.end) return right.kind === "address" ? WORD_END : NONE;
  const between = text.slice(left.end, right?.start);
  const found = COMMON.get(between) ?? interpret(between);
  if (!right) return { marks: found.marks, floor: 4 };
  if (left.kind === "number" && /^\.[ *]*$/.test(between) && isItemNumber(text, left)) return COMMA;
  if (found.floor > 1) return found;
  if (right.kind === "number" && between.trim() === "" && text[right.end] === "." && isItemNumber(text, right))
    return COMMA;
  if (found.floor > 0) return found;
  if (right.kind === "address" || (left.kind !== "han" && right.kind !== "han"))
    return { marks: found.marks, floor: 1 };
  const spaced = left.kind === "han" && right.kind === "han" && between.trim() === "" && between !== "\ufeff";
  return spaced ? spaceInHan(text, left.end, right.start) : found;
}
