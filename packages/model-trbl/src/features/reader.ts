import type { Segmenter, Sentence, Word } from "@yunlu/core";
import { wordsOf } from "@yunlu/lexical";
import { hasTree, Parser, parserSchema } from "@yunlu/syntax";
import { type } from "arktype";
import { extractSites, type Site } from "./extract.ts";
import { bigramsSchema, fillGbipos } from "./gbipos.ts";

/**
 * What feature extraction has learnt. Without a parser the syntax features are off. A file without `srl` was trained
 * on the "subtree" reading, and its rules hold only under that.
 */
export const readerSchema = type({ "parser?": parserSchema, "srl?": "'rest' | 'subtree'", bigrams: bigramsSchema });
export type ReaderData = typeof readerSchema.infer;

/** Turns a sentence into the features of its junctures. */
export class JunctureReader {
  readonly parser: Parser | undefined;
  readonly #data: ReaderData;
  readonly #segmenter: Segmenter;

  constructor(data: ReaderData, segmenter: Segmenter) {
    this.parser = data.parser && new Parser(data.parser, segmenter);
    this.#data = data;
    this.#segmenter = segmenter;
  }

  /** The sentence's words, with its own tree if it has one and else the parser's. */
  words(sentence: Sentence): readonly Word[] {
    const words = wordsOf(sentence, this.#segmenter);
    return this.parser && !hasTree(words) ? this.parser.parse(words) : words;
  }

  /** `words` come from the method above. */
  sites(words: readonly Word[]): Site[] {
    const sites = extractSites(words, this.parser !== undefined, this.#data.srl ?? "subtree");
    for (const { row } of sites) fillGbipos(row, this.#data.bigrams);
    return sites;
  }
}
