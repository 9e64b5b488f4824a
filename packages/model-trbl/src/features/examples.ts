import { type DataSource, InputError, type Segmenter, type Sentence, type TrainingData } from "@yunlu/core";
import { alignBreaks, loadSegmenter, segmentAll } from "@yunlu/lexical";
import { hasTree, trainParser } from "@yunlu/syntax";
import { columnOf, type Row, UNKNOWN } from "./catalogue.ts";
import { countBigrams, fillGbipos } from "./gbipos.ts";
import { JunctureReader, type ReaderData } from "./reader.ts";

/** A juncture of the training data. A boundary is a break of level 2 or higher. */
export interface Example {
  row: Row;
  boundary: boolean;
  /** The utterance's place in the training data. */
  utterance: number;
}

export interface TrainingSet {
  reader: ReaderData;
  examples: Example[];
  /** Whether any utterance has accents. */
  accents: boolean;
  /** For the model card: what stood in for a treebank, if none was given. */
  sources: DataSource[];
}

const FOLDS = 10;

function chooseTreebank({ treebank, train }: TrainingData): { trees: readonly Sentence[]; sources: DataSource[] } {
  if (treebank?.length) return { trees: treebank, sources: [] };
  const trees = train.filter(({ words }) => hasTree(words));
  const name = trees.length > 0 ? "the corpus's own trees" : "no treebank: syntax features are off";
  return { trees, sources: [{ name, role: "treebank", size: trees.length }] };
}

/** A row's Gbipos is counted without its own fold: a rare pair would otherwise give away the row's label. */
function fillByFolds(examples: readonly Example[]): void {
  for (let fold = 0; fold < FOLDS; fold++) {
    const bigrams = countBigrams(examples.filter(({ utterance }) => utterance % FOLDS !== fold));
    for (const { row, utterance } of examples) if (utterance % FOLDS === fold) fillGbipos(row, bigrams);
  }
}

/** The training junctures as a given parser, or none, sees them. */
export async function collectExamples(
  train: TrainingData["train"],
  parser: ReaderData["parser"],
  segmenter: Segmenter,
): Promise<Omit<TrainingSet, "sources">> {
  const syntax = parser ? { parser, srl: "rest" as const } : {};
  const reader = new JunctureReader({ ...syntax, bigrams: countBigrams([]) }, segmenter);
  const examples = (await segmentAll(train, segmenter)).flatMap((sentence, utterance) => {
    const { junctures, levels } = alignBreaks(sentence.words, sentence.breaks);
    const boundaries = new Set(junctures.filter((_, index) => levels[index]! >= 2).map(({ offset }) => offset));
    const sites = reader.sites(reader.words(sentence));
    return sites.map(({ row, offset }) => ({ row, boundary: boundaries.has(offset), utterance }));
  });
  if (examples.length === 0)
    throw new InputError("the corpus has no junctures to learn from: no sentence has two words or more");
  fillByFolds(examples);
  const accents = examples.some(({ row }) => row[columnOf("Acc1")] !== UNKNOWN);
  return { reader: { ...syntax, bigrams: countBigrams(examples) }, examples, accents };
}

export interface PhraseTrainingData extends TrainingData {
  /** The parser that an earlier `prepareTrainingSet` learnt from the same data, which saves most of the time. */
  parser?: ReaderData["parser"];
}

/** Trains the parser on the given treebank, else on the corpus's own trees, else not at all; then reads the corpus. */
export async function prepareTrainingSet(data: PhraseTrainingData): Promise<TrainingSet> {
  const { seed = 1, progress } = data;
  const segmenter = data.segmenter ?? (await loadSegmenter());
  const { trees, sources } = chooseTreebank(data);
  const parser =
    data.parser ?? (trees.length > 0 ? await trainParser(trees, { segmenter, seed, progress }) : undefined);
  return { ...(await collectExamples(data.train, parser, segmenter)), sources };
}
