import { punctuationLevel, type Segmenter, type Word } from "@yunlu/core";
import { isSpoken } from "@yunlu/lexical";
import { type } from "arktype";
import { labelFeatures } from "./label-features.ts";
import { moveFeatures } from "./move-features.ts";
import { bestClass, MOST_CLASSES, scoreClasses, unpackWeights, weightsSchema } from "./perceptron.ts";
import { openTagger, taggerSchema } from "./tagger.ts";
import { encodeTokens } from "./tokens.ts";
import { MOVES, ParseState } from "./transitions.ts";

/** Checks a trained parser, which is plain JSON. */
export const parserSchema = type({
  tags: "string[]",
  relations: type("string[]").atLeastLength(1).atMostLength(MOST_CLASSES),
  moves: weightsSchema,
  labels: weightsSchema,
  "tagger?": taggerSchema,
});
export type ParserModel = typeof parserSchema.infer;

/** The first word and the end of each sentence. A sentence takes the closing marks after its final mark. */
export function sentenceRanges(words: readonly Word[]): [start: number, end: number][] {
  const ranges: [number, number][] = [];
  let ended = true;
  words.forEach((word, index) => {
    const spoken = isSpoken(word);
    if (index === 0 || (ended && (spoken || /^[\p{Ps}\p{Pi}]/u.test(word.text)))) {
      ranges.push([index, index]);
      ended = false;
    }
    ranges.at(-1)![1]++;
    ended ||= !spoken && punctuationLevel(word.text) === 4;
  });
  return ranges;
}

/** A greedy transition-based dependency parser. It takes time linear in the number of words. */
export class Parser {
  readonly #tags: ReadonlySet<string>;
  readonly #relations: readonly string[];
  readonly #moves: Int16Array;
  readonly #labels: Int16Array;
  readonly #segmenter: Segmenter;
  readonly #inContext: (words: Word[]) => Word[];

  /** `segmenter` is the one that the parser was trained with. It retags words whose tags the parser has never seen. */
  constructor(model: ParserModel, segmenter: Segmenter) {
    this.#tags = new Set(model.tags);
    this.#relations = model.relations;
    this.#moves = unpackWeights(model.moves);
    this.#labels = unpackWeights(model.labels);
    this.#segmenter = segmenter;
    this.#inContext = model.tagger ? openTagger(model.tagger) : (words) => words;
  }

  /** The same words and tags, with heads and UD v2 relations: one projective tree for each sentence. */
  parse(words: readonly Word[]): Word[] {
    return sentenceRanges(words).flatMap(([start, end]) => this.#parseSentence(words.slice(start, end), start));
  }

  #parseSentence(words: readonly Word[], offset: number): Word[] {
    const tokens = encodeTokens(this.#inContext(words.map((word) => this.#retag(word))));
    const state = new ParseState(words.length);
    const moveScores = new Int32Array(MOVES);
    while (!state.finished) {
      scoreClasses(this.#moves, moveFeatures(tokens, state), moveScores);
      state.apply(bestClass(moveScores, (move) => state.allows(move)));
    }
    const labelScores = new Int32Array(this.#relations.length);
    return labelFeatures(tokens, state.heads).map((slots, index) => {
      if (!slots) return { ...words[index]!, head: 0, relation: "root" };
      scoreClasses(this.#labels, slots, labelScores);
      const relation = this.#relations[bestClass(labelScores, () => true)]!;
      return { ...words[index]!, head: offset + state.heads[index]! + 1, relation };
    });
  }

  #retag(word: Word): Word {
    if (this.#tags.has(word.pos)) return word;
    return { ...word, pos: this.#segmenter.segment(word.text).at(-1)?.pos ?? word.pos };
  }
}
