import { type Break, completeBreaks, type Predictor, type Sentence } from "@yunlu/core";
import { juncturesOf } from "@yunlu/lexical";
import type { Row } from "./features/catalogue.ts";
import { hasAccents } from "./features/extract.ts";
import type { JunctureReader } from "./features/reader.ts";

type Reader = Pick<JunctureReader, "words" | "sites">;

/** Decides one juncture. */
export type Decide = (row: Row) => { boundary: boolean; probability?: number };

/** What was learnt without accents and, if the corpus had some, what was learnt with them. */
export interface Variants<T> {
  plain: T;
  accented?: T;
}

export function mapVariants<A, B>({ plain, accented }: Variants<A>, change: (variant: A) => B): Variants<B> {
  return { plain: change(plain), ...(accented !== undefined && { accented: change(accented) }) };
}

export function learnVariants<T>(accents: boolean, learn: (accents: boolean) => T): Variants<T> {
  return mapVariants({ plain: false, ...(accents && { accented: true }) }, learn);
}

/** Puts #2 where the model finds a boundary. Every other lexical word ends in #1, and punctuation gives #3 and #4. */
export class PhrasePredictor implements Predictor {
  readonly #reader: Reader;
  readonly #deciders: Variants<Decide>;

  constructor(reader: Reader, deciders: Variants<Decide>) {
    this.#reader = reader;
    this.#deciders = deciders;
  }

  predict(sentence: Sentence): Break[] {
    const words = this.#reader.words(sentence);
    const { plain, accented } = this.#deciders;
    const decide = accented && hasAccents(words) ? accented : plain;
    const phrases = this.#reader.sites(words).flatMap(({ offset, row }): Break[] => {
      const { boundary, ...chance } = decide(row);
      return boundary ? [{ offset, level: 2, ...chance }] : [];
    });
    const lexical = juncturesOf(words).map(({ offset }): Break => ({ offset, level: 1 }));
    return completeBreaks(sentence.text, [...phrases, ...lexical]);
  }
}
