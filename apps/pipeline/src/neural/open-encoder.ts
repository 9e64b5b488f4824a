import { type ModelFile, progressTo } from "@yunlu/core";
import { pretrainEncoder } from "@yunlu/model-neural";
import { inArtifacts } from "../shared/paths.ts";
import { openTagged, openText, openWords } from "./open-text.ts";

const PASSES = 3;
/** The tagged text is a fiftieth of the rest, so each pass reads it this often. */
const REPEATS = 3;

/** Pre-trains an encoder on data that allows commercial use. It sees no break labels. */
export function openEncoder(shape: Record<"embedding" | "width" | "layers", number>): Promise<ModelFile> {
  const parts = [openText(), openTagged(), openWords()] as const;
  const [{ text }, { tagged }, { words }] = parts;
  return pretrainEncoder(
    {
      text,
      tagged: Array.from({ length: REPEATS }, () => tagged).flat(),
      words,
      sources: parts.flatMap(({ sources }) => sources),
      progress: progressTo(process.stderr),
    },
    { ...shape, passes: PASSES, checkpoints: inArtifacts("checkpoints", `encoder-${shape.width}`) },
  );
}
