import { findTags } from "../scan/tags.ts";
import { Omissions } from "./omissions.ts";
import { type Reading, Source } from "./source.ts";
import { Transcript } from "./transcript.ts";

/** Drops or rewrites one kind of thing in running text, whatever the document's format. */
export interface Filter {
  /** The characters that it can start with, as the inside of a character class. */
  starts: string;
  /** Reads the thing ahead, if there is one. Returns whether there was. */
  read(speech: Speech): Reading<boolean>;
}

/**
 * What is owed between the last character said and the next, weakest first. A `seam` is a space only between two numbers
 * or foreign words. A `wrap` is a line end between words, and a `cut` one at a fixed width, which may be inside a number.
 */
const GAPS = ["none", "seam", "space", "wrap", "cut", "clause"] as const;
export type Gap = (typeof GAPS)[number];

/** How what has been said ends, closing quotes and inline tags aside. */
export type Ending = "nothing" | "word" | "comma" | "colon" | "sentence";

/** Enough of the sentence's end to see past an inline tag. */
const TAIL = 300;
const WHITE_SPACE = /[^\S ]\s*| \s+|^ | $| (?=[，。、；：？！])/g;
const SPOKEN = /[\p{L}\p{N}]/u;
const LAST_SIGNS = /[\p{L}\p{N}]([^\p{L}\p{N}]*)$/u;
const WIDE = /[\u2e80-\u9fff\ud800-\udfff\uf900-\ufaff\ufe10-\ufe6f\uff00-\uffef“”…—]/;
/** A line end inside one token. Chinese is wrapped at a fixed width; other scripts at spaces and hyphens. */
const CUT_TOKEN = new RegExp(
  [
    String.raw`[-/]\n`, // well-⏎known
    String.raw`\n[.,:;%/)]`, // 50⏎%
    String.raw`${WIDE.source}.{0,11}\d[.,:]?\n\d`, // 在20⏎24年, 花了3.⏎14元
    String.raw`://[!-~]*\n[a-z\d?=&#_-]`, // https://exam⏎ple.com
  ].join("|"),
);
const ENDINGS: [RegExp, Ending][] = [
  [/[。！？!?…︒︕︖﹒﹖﹗｡．.]/, "sentence"],
  [/[：:︰︓﹕]/, "colon"],
  [/[，、；,;︐︑︔﹐﹑﹔､]|——/, "comma"],
];

/** Lays out what a document says: one space for any white space, and punctuation for the pauses of its layout. */
export class Speech {
  readonly source = new Source();
  readonly transcript = new Transcript(this.source);
  readonly omissions = new Omissions(this.source);
  /** Whether a sentence may go on past a single line end of the source. */
  wraps = false;
  readonly #filters: { start: RegExp; filter: Filter }[];
  readonly #filterStart: RegExp;
  /** For the source of a pattern, one that also matches where a filter may start. */
  readonly #stops = new Map<string, RegExp>();
  #gap: Gap = "none";
  /** The end of the line being said. */
  #tail = "";
  /** While words are kept whole: how many more characters may be, and whether one has been said. */
  #whole: { room: number; begun: boolean } | undefined;

  constructor(filters: readonly Filter[]) {
    this.#filters = filters.map((filter) => ({ start: new RegExp(`[${filter.starts}]`), filter }));
    this.#filterStart = new RegExp(`[${filters.map(({ starts }) => starts).join("")}]`);
  }

  skip(length: number): void {
    this.transcript.write(length, "");
  }

  /** Drops the rest of the line and its end. */
  *skipLine(): Reading {
    yield* this.transcript.skipTo(/[\n\r]/);
    this.skip(yield* this.source.lineEnd());
  }

  /** Says the next `length` characters of the source. */
  copy(length: number): void {
    const text = this.source.slice(0, length);
    let done = 0;
    if (/\s/.test(text)) {
      for (const { 0: space, index } of text.matchAll(WHITE_SPACE)) {
        this.say(index - done, text.slice(done, index));
        this.skip(space.length);
        if (/[^\ufeff]/.test(space)) this.owe(/[\n\r]/.test(space) ? "wrap" : "space");
        done = index + space.length;
      }
    }
    this.say(length - done, text.slice(done));
  }

