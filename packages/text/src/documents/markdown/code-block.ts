import { hasHan } from "@yunlu/core";
import { LINE_END, type Place, type Reading, type Source } from "../source.ts";
import type { Speech } from "../speech.ts";

/** This much Chinese prose with no line of code in it shows that a fence was left open. */
const LONGEST_PROSE = 1000;
const LONGEST_LINE = 300;
const CHINESE_START = /^[\s>#*\d.-]*[\p{sc=Han}“「《【（]/u;
const CHINESE_MARK = /[，。！？：]/;
const CODE_SIGNS = /[={};$"']|\/\/|\w\(|\s#|^\s*(?:[#%]\s|--|\/\*)/;

/** Whether a line has Chinese words and nothing that only code has. */
export const isPhrase = (line: string): boolean => hasHan(line) && !CODE_SIGNS.test(line.replace(/`[^`]+`/g, ""));

/** Whether a line is a Chinese sentence, and neither a line of code nor a comment in one. */
export const isSentence = (line: string): boolean => CHINESE_MARK.test(line) && isPhrase(line);

const mayBeProse = (line: string): boolean => (CHINESE_START.test(line) && !/[={}]/.test(line)) || isSentence(line);

/** The first line of a fenced block. */
export interface Opener {
  signs: string;
  /** The language and whatever else follows the signs, in lower case. */
  info: string;
  /** Where the line ends, if that is near. */
  length: number;
}

/** The fence that the line ahead opens, if any. */
export function* openerAhead(source: Source): Reading<Opener | undefined> {
  const signs = /^(?:`{3,}|~{3,})/.exec(yield* source.through(/[^`~]/, 64))?.[0];
  if (!signs) return undefined;
  const rest = yield* source.through(/[\n\r`。]/, LONGEST_LINE, signs.length);
  // ```a``` is inline code, and ~~~好呀~~~ a tone of voice.
  if (rest.endsWith("`") || (signs[0] === "~" && (rest.includes("~") || /^ ?\p{sc=Han}/u.test(rest)))) return undefined;
  // A long row of tildes above a blank line or Chinese text is a divider.
  if (
    /^~{5}/.test(signs) &&
    rest.trim() === "" &&
    !/^[ -~]+[\n\r]?$/.test(yield* lineAfter(source, signs.length, false))
  )
    return undefined;
  return { signs, info: rest.trim().toLowerCase(), length: signs.length + rest.replace(/[\n\r]$/, "").length };
}

/** The start of the first line after the one that ends at `end`; with `pastBlanks`, of the first that has text. */
export function* lineAfter(source: Source, end: number, pastBlanks: boolean): Reading<string> {
  const start = pastBlanks ? yield* source.find(/[^\n\r]/, end, end + 16) : end + (yield* source.lineEnd(end));
  return yield* source.through(/[\n\r，。！？：]/, LONGEST_LINE, start);
}

/** A block of code that is open. Chatbots close these in many wrong ways, or not at all. */
export class CodeBlock {
  readonly #speech: Speech;
  readonly #signs: string;
  readonly #indent: number;
  readonly #since: Place;
  /** The characters dropped so far, and those of them that are in Chinese sentences. */
  #dropped = 0;
  #prose = 0;
  #lines = 0;
  /** Whether a block that is shown inside this one is open. */
  #inInner = false;
  /** Up to this position in the document, the lines are known to be code. */
  #codeUntil = 0;
  /** It has run into prose, which is said. */
  overrun = false;

  constructor(speech: Speech, signs: string, indent: number) {
    this.#speech = speech;
    this.#signs = signs;
    this.#indent = indent;
    this.#since = speech.source.place;
  }

  /** Reports what was lost with the block. */
  end(closed: boolean): void {
    const { omissions } = this.#speech;
    if (closed) omissions.add("proseInCode", this.#since, this.#prose);
    else omissions.add("openFence", this.#since, this.#dropped);
  }

  /** Drops the line ahead, or the signs with which it closes the block. Returns whether it does close it. */
  *skipLine(indent: number): Reading<boolean> {
    const speech = this.#speech;
    const { source } = speech;
    const line = yield* source.through(/[\n\r。]/, LONGEST_LINE);
    const closer = yield* this.#closerLength(line, indent);
    speech.skip(closer);
    if (closer > 0) return true;
    const start = source.position;
    yield* speech.transcript.skipTo(/[`\n\r]/);
    const closes = source.position > start && (yield* this.#closesLine(line));
    if (!closes) yield* speech.transcript.skipTo(LINE_END);
    const length = source.position - start;
    this.#dropped += length;
    if (isSentence(line)) this.#prose += length;
    this.#lines++;
    speech.skip(closes ? yield* source.find(/[^`]/, 0, 64) : yield* source.lineEnd());
    return closes;
  }

  *#closerLength(line: string, indent: number): Reading<number> {
    const signs = /^([`~｀])\1+/.exec(line)?.[0];
    if (!signs) return 0;
    const rest = line.slice(signs.length);
    if (/^ ?[a-zA-Z{][ -~]*[\n\r]$/.test(rest) || rest.includes("`")) {
      this.#inInner = true;
      return 0;
    }
    if (signs.startsWith(this.#signs) && indent < this.#indent + 4) return signs.length;
    const { length } = line.replace(/[\n\r]$/, "");
    const closesInner = this.#inInner;
    this.#inInner = false;
    if (closesInner || rest.trim() !== "") return 0;
    // Too few signs, the wrong ones or too deep an indent close the block only if the answer goes on after them.
    const next = yield* lineAfter(this.#speech.source, length, true);
    return next === "" || (/^\S/.test(next) && mayBeProse(next)) ? signs.length : 0;
  }

  /** Whether the backticks ahead, at the end of a line of code, close the block. */
  *#closesLine(line: string): Reading<boolean> {
    const { source } = this.#speech;
    if (!(yield* source.has(this.#signs))) return false;
    const after = (yield* source.through(/[^` \t]/, 80)).replace(/^[` \t]+/, "");
    return /^[\n\r]?$/.test(after) || (/[\p{sc=Han}[【]/u.test(after) && !hasHan(line.split("`")[0]!));
  }

  /**
   * Whether the line ahead is to be said after all. It is if it starts a long stretch of prose, or one that lasts until
   * the document ends or another block opens: then this block was never closed.
   */
  *hasEnded(): Reading<boolean> {
    const { source } = this.#speech;
    if (this.overrun) return mayBeProse(yield* source.through(/[\n\r，。！？：]/, LONGEST_LINE));
    if (source.position < this.#codeUntil) return false;
    let [at, line] = [0, ""];
    while (at < LONGEST_PROSE) {
      line = yield* source.through(LINE_END, LONGEST_PROSE, at);
      const blank = line !== "" && line.trim() === "";
      // `# 注释` is more likely a comment than a heading.
      if (
        at === 0
          ? blank || !mayBeProse(line) || /^\s*# /.test(line)
          : line === "" || (/[\p{L}`~{}]/u.test(line) && !mayBeProse(line))
      )
        break;
      at += line.length;
    }
    const text = source.slice(0, at);
    const leftOpen = this.#lines > 0 && (line === "" || /^\s*`{3,}[a-z]/i.test(line)) && !text.includes(this.#signs);
    this.overrun = (at >= LONGEST_PROSE && /[。！？]/.test(text)) || (leftOpen && CHINESE_MARK.test(text));
    this.#codeUntil = source.position + at;
    return this.overrun;
  }
}
