// Pre-trains the committed encoder on the unlabelled text. It sees no break labels.
import { fileURLToPath } from "node:url";
import { encodeModel } from "@yunlu/core";
import { writeFileAtomic } from "@yunlu/corpus";
import { encoderUrl, pretrainEncoder } from "@yunlu/model-neural";
import { trainingContext } from "../shared/context.ts";
import { inArtifacts } from "../shared/paths.ts";

const PASSES = 8;

const context = await trainingContext(["text"]);
const [text, tagged] = [context.text(), context.tagged()];
const { seed, segmenter, progress } = context;
const encoder = await pretrainEncoder(
  {
    text: text.passages,
    tagged: tagged.passages,
    sources: [...text.sources, ...tagged.sources],
    seed,
    segmenter,
    progress,
  },
  { passes: PASSES, checkpoints: inArtifacts("checkpoints") },
);
await writeFileAtomic(fileURLToPath(encoderUrl()), encodeModel(encoder));
