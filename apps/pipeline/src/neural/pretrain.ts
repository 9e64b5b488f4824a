// Pre-trains the committed encoder, which both shipped models and a user's own start from. It sees no break labels.
import { progressTo } from "@yunlu/core";
import { encoderUrl, pretrainEncoder } from "@yunlu/model-neural";
import { inArtifacts } from "../shared/paths.ts";
import { encoderData } from "./open-text.ts";
import { writeWeights } from "./write-weights.ts";

/** As large as the speed budget allows: about 146,000 multiplications for each character. */
const SHAPE = { embedding: 40, width: 64, layers: 2 };

const encoder = await pretrainEncoder(
  { ...encoderData(), progress: progressTo(process.stderr) },
  { ...SHAPE, passes: 3, checkpoints: inArtifacts("checkpoints", "encoder") },
);
await writeWeights(encoderUrl(), encoder);
