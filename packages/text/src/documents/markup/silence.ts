import type { Cause } from "../omissions.ts";
import type { Place, Reading } from "../source.ts";
import type { Speech } from "../speech.ts";

/** An open element that is not spoken, with all that it holds. */
export class Silence {
  readonly #speech: Speech;
  readonly #since: Place;
  #characters = 0;
  #hasSentence = false;
  /** How many elements are open, with this one. */
  readonly depth: number;
  /** Why a reader of the page would see text here that a listener does not hear; undefined if they would see none. */
  readonly cause: Cause | undefined;

  constructor(speech: Speech, depth: number, cause?: Cause) {
    this.#speech = speech;
    this.#since = speech.source.place;
    this.depth = depth;
    this.cause = cause;
  }

  /** Drops the text before the next character that matches `stop`. */
  *skipText(stop: RegExp): Reading {
    const { source } = this.#speech;
    for (let length; (yield* source.peek()) && (length = source.run(stop)) > 0; this.#speech.skip(length)) {
      const text = source.slice(0, length);
      this.#characters += text.replace(/\s+/g, "").length;
      this.#hasSentence ||= /[。！？]/.test(text);
    }
  }

  /** An element that ends without its end tag may have swallowed text that was not meant for it. */
  end(closed: boolean): void {
    // Code is silent by design, unless it has Chinese sentences.
    const isCode = this.cause === "proseInCode" && !this.#hasSentence;
    const cause = (isCode ? undefined : this.cause) ?? (closed ? undefined : "openElement");
    if (cause) this.#speech.omissions.add(cause, this.#since, this.#characters);
  }
}
