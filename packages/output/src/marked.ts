import type { Break, MarkedText } from "@yunlu/core";
import { findTags, type InlineTag } from "@yunlu/text";

/** One syllable, or one foreign word, which then stands for itself in `pinyin` and `citation`. */
export interface Syllable {
  /** UTF-16 offsets. In the user's text, the syllables of a spelled-out number all have that number's. */
  start: number;
  end: number;
  /** With a tone digit, as spoken. */
  pinyin: string;
  /** The reading before sandhi. */
  citation: string;
}

/** A syllable that an engine is told how to read: one character, or two with erhua. */
export interface Reading extends Syllable {
  /** A common character that has only this reading. It is the text's own character if that is one. */
  homophone?: string | undefined;
  /** The model chose it; otherwise the user did. */
  predicted?: boolean | undefined;
  /** The engine's own tag, if one stood in place of the character. */
  tag?: { engine: string; text: string } | undefined;
}

/** What is to be said. Its offsets all count in its own `text`. */
export interface Spoken {
  /** Without markup, with punctuation where the markup implied a pause, and with numbers spelled out if asked for. */
  text: string;
  breaks: Break[];
  /** The inline tags in `text`, in order. They hold no break and no syllable. */
  tags: InlineTag[];
  /** True with `spellOut` or `pinyin`. */
  spelled?: boolean;
  /** Only with `pinyin`. */
  syllables?: Syllable[];
  /** Only with `engine`. */
  readings?: Reading[];
}

/** The user's text with what was found in it. Offsets count in `text`. */
export interface Marked {
  text: string;
  breaks: Break[];
  /** Only with `spellOut`, `pinyin` or an `input` other than "lines"; otherwise `text` itself is what is said. */
  spoken?: Spoken;
  /** Only with `pinyin`. */
  syllables?: Syllable[];
  /** The engine that it was made for, if the option `engine` was given. */
  engine?: string;
}

/** A prediction, a chunk, or any text with its breaks. */
export type Writable = MarkedText & Omit<Marked, "text" | "breaks">;

/** What is to be said for a prediction, a chunk or any marked text. */
export function spokenOf({ text, breaks, spoken }: Writable): Spoken {
  return spoken ?? { text, breaks: [...breaks], tags: findTags(text) };
}
