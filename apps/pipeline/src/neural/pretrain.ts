// Pre-trains the committed encoder, on data that allows commercial use. It sees no break labels.
import { fileURLToPath } from "node:url";
import { encodeModel, progressTo } from "@yunlu/core";
import { writeFileAtomic } from "@yunlu/corpus";
import { encoderUrl, pretrainEncoder } from "@yunlu/model-neural";
import { inArtifacts } from "../shared/paths.ts";
import { openTagged, openText, openWords } from "./open-text.ts";

/** As large as the speed budget allows: about 146,000 multiplications for each character. */
const SHAPE = { embedding: 40, width: 64, layers: 2 };
const PASSES = 3;
/** The tagged text is a fiftieth of the rest, so each pass reads it this often. */
const REPEATS = 3;

const parts = [openText(), openTagged(), openWords()] as const;
const [{ text }, { tagged }, { words }] = parts;
const encoder = await pretrainEncoder(
  {
    text,
    tagged: Array.from({ length: REPEATS }, () => tagged).flat(),
    words,
    sources: parts.flatMap(({ sources }) => sources),
    progress: progressTo(process.stderr),
  },
  { ...SHAPE, passes: PASSES, checkpoints: inArtifacts("checkpoints") },
);
await writeFileAtomic(fileURLToPath(encoderUrl()), encodeModel(encoder));
