export { countFormations } from "./counts.ts";
export { HybridModel, type Method } from "./hybrid.ts";
export { unknownWord, unknownWordCharacters, unknownWordTwoStage } from "./model.ts";
