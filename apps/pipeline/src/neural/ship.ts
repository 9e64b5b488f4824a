// Trains the `neural` model: `open`, fine-tuned on Baker and distilled beside a second network.
import { execFileSync } from "node:child_process";
import { fileURLToPath } from "node:url";
import { InputError } from "@yunlu/core";
import { neural, openModelUrl, shippedModelUrl } from "@yunlu/model-neural";
import { containsAnyOf } from "../prepare/held-out.ts";
import { trainingContext } from "../shared/context.ts";
import { inArtifacts, inWorkspace } from "../shared/paths.ts";
import { readSplit } from "../shared/prepared.ts";
import { openText } from "./open-text.ts";
import { keepTeacher } from "./teachers.ts";
import { writeWeights } from "./write-weights.ts";

/** Chosen on Baker dev. */
const RECIPE = { epochs: 20, dropout: 0.3, distil: 6_000_000 };
/** A network that reads jieba's words and has learnt from PKU, and so errs elsewhere. It lies in the history. */
const PKU_TEACHER = "7e95a94:packages/model-neural/weights/neural.model";

const context = await trainingContext(["text"]);
if (context.corpus.starter)
  throw new InputError("the shipped model needs a real corpus: set YUNLU_DATA or run pipeline:fetch");
const checkpoints = inArtifacts("checkpoints");
const teacher = await keepTeacher(
  "pku",
  execFileSync("git", ["show", PKU_TEACHER], { cwd: inWorkspace(), maxBuffer: 2 ** 24 }),
);

const leaks = containsAnyOf([...context.dev, ...readSplit("prosody", "test")].map(({ text }) => text));
const [data, open] = [context.trainingData("text"), openText()];
const model = await neural.train(
  {
    ...data,
    text: [...data.text!, ...open.text.filter(({ text }) => !leaks(text))],
    sources: [...data.sources!, ...open.sources],
  },
  { ...RECIPE, encoder: fileURLToPath(openModelUrl()), teacher, checkpoints },
);
await writeWeights(shippedModelUrl(), model);
