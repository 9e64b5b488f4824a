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

/** What a WeTTS token keeps: letters, digits, and the signs that are read aloud or join two of them. */
function wettsToken(piece: string): string {
  const trimmed = piece.replace(/[^\p{L}\p{N}\p{M}\p{Sc}%％‰‱℃℉°]+/gu, (run, at: number) => {
    const around = (piece[at - 1] ?? " ") + (piece[at + run.length] ?? " ");
    const joins = /^[0-9A-Za-z０-９]{2}$/.test(around) && !/[\s，。、；！？]/.test(run);
    const sign = /^[\s\p{P}]*[-−]$/u.test(run) && /^[^0-9A-Za-z][0-9０-９]$/.test(around);
    return joins ? run : sign ? run.slice(-1) : "";
  });
  return trimmed.replaceAll("#", "＃");
}

/**
 * Writes the breaks into the text. A character of the text that the notation would read as a mark is written as its
 * full-width twin (＃ ％ ＄ ｀ ～ ｜), which is spoken alike. WeTTS has no place for punctuation or spaces.
 */
export function formatMarked({ text, breaks }: MarkedText, notation: Notation = "baker"): string {
  const { marks, clash } = SYMBOLS[notation];
  const safe = text.replace(clash, fullWidth);
  const pieces = breaks.map(({ offset }, index) => safe.slice(breaks[index - 1]?.offset ?? 0, offset));
  const rest = safe.slice(breaks.at(-1)?.offset ?? 0);
  if (notation !== "wetts")
    return pieces.map((piece, index) => piece + marks[breaks[index]!.level - 1]).join("") + rest;

  const tokens = pieces.map((piece, index) => [wettsToken(piece), marks[breaks[index]!.level - 1]!] as const);
  // Tokens and marks must alternate, so text after the last break is closed as a sentence.
  if (hasSpoken(rest)) tokens.push([wettsToken(rest), marks[3]]);
  return tokens.flatMap((pair) => (pair[0] ? pair : [])).join(" ");
}

function unspaceWetts(line: string): string {
  const fields = line.split(/\s+/).filter(Boolean);
  fields.forEach((field, index) => {
    const wantsMark = index % 2 === 1;
    if (wantsMark ? !/^#[0-4]$/.test(field) : /#\d/.test(field)) {
      throw new InputError(
        `tokens and marks must alternate, but "${field}" stands for ${wantsMark ? "a mark" : "a token"}`,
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

/** Reads a marked line. A mark belongs to the last spoken character before it, on either side of punctuation. */
export function parseMarked(line: string, notation: Notation = "baker"): { text: string; breaks: Break[] } {
  const { marks, mark } = SYMBOLS[notation];
  const breaks: Break[] = [];
  let removed = 0;
  const text = (notation === "wetts" ? unspaceWetts(line) : line).replace(mark, (found, at: number) => {
    breaks.push({ offset: at - removed, level: (marks.indexOf(found) + 1) as Level });
    removed += found.length;
    return "";
  });
  if (breaks[0] && !hasSpoken(text.slice(0, breaks[0].offset))) {
    throw new InputError(`the mark ${marks[breaks[0].level - 1]} has nothing spoken before it`);
  }
  const normal = normalizeBreaks({ text, breaks });
  // AISHELL-3 writes the end of an utterance like any other phrase end.
  const last = normal.at(-1);
  if (notation === "aishell3" && last?.level === 2 && !hasSpoken(text.slice(last.offset))) last.level = 4;
  return { text, breaks: normal };
}
