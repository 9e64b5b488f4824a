import { InputError, type Utterance } from "@yunlu/core";
import { readCorpusFile, readText, type Split, splitByIds, splitCorpus } from "@yunlu/corpus";
import { segmentAll } from "@yunlu/lexical";
import type { Config } from "../config/config.ts";
import type { Located } from "../config/locate-corpora.ts";
import { writeJsonArtifact } from "../shared/artifacts.ts";
import type { CorpusInfo } from "../shared/prepared.ts";

const SIDES = ["train", "dev", "test"] as const;

/** Says why an utterance cannot serve, or returns undefined. */
export type Objection = (utterance: Utterance) => string | undefined;

function readFiles(corpus: Located, files: readonly string[], objection: Objection): Utterance[] {
  return files.flatMap((file) => {
    const { utterances, lines } = readCorpusFile(file, corpus);
    utterances.forEach((utterance, index) => {
      const reason = objection(utterance);
      if (reason) throw new InputError(reason, { file, line: lines[index] });
    });
    return utterances;
  });
}

const idsIn = (file: string): string[] => readText(file).split(/\s+/).filter(Boolean);

/** Keeps to the listed utterances, so that a fuller copy of the corpus gives the same models. */
function listedForTraining({ name, trainIds }: Located, train: Utterance[]): Utterance[] {
  if (!trainIds) return train;
  const ids = new Set(idsIn(trainIds));
  const listed = train.filter(({ id }) => id !== undefined && ids.has(id));
  if (listed.length === 0) {
    console.error(`${trainIds} lists no utterance of ${name}, so all that are not held out are used for training.`);
    return train;
  }
  if (listed.length < train.length)
    console.error(`${train.length - listed.length} utterances of ${name} are not in ${trainIds}, and are not used.`);
  if (listed.length < ids.size)
    console.error(`${ids.size - listed.length} ids of ${trainIds} are missing from ${name}, or held out.`);
  return listed;
}

/** Splits by the corpus's own files or id lists where it has them. Undefined if that leaves dev or test empty. */
function ownSplit(corpus: Located, main: Utterance[], objection: Objection): Split<Utterance> | undefined {
  let split: ReturnType<typeof splitByIds<Utterance>>;
  if (corpus.devIds && corpus.testIds) {
    split = splitByIds(main, { dev: idsIn(corpus.devIds), test: idsIn(corpus.testIds) });
    if (split.dev.length === 0 || split.test.length === 0) {
      console.error(`The id lists leave dev or test of ${corpus.name} empty, so it is split by seed.`);
      return undefined;
    }
    split.train = listedForTraining(corpus, split.train);
  } else if (corpus.dev && corpus.test) {
    // The side stands in as the id, so that texts repeated across the files are dealt with as above.
    const tagged = (id: string, utterances: Utterance[]): (Utterance & { original: Utterance })[] =>
      utterances.map((original) => ({ ...original, id, original }));
    const all = [
      ...tagged("train", main),
      ...tagged("dev", readFiles(corpus, corpus.dev, objection)),
      ...tagged("test", readFiles(corpus, corpus.test, objection)),
    ];
    const { train, dev, test, repeated } = splitByIds(all, { dev: ["dev"], test: ["test"] });
    const originals = (side: typeof all): Utterance[] => side.map(({ original }) => original);
    split = { train: originals(train), dev: originals(dev), test: originals(test), repeated };
  } else return undefined;
  if (split.repeated.length > 0)
    console.error(`${split.repeated.length} utterances of ${corpus.name} repeat a held-out text, and are not used.`);
  return split;
}

export function readSplits(corpus: Located, { seed, split }: Config, objection: Objection): Split<Utterance> {
  const main = readFiles(corpus, corpus.files, objection);
  const splits = ownSplit(corpus, main, objection) ?? splitCorpus(main, { seed, ...split });
  const empty = SIDES.find((side) => splits[side].length === 0);
  if (!empty) return splits;
  throw new InputError(`${corpus.name} is too small: its ${empty} split is empty`, { file: corpus.files[0] });
}

export async function writeSplits(
  kind: "prosody" | "treebank",
  corpus: Pick<Located, "name" | "terms"> & { starter?: boolean },
  splits: Split<Utterance>,
): Promise<void> {
  const { name, terms, starter = false } = corpus;
  const info: CorpusInfo = { name, starter, ...(terms && { terms }) };
  await writeJsonArtifact(`prepared/${kind}/info.json`, info);
  for (const side of SIDES) await writeJsonArtifact(`prepared/${kind}/${side}.json`, await segmentAll(splits[side]));
  console.error(`Prepared ${name}: ${SIDES.map((side) => `${splits[side].length} ${side}`).join(", ")}.`);
}
