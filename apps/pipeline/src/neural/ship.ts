// Trains the `neural` model: `open`, fine-tuned on Baker and distilled from a wider network.
import { execFileSync } from "node:child_process";
import { fileURLToPath } from "node:url";
import { InputError } from "@yunlu/core";
import { writeFileAtomic } from "@yunlu/corpus";
import { neural, openModelUrl, shippedModelUrl } from "@yunlu/model-neural";
import { containsAnyOf } from "../prepare/held-out.ts";
import { trainingContext } from "../shared/context.ts";
import { inArtifacts, inWorkspace } from "../shared/paths.ts";
import { readSplit } from "../shared/prepared.ts";
import { openText } from "./open-text.ts";
import { writeWeights } from "./write-weights.ts";

/** Chosen on Baker dev. */
const RECIPE = { epochs: 20, dropout: 0.3, distil: 6_000_000 };
/** A wider network that reads jieba's words and has learnt from PKU. It is too slow to ship, and lies in the history. */
const TEACHER = "7e95a94:packages/model-neural/weights/neural.model";

const context = await trainingContext(["text"]);
if (context.corpus.starter)
  throw new InputError("the shipped model needs a real corpus: set YUNLU_DATA or run pipeline:fetch");
const teacher = inArtifacts("teacher.model");
await writeFileAtomic(teacher, execFileSync("git", ["show", TEACHER], { cwd: inWorkspace(), maxBuffer: 2 ** 24 }));

const leaks = containsAnyOf([...context.dev, ...readSplit("prosody", "test")].map(({ text }) => text));
const [data, open] = [context.trainingData("text"), openText()];
const model = await neural.train(
  {
    ...data,
    text: [...data.text!, ...open.text.filter(({ text }) => !leaks(text))],
    sources: [...data.sources!, ...open.sources],
  },
  { ...RECIPE, encoder: fileURLToPath(openModelUrl()), teacher, checkpoints: inArtifacts("checkpoints") },
);
await writeWeights(shippedModelUrl(), model);
