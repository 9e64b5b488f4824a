import { InputError, type Random, shuffled, type Word } from "@yunlu/core";
import { type } from "arktype";
import {
  bestClass,
  conjunctionsOf,
  hashFeatures,
  MOST_CLASSES,
  Perceptron,
  scoreClasses,
  unpackWeights,
  weightsSchema,
} from "./perceptron.ts";
import { encodeTokens, fillTraits, type Tokens, traitAtoms } from "./tokens.ts";

export const taggerSchema = type({
  tags: type("string[]").atLeastLength(1).atMostLength(MOST_CLASSES),
  weights: weightsSchema,
});
export type TaggerModel = typeof taggerSchema.infer;

/** A segmenter's words, with the treebank's tag for each. */
export interface TaggedSentence {
  words: readonly Word[];
  tags: readonly string[];
}

// c is the word to tag, p and pp those before it, n and nn those after; last and before are the two latest decisions.
const ATOMS = [...traitAtoms("c p pp n nn"), "last", "before", "ahead"];

// Model files depend on the order of this list.
const FEATURES = conjunctionsOf(
  `c.w c.t c.f c.e c.t+c.e c.t+c.f p.w p.e n.w n.t n.f n.e pp.w nn.w last last+before last+c.w last+c.t last+n.t
   c.w+n.t c.t+n.t c.t+n.w p.w+c.t p.w+c.w c.w+n.w last+c.t+n.t c.t+n.t+nn.t ahead+c.t ahead+c.w`,
  ATOMS,
);
const EPOCHS = 4;
const FOLDS = 3;
const MOST_WEIGHTS = 60_000;

/** Tags from left to right. `learn` sees each decision before the next is made. */
function decode(
  tokens: Tokens,
  weights: Int16Array,
  classes: number,
  learn?: (slots: Int32Array, word: number, guessed: number) => void,
): number[] {
  const [atoms, slots, scores] = [
    new Int32Array(ATOMS.length),
    new Int32Array(FEATURES.length),
    new Int32Array(classes),
  ];
  const chosen: number[] = [];
  for (let word = 0; word < tokens.length; word++) {
    const atom = fillTraits(atoms, tokens, [word, word - 1, word - 2, word + 1, word + 2]);
    atoms.set([chosen.at(-1) ?? -1, chosen.at(-2) ?? -1, tokens.ahead[word + 1]!], atom);
    hashFeatures(FEATURES, atoms, slots);
    scoreClasses(weights, slots, scores);
    chosen.push(bestClass(scores, () => true));
    learn?.(slots, word, chosen[word]!);
  }
  return chosen;
}

function trainTagger(sentences: readonly TaggedSentence[], random: Random): TaggerModel {
  const tags = [...new Set(sentences.flatMap((sentence) => sentence.tags))].sort();
  if (tags.length > MOST_CLASSES)
    throw new InputError(`the treebank has ${tags.length} tags; the tagger takes ${MOST_CLASSES} at most`);
  const examples = sentences.map((sentence) => ({
    tokens: encodeTokens(sentence.words),
    right: sentence.tags.map((tag) => tags.indexOf(tag)),
  }));
  const perceptron = new Perceptron(examples.reduce((sum, { right }) => sum + right.length, 0));
  for (let epoch = 0; epoch < EPOCHS; epoch++) {
    for (const { tokens, right } of shuffled(examples, random))
      decode(tokens, perceptron.weights, tags.length, (slots, word, guessed) =>
        perceptron.learn(slots, right[word]!, guessed),
      );
  }
  return { tags, weights: perceptron.pack(MOST_WEIGHTS) };
}

/** Returns a function that replaces a segmenter's tags, which are dictionary look-ups, by tags that fit the context. */
export function openTagger({ tags, weights }: TaggerModel): (words: readonly Word[]) => Word[] {
  const unpacked = unpackWeights(weights);
  return (words) =>
    decode(encodeTokens(words), unpacked, tags.length).map((tag, index) => ({ ...words[index]!, pos: tags[tag]! }));
}

/**
 * A tagger, and the sentences as taggers that never saw them tag them: a parser that learnt from tags without errors
 * would trust them too much.
 */
export function trainTaggerByFolds(
  sentences: readonly TaggedSentence[],
  random: Random,
): { tagger: TaggerModel; retagged: Word[][] } {
  const folds = Array.from({ length: FOLDS }, (_, fold) => {
    const others = sentences.filter((_, index) => index % FOLDS !== fold);
    return openTagger(trainTagger(others.length > 0 ? others : sentences, random));
  });
  return {
    tagger: trainTagger(sentences, random),
    retagged: sentences.map(({ words }, index) => folds[index % FOLDS]!(words)),
  };
}
