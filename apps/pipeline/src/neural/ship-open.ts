// Trains the `open` model from the committed encoder. Nothing here reads Baker or PKU.
import { progressTo } from "@yunlu/core";
import { neural, openModelUrl } from "@yunlu/model-neural";
import { inArtifacts } from "../shared/paths.ts";
import { openLabels } from "./open-labels.ts";
import { openText } from "./open-text.ts";
import { writeWeights } from "./write-weights.ts";

const RECIPE = { epochs: 6, dropout: 0.25, rate: 0.003, distil: 2_500_000 };

const [labels, text] = [openLabels(), openText()];
const model = await neural.train(
  { ...labels, ...text, sources: [...labels.sources, ...text.sources], progress: progressTo(process.stderr) },
  { ...RECIPE, checkpoints: inArtifacts("checkpoints") },
);
await writeWeights(openModelUrl(), model);
