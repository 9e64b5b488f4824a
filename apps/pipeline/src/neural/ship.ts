// Trains the shipped model from the committed encoder, and writes it with its model card.
import { fileURLToPath } from "node:url";
import { encodeModel, InputError } from "@yunlu/core";
import { writeFileAtomic } from "@yunlu/corpus";
import { neural, shippedModelUrl } from "@yunlu/model-neural";
import { trainingContext } from "../shared/context.ts";
import { inArtifacts } from "../shared/paths.ts";

/** Chosen on Baker dev. */
const RECIPE = { runs: 8, distil: 6_000_000 };
const LARGEST = 4_000_000;

const context = await trainingContext(["text"]);
if (context.corpus.starter)
  throw new InputError("the shipped model needs a real corpus: set YUNLU_DATA or run pipeline:fetch");
const bytes = encodeModel(
  await neural.train(context.trainingData("text"), { ...RECIPE, checkpoints: inArtifacts("checkpoints") }),
);
if (bytes.length > LARGEST) throw new Error(`the model has ${bytes.length} bytes, and may have ${LARGEST}`);
await writeFileAtomic(fileURLToPath(shippedModelUrl()), bytes);
await import("./write-card.ts");
