export { bootstrapInterval, type BootstrapOptions, type Interval, pairedBootstrap } from "./bootstrap.ts";
export {
  type BoundaryOptions,
  confusionMatrix,
  scoreBoundaries,
  tallyBoundaries,
  type Tier,
  TIERS,
} from "./boundaries.ts";
export { tallyJunctures } from "./junctures.ts";
export { type Paused, scoreLongClauses, scoreTightPauses, type Share } from "./pauses.ts";
export { type Scores, scoreTallies, sumTallies, type Tally, tallyDecisions } from "./tally.ts";
export { tallyWords } from "./words.ts";
export {
  alignPinyin,
  pinyinAccuracy,
  type PinyinOptions,
  type PinyinTallies,
  tallyPinyin,
  type Transcript,
  type WrongSyllable,
} from "./pinyin.ts";
