export { expectWellFormed, testCharacterModel } from "./character-model.ts";
export { markText, markWords, PETS, utterance } from "./utterances.ts";
