import { hasHan } from "@yunlu/core";
import { LINE_END, type Reading } from "../source.ts";
import type { Speech } from "../speech.ts";
import { type Layout, unstyled } from "./layout.ts";

const KANA_OR_HANGUL = /[\u3041-\u3096\u30a1-\u30fa\uac00-\ud7a3]/g;
/** A name alone, such as iPhone 15 or Visual Studio, may well be a part of the Chinese sentence. */
const FOREIGN_SENTENCE = /\p{L}[,']? \p{Ll}|\p{L}[.?!,]["']?$|[\u3041-\u3096\u30a1-\u30fa\uac00-\ud7a3]/u;
const REACH = 1500;
/** Cues that start this close together, in seconds, are shown together. */
const SAME_TIME = 0.25;

/** One の does not make a line Japanese. */
export function isChinese(text: string): boolean {
  const foreign = text.replace(/の/g, "").match(KANA_OR_HANGUL)?.length ?? 0;
  return hasHan(text) && foreign * 8 < text.length;
}

/** Tells the lines of bilingual subtitles that translate a Chinese line shown at the same time. */
export class Translations {
  readonly #speech: Speech;
  readonly #layout: Layout;
  #start = NaN;
  /** When the last Chinese line was shown, and the latest time of any. */
  #lastChinese = NaN;
  #latestChinese = -Infinity;
  #bilingual = false;

  constructor(speech: Speech, layout: Layout) {
    this.#speech = speech;
    this.#layout = layout;
  }

  startCue(start: number): void {
    this.#start = start;
  }

  /** Whether the subtitle ahead, which says `text` and ends at `end`, is a translation. */
  *isTranslation(text: string, end: number): Reading<boolean> {
    if (isChinese(text)) {
      this.#lastChinese = this.#start;
      this.#latestChinese = Math.max(this.#latestChinese, this.#start || 0);
      return false;
    }
    if (Number.isNaN(this.#start) || !/\p{L}/u.test(text)) return false;
    // Some files have all the Chinese cues first, and then start again from the beginning in the other language.
    const shownWithChinese = this.#isNow(this.#lastChinese) || this.#start < this.#latestChinese - SAME_TIME;
    if (!shownWithChinese && !(yield* this.#ahead(end, true, isChinese))) return false;
    const isSentence = (other: string): boolean => !isChinese(other) && FOREIGN_SENTENCE.test(other);
    return (this.#bilingual ||= isSentence(text) || (yield* this.#ahead(end, false, isSentence)));
  }

  #isNow(time: number): boolean {
    return Math.abs(time - this.#start) <= SAME_TIME;
  }

  /** Whether a subtitle from offset `at` on passes a test; with `now`, only one that is shown at this time counts. */
  *#ahead(at: number, now: boolean, test: (text: string) => boolean): Reading<boolean> {
    const { source } = this.#speech;
    let inCue = true;
    for (let first = true, line; at < REACH && (line = yield* source.through(LINE_END, REACH, at)); first = false) {
      at += line.length + Number((yield* source.lineEnd(at + line.length - 1)) === 2);
      const start = first ? undefined : this.#layout.startOf(line);
      if (start !== undefined && now && !this.#isNow(start)) return false;
      inCue = first || start !== undefined || (inCue && line.trim() !== "");
      const texts = first ? line.split("\\N") : this.#layout.textsOf(line);
      if (inCue && texts.some((text) => test(unstyled(text)))) return true;
    }
    return false;
  }
}
