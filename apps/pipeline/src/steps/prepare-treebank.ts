import type { Utterance } from "@yunlu/core";
import type { Split } from "@yunlu/corpus";
import { loadConfig } from "../config/config.ts";
import { locateCorpora, STARTER } from "../config/locate-corpora.ts";
import { readInfo, readSplit } from "../shared/prepared.ts";
import { readSplits, writeSplits } from "../prepare/splits.ts";

const hasTree = ({ words }: Utterance): boolean => words?.[0]?.head !== undefined;

function treesOf({ train, dev, test }: Split<Utterance>): Split<Utterance> {
  return { train: train.filter(hasTree), dev: dev.filter(hasTree), test: test.filter(hasTree) };
}

/** The config's treebank; else the prosody corpus's own trees, split as it is; else the starter's. */
export default async function prepareTreebank(): Promise<void> {
  const config = loadConfig();
  const { treebank } = locateCorpora(config);
  if (treebank) {
    const objection = (utterance: Utterance): string | undefined =>
      hasTree(utterance) ? undefined : "the sentence has no dependency tree, and a treebank needs one";
    return writeSplits("treebank", treebank, readSplits(treebank, config, objection));
  }
  const own = treesOf({
    train: readSplit("prosody", "train"),
    dev: readSplit("prosody", "dev"),
    test: readSplit("prosody", "test"),
  });
  const enough = Object.values(own).every((side) => side.length > 0);
  console.error(`No treebank found: using the trees of the ${enough ? "prosody" : "starter"} corpus.`);
  if (enough) return writeSplits("treebank", readInfo("prosody"), own);
  return writeSplits("treebank", STARTER, treesOf(readSplits(STARTER, config, () => undefined)));
}
