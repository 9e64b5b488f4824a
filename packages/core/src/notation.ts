import { InputError } from "./errors.ts";
import { hasSpoken, normalizeBreaks } from "./gaps.ts";
import type { Break, Level, MarkedText } from "./types.ts";

/** The ways in which other programs write breaks into a line of text. */
export type Notation = "baker" | "paddlespeech" | "aishell3" | "wetts";

interface Symbols {
  /** The mark for levels 1 to 4. */
  marks: readonly [string, string, string, string];
  mark: RegExp;
  /** The characters of plain text that would be read as a mark. */
  clash: RegExp;
}

const HASHES: Symbols = { marks: ["#1", "#2", "#3", "#4"], mark: /#[1-4]/g, clash: /#(?=[1-4])/g };
const SYMBOLS: Record<Notation, Symbols> = {
  baker: HASHES,
  wetts: HASHES,
  paddlespeech: { marks: ["%", "`", "~", "$"], mark: /[%`~$]/g, clash: /[%`~$]/g },
  // "|" separates the columns of an AISHELL-3 line.
  aishell3: { marks: ["%", "$", "$", "$"], mark: /[%$]/g, clash: /[%$|]/g },
};

const fullWidth = (ascii: string): string => String.fromCharCode(ascii.charCodeAt(0) + 0xfee0);

/** Letters, digits, and the signs that are read aloud or join two of them. `space` parts two Latin words. */
function bare(piece: string, space: string): string {
  const trimmed = piece.replace(/[^\p{L}\p{N}\p{M}\p{Sc}%％‰‱℃℉°]+/gu, (run, at: number) => {
    const around = (piece[at - 1] ?? " ") + (piece[at + run.length] ?? " ");
    if (/^[0-9A-Za-z０-９]{2}$/.test(around)) return /[\s，。、；！？]/.test(run) ? space : run;
    const sign = /^[\s\p{P}]*[-−]$/u.test(run) && /^[^0-9A-Za-z][0-9０-９]$/.test(around);
    return sign ? run.slice(-1) : "";
  });
  return trimmed.replaceAll("#", "＃");
}

/** `%` is a mark in some notations, and their front ends do not read `％` as they do `%`, so it is put into words. */
const sayPercent = (piece: string): string =>
  piece.replace(/(?<![\d０-９])([\d０-９]+(?:[.,．][\d０-９]+){0,5}) ?[%％]/g, "百分之$1");

/**
 * Writes the breaks into the text. A character of the text that the notation would read as a mark is written as its
 * full-width twin (＃ ＄ ｀ ～ ｜). PaddleSpeech wants a space after everything; WeTTS and AISHELL-3 take no punctuation.
 */
export function formatMarked({ text, breaks }: MarkedText, notation: Notation = "baker"): string {
  const { marks, clash } = SYMBOLS[notation];
  const said = (piece: string): string => sayPercent(piece).replace(clash, fullWidth);
  const source = marks === HASHES.marks ? text.replace(clash, fullWidth) : text;
  const pairs = [...breaks, undefined].map((found, index): [piece: string, mark: string] => [
    source.slice(breaks[index - 1]?.offset ?? 0, found?.offset),
    found ? marks[found.level - 1]! : "",
  ]);
  if (notation === "baker") return pairs.flat().join("");
  if (notation === "paddlespeech") {
    const line = pairs.map(([piece, mark]) => said(piece) + mark).join("");
    return line.replace(/\s/g, "").replace(/\P{M}\p{M}*/gu, "$& ");
  }
  const spoken = pairs.filter(([piece]) => hasSpoken(piece));
  if (notation === "aishell3") return spoken.map(([piece, mark]) => said(bare(piece, " ")) + mark).join("");
  // Tokens and marks must alternate, so text after the last break is closed as a sentence.
  return spoken.map(([piece, mark]) => `${bare(piece, "")} ${mark || marks[3]}`).join(" ");
}

function unspaceWetts(line: string): string {
  const fields = line.split(/\s+/).filter(Boolean);
  fields.forEach((field, index) => {
    const wantsMark = index % 2 === 1;
    if (wantsMark ? !/^#[0-4]$/.test(field) : /#\d/.test(field)) {
      throw new InputError(
        `tokens and marks must alternate, but found "${field}" instead of ${wantsMark ? "a mark" : "a token"}`,
      );
    }
  });
  if (fields.length % 2 === 1) throw new InputError(`the last token, "${fields.at(-1)}", has no mark after it`);
  // #0 means no break. Two Latin words keep a space between them.
  const latin = (index: number): boolean =>
    /[A-Za-z]$/.test(fields[index - 1]!) && /^[A-Za-z]/.test(fields[index + 1] ?? "");
  return fields
    .map((field, index) => (index % 2 ? field.replace("#0", "") + (latin(index) ? " " : "") : field))
    .join("");
}

function unspace(line: string, notation: Notation): string {
  if (notation === "wetts") return unspaceWetts(line);
  const isSpaced = notation === "paddlespeech" && !/\S[^\s\p{M}]/u.test(line);
  return isSpaced ? line.replace(/\s/g, "") : line;
}

/** Reads a marked line. A mark belongs to the last spoken character before it, on either side of punctuation. */
export function parseMarked(line: string, notation: Notation = "baker"): { text: string; breaks: Break[] } {
  const { marks, mark } = SYMBOLS[notation];
  const breaks: Break[] = [];
  let removed = 0;
  const text = unspace(line, notation).replace(mark, (found, at: number) => {
    breaks.push({ offset: at - removed, level: (marks.indexOf(found) + 1) as Level });
    removed += found.length;
    return "";
  });
  if (breaks[0] && !hasSpoken(text.slice(0, breaks[0].offset))) {
    throw new InputError(`the mark ${marks[breaks[0].level - 1]} has no spoken text before it`);
  }
  const normal = normalizeBreaks({ text, breaks });
  // AISHELL-3 writes the end of an utterance like any other phrase end.
  const last = normal.at(-1);
  if (notation === "aishell3" && last?.level === 2 && !hasSpoken(text.slice(last.offset))) last.level = 4;
  return { text, breaks: normal };
}