  /**
   * Says the text before the next character that matches `stop`, as it arrives and through the filters. Returns that
   * character, or "". The pattern has no flags.
   */
  *copyTo(stop: RegExp): Reading<string> {
    for (;;) {
      const next = yield* this.source.peek();
      if (this.#filterStart.test(next) && (yield* this.filter())) continue;
      if (next === "" || stop.test(next)) return next;
      this.copy(this.unfilteredRun(stop));
    }
  }

  /** Lets the filters read what lies ahead. Returns whether one did. */
  *filter(): Reading<boolean> {
    const next = yield* this.source.peek();
    for (const { start, filter } of this.#filters) if (start.test(next) && (yield* filter.read(this))) return true;
    return false;
  }

  /** The length of the next character, and of what has arrived after it before a `stop` or the start of a filter. */
  unfilteredRun(stop: RegExp): number {
    let either = this.#stops.get(stop.source);
    if (!either) this.#stops.set(stop.source, (either = new RegExp(`${stop.source}|${this.#filterStart.source}`)));
    return this.source.run(either, 1);
  }

  /** Says `text` in place of the next `length` characters. */
  say(length: number, text: string): void {
    if (text === "") return this.skip(length);
    this.#payGap(text[0]!);
    if (this.#whole) this.#forbidBreaks(text);
    this.transcript.write(length, text);
    this.#remember(text);
  }

  /** Passes on a tag of the user's SSML. It says nothing, so the text on its two sides meets. */
  passMarkup(length: number, tag: string): void {
    if (this.#gap === "space" && !tag.startsWith("</")) this.#payGap("<");
    this.transcript.write(length, tag);
    this.transcript.markAsMarkup(tag.length);
  }

  /** Asks for a gap, which is written only once more is said in the same sentence. */
  owe(gap: Gap): void {
    if (GAPS.indexOf(gap) > GAPS.indexOf(this.#gap)) this.#gap = gap;
  }

  /** Forbids breaks between the words said from now on, for at most `room` characters; 0 allows them again. */
  keepWhole(room: number): void {
    this.#whole = room > 0 ? { room, begun: false } : undefined;
  }

  /** The last character said in this sentence, or "". */
  get last(): string {
    return this.#tail.slice(-1);
  }

  /** The last few dozen characters said in this sentence. */
  get recent(): string {
    return this.#tail.slice(-60);
  }

  get ending(): Ending {
    if (SPOKEN.test(this.last)) return "word";
    const tail = this.#tail.slice(-TAIL);
    let [plain, from] = ["", 0];
    for (const { start, end } of findTags(tail)) [plain, from] = [plain + tail.slice(from, start), end];
    plain += tail.slice(from);
    const signs = LAST_SIGNS.exec(plain)?.[1];
    if (signs === undefined) return "nothing";
    if (/[，、；,;]\s*$/.test(signs)) return "comma";
    return ENDINGS.find(([pattern]) => pattern.test(signs))?.[1] ?? "word";
  }

  /** Gives the last words a full stop if they have no punctuation. */
  punctuate(): void {
    if (this.#tail && this.ending === "word") this.#insert("。");
  }

  /** Ends a heading, paragraph, item or row. */
  endSentence(): void {
    this.punctuate();
    this.endLine();
  }

  /** Ends the sentence as it stands. */
  endLine(): void {
    if (this.#tail) this.transcript.write(0, "\n");
    this.#tail = "";
    this.#gap = "none";
    this.#whole = undefined;
  }

  /** Ends the sentence with the source's own line end, even if nothing was said. */
  copyLineEnd(): void {
    this.transcript.write(1, this.source.slice(0, 1));
    this.#tail = "";
    this.endLine();
  }

  /** A line break that the writer meant. It ends the sentence, unless a comma says that it goes on. */
  breakLine(): void {
    if (this.ending === "comma") this.owe("wrap");
    else this.endSentence();
  }

  #payGap(next: string): void {
    const gap = this.#gap;
    this.#gap = "none";
    if (gap === "none" || !this.#tail || /[，。、；：？！]/.test(next)) return;
    const { last } = this;
    const digits = /\d/.test(last) && /\d/.test(next);
    const unpunctuated = gap === "clause" && this.ending === "word";
    // The dot of a cell such as Mr. gives no pause of itself.
    if (unpunctuated || (gap === "clause" && last === ".")) this.transcript.fix(3);
    // A comma between digits could pass for a thousands separator.
    if (unpunctuated) return this.#insert(digits ? "；" : "，");
    if (gap === "cut" && CUT_TOKEN.test(`${this.#tail.slice(-60)}\n${next}`)) return;
    const spaced = gap === "seam" ? /\w/.test(last) && /\w/.test(next) : !WIDE.test(last) && !WIDE.test(next);
    if (gap === "space" || spaced) this.#insert(" ");
  }

  #forbidBreaks(text: string): void {
    const whole = this.#whole!;
    let offset = 0;
    for (const character of text) {
      if (--whole.room < 0 || /[，。；：？！]/.test(character)) return this.keepWhole(0);
      if (SPOKEN.test(character)) {
        if (whole.begun) this.transcript.fix(0, offset);
        whole.begun = true;
      }
      offset += character.length;
    }
  }

  #insert(text: string): void {
    if (this.#whole) this.#whole.room -= text.length;
    this.transcript.write(0, text);
    this.#remember(text);
  }

  #remember(text: string): void {
    this.#tail += text;
    if (this.#tail.length > 2 * TAIL) this.#tail = this.#tail.slice(-TAIL);
  }
}
