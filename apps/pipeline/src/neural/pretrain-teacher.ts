// Pre-trains the encoder of the teachers, which is too large and too slow to ship.
import { encodeModel } from "@yunlu/core";
import { writeFileAtomic } from "@yunlu/corpus";
import { inArtifacts } from "../shared/paths.ts";
import { openEncoder } from "./open-encoder.ts";

/** Five times the multiplications of the shipped network. */
const SHAPE = { embedding: 64, width: 160, layers: 2 };

await writeFileAtomic(inArtifacts("teachers", "encoder.model"), encodeModel(await openEncoder(SHAPE)));
