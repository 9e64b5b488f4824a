// Pre-trains the committed encoder, which both shipped models and a user's own start from.
import { encoderUrl } from "@yunlu/model-neural";
import { openEncoder } from "./open-encoder.ts";
import { writeWeights } from "./write-weights.ts";

/** As large as the speed budget allows: about 146,000 multiplications for each character. */
const SHAPE = { embedding: 40, width: 64, layers: 2 };

await writeWeights(encoderUrl(), await openEncoder(SHAPE));
