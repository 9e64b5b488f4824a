// Pre-trains the encoder that the teachers are fine-tuned from.
import { openEncoder } from "./open-encoder.ts";
import { keepTeacher } from "./teachers.ts";

/** Five times the multiplications of the shipped network. */
const SHAPE = { embedding: 64, width: 160, layers: 2 };

await keepTeacher("encoder", await openEncoder(SHAPE));
