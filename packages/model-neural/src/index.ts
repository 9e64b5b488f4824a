export { neural } from "./model.ts";
export type { NeuralParameters } from "./parameters.ts";
export { pretrainEncoder, type PretrainingData, type PretrainingOptions } from "./training/encoder.ts";
export { encoderUrl, shippedModelUrl } from "./urls.ts";
