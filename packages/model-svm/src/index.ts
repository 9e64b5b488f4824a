export { svm } from "./model.ts";
export { SvmPredictor } from "./predictor.ts";
export { type SvmParameters, SvmTrainer } from "./trainer.ts";
