import { type Decoding, linesOf, type Source } from "../sources.ts";

export interface Line {
  text: string;
  /** Its own line end, if it has one. */
  end: string;
  /** Counted from 1. */
  number: number;
}

const SAMPLE_LINES = 200;
/** A writer that is silent for this many milliseconds may be waiting for an answer. */
const PATIENCE = 100;

/** The lines of a table, with a look at those to come. */
export class Lines {
  readonly #source: AsyncGenerator<string>;
  readonly isPipe: boolean;
  readonly #ahead: Line[] = [];
  #reading: Promise<boolean> | undefined;
  #count = 0;
  #afterCr = false;
  /** The byte-order mark, if the file has one. It is no part of the first line. */
  mark = "";

  constructor(source: Source, decoding: Decoding) {
    this.#source = linesOf(source, decoding);
    this.isPipe = source.size === undefined;
  }

  /** Reads one more line ahead; false at the end. */
  #read(): Promise<boolean> {
    return (this.#reading ??= this.#source.next().then(({ done, value }) => {
      this.#reading = undefined;
      if (done) return false;
      // The LF of a CRLF that came in two pieces is an empty line with the number of the one that it ends.
      if (!(this.#afterCr && value === "\n")) this.#count++;
      this.#afterCr = value.endsWith("\r");
      const start = this.#count === 1 && value.startsWith("\ufeff") ? 1 : 0;
      if (start) this.mark = "\ufeff";
      const end = /\r\n$|[\r\n]$/.exec(value.slice(-2))?.[0] ?? "";
      this.#ahead.push({ text: value.slice(start, value.length - end.length), end, number: this.#count });
      return true;
    }));
  }

  async peek(): Promise<Line | undefined> {
    if (this.#ahead.length === 0) await this.#read();
    return this.#ahead[0];
  }

  async take(): Promise<Line | undefined> {
    await this.peek();
    return this.#ahead.shift();
  }

  /** The opening lines, which stay to be taken. From a pipe, only those that come without a wait. */
  async sample(): Promise<string[]> {
    while (this.#ahead.every(({ text }) => text === "") && this.#ahead.length < SAMPLE_LINES && (await this.#read()));
    let timer: NodeJS.Timeout | undefined;
    const silence = new Promise<false>((resolve) => {
      if (this.isPipe) timer = setTimeout(resolve, PATIENCE, false);
    });
    // A line that cannot be read is reported in its turn.
    const more = (): Promise<boolean> => Promise.race([this.#read().catch(() => false), silence]);
    while (this.#ahead.length < SAMPLE_LINES && (await more()));
    clearTimeout(timer);
    return this.#ahead.map(({ text }) => text);
  }
}
