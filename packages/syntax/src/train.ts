import {
  InputError,
  type Progress,
  type Random,
  seededRandom,
  type Segmenter,
  type Sentence,
  shuffled,
} from "@yunlu/core";
import { loadSegmenter } from "@yunlu/lexical";
import { labelFeatures } from "./label-features.ts";
import { moveFeatures } from "./move-features.ts";
import type { ParserModel } from "./parser.ts";
import { bestClass, MOST_CLASSES, Perceptron, scoreClasses } from "./perceptron.ts";
import { trainTaggerByFolds } from "./tagger.ts";
import { encodeTokens, type Tokens } from "./tokens.ts";
import { MOVES, ParseState } from "./transitions.ts";
import { type Heads, headsOf, projectivize } from "./tree.ts";
import { adaptTreebank, projectTags, projectTree } from "./treebank.ts";

export interface ParserOptions {
  /** The segmenter whose words and tags the parser will meet. Default jieba. */
  segmenter?: Segmenter | undefined;
  /** Learn the treebank's own words and tags instead, for input that has them. */
  ownWords?: boolean;
  /** Whether a tagger that reads context replaces the segmenter's tags. Default: from 1,000 trees up. */
  tagger?: boolean;
  /** Passes over the treebank. Default 10. */
  epochs?: number;
  /** Default 1. */
  seed?: number;
  progress?: Progress | undefined;
}

/** How often training follows its own wrong move, after the first pass, and so learns to recover from one. */
const EXPLORATION = 0.9;
/** A tagger must learn words one by one, which the segmenter's dictionary already knows. */
const TREES_FOR_TAGGER = 1000;
/** Labels settle sooner than moves. */
const LABEL_EPOCHS = 4;
/** About a fifth of the weights that UD Chinese GSD gives; dropping the smaller ones costs no accuracy there. */
const MOST_WEIGHTS = { moves: 400_000, labels: 100_000 };

function learnMoves(perceptron: Perceptron, tokens: Tokens, gold: Heads, explore: Random | undefined): void {
  const state = new ParseState(tokens.length);
  const scores = new Int32Array(MOVES);
  const costs = new Float64Array(MOVES);
  while (!state.finished) {
    const slots = moveFeatures(tokens, state);
    scoreClasses(perceptron.weights, slots, scores);
    for (let move = 0; move < MOVES; move++) costs[move] = state.allows(move) ? state.cost(move, gold) : Infinity;
    const least = Math.min(costs[0]!, costs[1]!, costs[2]!);
    const guessed = bestClass(scores, (move) => state.allows(move));
    const right = bestClass(scores, (move) => costs[move] === least);
    perceptron.learn(slots, right, guessed);
    state.apply(explore && explore() < EXPLORATION ? guessed : right);
  }
}

function learnLabels(perceptron: Perceptron, tokens: Tokens, gold: Heads, labels: number[], classes: number): void {
  const scores = new Int32Array(classes);
  labelFeatures(tokens, gold).forEach((slots, word) => {
    if (!slots || labels[word]! < 0) return;
    scoreClasses(perceptron.weights, slots, scores);
    perceptron.learn(
      slots,
      labels[word]!,
      bestClass(scores, () => true),
    );
  });
}

/** Trains on a treebank in either script, with UD v1 or v2 labels and any tags. */
export async function trainParser(treebank: readonly Sentence[], options: ParserOptions = {}): Promise<ParserModel> {
  const { epochs = 10, seed = 1, progress } = options;
  if (treebank.length === 0) throw new InputError("the treebank has no trees");
  const segmenter = options.ownWords ? undefined : (options.segmenter ?? (await loadSegmenter()));
  const own = await adaptTreebank(treebank);
  const trees = own.map((tree) => (segmenter ? projectTree(tree, segmenter.segment(tree.text)) : tree.words));
  const allWords = trees.flat();
  const relations = [...new Set(["dep", ...allWords.flatMap((word) => (word.head ? word.relation! : []))])].sort();
  if (relations.length > MOST_CLASSES)
    throw new InputError(`the treebank has ${relations.length} relations; the parser takes ${MOST_CLASSES} at most`);

  const random = seededRandom(seed);
  const tagging =
    segmenter && (options.tagger ?? trees.length >= TREES_FOR_TAGGER)
      ? trainTaggerByFolds(
          trees.map((words, index) => ({ words, tags: projectTags(own[index]!, words) })),
          random,
        )
      : undefined;
  const examples = (tagging?.retagged ?? trees).map((words) => ({
    tokens: encodeTokens(words),
    heads: projectivize(headsOf(words)),
    labels: words.map((word) => relations.indexOf(word.relation!)),
  }));

  const [mover, labeller] = [new Perceptron(allWords.length), new Perceptron(allWords.length)];
  for (let epoch = 0; epoch < epochs; epoch++) {
    for (const { tokens, heads, labels } of shuffled(examples, random)) {
      learnMoves(mover, tokens, heads, epoch > 0 ? random : undefined);
      if (epoch < LABEL_EPOCHS) learnLabels(labeller, tokens, heads, labels, relations.length);
    }
    progress?.("training the parser", epoch + 1, epochs);
  }
  const tags = [...new Set(allWords.map((word) => word.pos))].sort();
  return {
    tags,
    relations,
    moves: mover.pack(MOST_WEIGHTS.moves),
    labels: labeller.pack(MOST_WEIGHTS.labels),
    ...(tagging && { tagger: tagging.tagger }),
  };
}
