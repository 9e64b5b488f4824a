import type { Source } from "../source.ts";

const QUOTE = -1;
const BULLET = /^(?:[-+*•·]|\d{1,9}[.)])(?=[ \t\n\r]|$)|^[-•](?=\p{sc=Han})/u;
/** A line that holds only a thematic break, a heading's underline or a table's rule. */
export const RULE = /^(?:(?:[*_][ \t]*){3,}|=+[ \t]*|\+[-+=]{3,}|(?=[|: \t]*[-—])[-—|: \t]{2,})[\n\r]?$/;

/** The start of a line, as far as the signs of quotations and lists go. */
export interface Prefix {
  length: number;
  /** The columns of white space between the innermost container and the content. */
  indent: number;
  /** The kind of container that was open and does not go on in this line, if any. */
  left: "quote" | "item" | undefined;
  /** Whether the line starts a quotation or an item. */
  entered: boolean;
}

/** The quotations and list items that are open. */
export class Containers {
  readonly #source: Source;
  /** For an item, the column of its content; for a quotation, `QUOTE`. */
  readonly #open: number[] = [];
  #matched = 0;

  constructor(source: Source) {
    this.#source = source;
  }

  get inItem(): boolean {
    return this.#open.some((container) => container !== QUOTE);
  }

  /** Measures the prefix in `head`, the start of a line. With `mayEnter`, it also opens the containers that it finds. */
  read(head: string, mayEnter: boolean, inParagraph: boolean): Prefix {
    const open = this.#open;
    let [at, column, base] = [0, 0, 0];
    const pass = (signs: number): void => {
      at += signs;
      column += signs;
      for (; head[at] === " " || head[at] === "\t"; at++) column += head[at] === " " ? 1 : 4 - (column % 4);
    };
    const passSign = (length: number): void => {
      base = column + length + 1;
      pass(length);
    };
    const isBlank = (): boolean => /^[\n\r]?$/.test(head.charAt(at));

    pass(0);
    for (this.#matched = 0; this.#matched < open.length; this.#matched++) {
      const container = open[this.#matched]!;
      if (container === QUOTE ? head[at] !== ">" : column < container && !isBlank()) break;
      if (container === QUOTE) passSign(1);
      else base = container;
    }
    const unmatched = open[this.#matched];
    let entered = false;
    while (mayEnter && (column - base < 4 || inParagraph)) {
      const rest = head.slice(at);
      const sign = /^>(?!=)/.test(rest) ? ">" : RULE.test(rest) ? undefined : BULLET.exec(rest)?.[0];
      // A wrapped paragraph may bring a year and its full stop to the start of a line.
      if (!sign || (inParagraph && !entered && sign.length > 4)) break;
      this.closeUnmatched();
      passSign(sign.length);
      if (sign !== ">" && column - base < 4 && !isBlank()) base = column;
      this.#matched = open.push(sign === ">" ? QUOTE : base);
      this.#source.checkDepth(open.length, "quotations and lists");
      entered = true;
    }
    const left = unmatched === undefined ? undefined : unmatched === QUOTE ? "quote" : "item";
    return { length: at, indent: Math.max(0, column - base), left, entered };
  }

  /** Closes the containers that the last line did not go on with. */
  closeUnmatched(): void {
    this.#open.length = this.#matched;
  }
}
