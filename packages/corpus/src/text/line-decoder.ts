import { createRequire } from "node:module";
import { InputError } from "@yunlu/core";
import { detectEncoding, encodingNamed, isUtf8Text, markedEncoding } from "./detect-encoding.ts";

export interface DecodeOptions {
  /** Default: detected. A byte-order mark overrides it. */
  encoding?: string | undefined;
  /** Names the input in errors. */
  file?: string | undefined;
  /** A line of more UTF-16 units than this is refused, without reading the rest of it. */
  longestLine?: number | undefined;
  /** Keep the byte-order mark and each line's own end. The LF of a CRLF that arrives late is a piece by itself. */
  exact?: boolean | undefined;
}

const SAMPLE_BYTES = 16_384;
const MOST_BYTES_PER_UNIT = 4;
const LF = 10;
const CR = 13;

interface Decoder {
  encoding: string;
  /** Throws on bytes that the encoding does not have. */
  decode(bytes: Uint8Array): string;
}

function strictDecoder(encoding: string): Decoder {
  if (encoding !== "big5") return new TextDecoder(encoding, { fatal: true, ignoreBOM: true });
  // Node's own Big5 turns the Hong Kong supplement, 邨 for one, into private-use characters.
  // Few files need the library, so it is loaded here.
  const require = createRequire(import.meta.url);
  const iconv = require("iconv-lite") as typeof import("iconv-lite");
  return {
    encoding,
    decode(bytes) {
      const text = iconv.decode(Buffer.from(bytes), "big5");
      if (text.includes("\ufffd")) throw new TypeError("not Big5");
      return text;
    },
  };
}

const ASCII = strictDecoder("utf-8");

/**
 * Turns bytes, arriving in any pieces, into lines without their LF, CRLF or CR. Lines are cut first and decoded one by
 * one, so that an error can name its line, and ASCII lines can pass before anything shows what the encoding is.
 */
export class LineDecoder {
  readonly #options: DecodeOptions;
  #decoder: Decoder | undefined;
  #pending: Uint8Array = new Uint8Array(0);
  /** #pending[#start, #end) is undecoded, and has no line end before #scanned. */
  #start = 0;
  #scanned = 0;
  #end = 0;
  #afterCr = false;
  #line = 1;

  constructor(options: DecodeOptions) {
    this.#options = { ...options, encoding: options.encoding && encodingNamed(options.encoding) };
  }

  /** The lines that this chunk completes. With `last`, also a final line that has no line end. */
  *push(chunk: Uint8Array, last: boolean): Generator<string> {
    this.#append(chunk);
    for (;;) {
      if (!this.#decoder && !this.#mayGoOn(last)) return;
      const line = this.#nextLine();
      if (!line) break;
      yield this.#decode(line);
    }
    const rest = this.#pending.subarray(this.#start, this.#end);
    if (rest.length > MOST_BYTES_PER_UNIT * ((this.#options.longestLine ?? Infinity) + 1)) throw this.#tooLong();
    const text = last ? this.#decode(rest) : "";
    if (text) yield text;
  }

  #append(chunk: Uint8Array): void {
    const kept = this.#end - this.#start;
    if (this.#end + chunk.length > this.#pending.length) {
      const larger = new Uint8Array(2 * kept + chunk.length);
      larger.set(this.#pending.subarray(this.#start, this.#end));
      [this.#pending, this.#scanned, this.#start, this.#end] = [larger, this.#scanned - this.#start, 0, kept];
    }
    this.#pending.set(chunk, this.#end);
    this.#end += chunk.length;
  }

  /** Settles the encoding if the next line needs it. False if that takes more bytes than have come. */
  #mayGoOn(last: boolean): boolean {
    const ahead = this.#pending.subarray(this.#start, this.#end);
    const atStart = this.#line === 1;
    const sampleFrom = (at: number): Uint8Array => ahead.subarray(at, at + SAMPLE_BYTES);
    const enough = (sample: Uint8Array): boolean =>
      last || sample.length >= SAMPLE_BYTES || ((sample.includes(LF) || sample.includes(CR)) && isUtf8Text(sample));
    const choose = (encoding: string): true => {
      this.#decoder = strictDecoder(encoding);
      return true;
    };

    if (atStart) {
      if (ahead.length < 4 && !enough(ahead)) return false;
      const stated = markedEncoding(ahead) ?? this.#options.encoding;
      if (stated) return choose(stated);
      // UTF-16 and binary data show in the opening bytes.
      if (!enough(sampleFrom(0))) return false;
      if (!isUtf8Text(sampleFrom(0))) return choose(detectEncoding(sampleFrom(0)));
    }
    let at = this.#afterCr && ahead[0] === LF ? 1 : 0;
    while (at < ahead.length && ahead[at]! < 0x80 && ahead[at] !== LF && ahead[at] !== CR) at++;
    if (at === ahead.length || ahead[at]! < 0x80) return true;
    return enough(sampleFrom(at)) && choose(detectEncoding(sampleFrom(at)));
  }

  #nextLine(): Uint8Array | undefined {
    const encoding = this.#decoder?.encoding;
    const width = encoding === "utf-16le" || encoding === "utf-16be" ? 2 : 1;
    const low = encoding === "utf-16be" ? 1 : 0;
    const bytes = this.#pending;
    const unitAt = (at: number): number => (width === 2 && bytes[at + 1 - low] !== 0 ? -1 : bytes[at + low]!);
    while (this.#scanned + width <= this.#end) {
      const at = this.#scanned;
      const unit = unitAt(at);
      const endsCrlf = this.#afterCr && unit === LF;
      this.#afterCr = unit === CR;
      this.#scanned += width;
      if (unit !== LF && unit !== CR) continue;
      const { exact } = this.#options;
      if (exact && unit === CR && this.#scanned + width <= this.#end && unitAt(this.#scanned) === LF) {
        this.#scanned += width;
        this.#afterCr = false;
      }
      const line = bytes.subarray(this.#start, exact ? this.#scanned : at);
      this.#start = this.#scanned;
      if (endsCrlf && !exact) continue;
      // The line was counted at its CR.
      if (endsCrlf) this.#line--;
      return line;
    }
    return undefined;
  }

  #decode(bytes: Uint8Array): string {
    let text: string;
    try {
      text = (this.#decoder ?? ASCII).decode(bytes);
    } catch {
      const reason = `the line is not valid ${this.#decoder?.encoding}: the file is damaged, or needs another --encoding`;
      throw new InputError(reason, { line: this.#line });
    }
    if (this.#line === 1 && !this.#options.exact) text = text.replace(/^\ufeff/, "");
    if (text.length > (this.#options.longestLine ?? Infinity)) throw this.#tooLong();
    this.#line++;
    return text;
  }

  #tooLong(): InputError {
    const reason = `the line is longer than the limit of ${this.#options.longestLine?.toLocaleString("en")} characters`;
    return new InputError(reason, { line: this.#line });
  }
}
