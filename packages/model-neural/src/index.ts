export { neural } from "./model.ts";
export type { NeuralParameters } from "./parameters.ts";
export { pretrainEncoder, type PretrainingData, type PretrainingOptions } from "./training/encoder.ts";
export { encoderUrl } from "./encoder-url.ts";
export { shippedModelUrl } from "./neural-url.ts";
export { openModelUrl } from "./open-url.ts";
export { withKnownName } from "./training/new-words.ts";
