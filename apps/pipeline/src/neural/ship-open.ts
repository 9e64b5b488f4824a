// Trains a large teacher, and the `open` model from it. Nothing here reads Baker or PKU.
import { progressTo } from "@yunlu/core";
import { neural, openModelUrl } from "@yunlu/model-neural";
import { inArtifacts } from "../shared/paths.ts";
import { openLabels } from "./open-labels.ts";
import { openText } from "./open-text.ts";
import { keepTeacher, teacherPath } from "./teachers.ts";
import { writeWeights } from "./write-weights.ts";

/** Chosen on the held-out part of the open labels. */
const TEACHING = { epochs: 5, dropout: 0.3, rate: 0.0015 };
const RECIPE = { epochs: 6, dropout: 0.25, rate: 0.003, distil: 6_000_000 };

const [labels, text] = [{ ...openLabels(), progress: progressTo(process.stderr) }, openText()];
const checkpoints = inArtifacts("checkpoints");
const teacher = await keepTeacher(
  "open",
  await neural.train(labels, { ...TEACHING, encoder: teacherPath("encoder"), checkpoints }),
);
const model = await neural.train(
  { ...labels, ...text, sources: [...labels.sources, ...text.sources] },
  { ...RECIPE, teacher, checkpoints },
);
await writeWeights(openModelUrl(), model);
