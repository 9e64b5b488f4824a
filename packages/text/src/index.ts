export { cutOffsets } from "./scan/cuts.ts";
export { fold } from "./scan/fold.ts";
export { simplify } from "./scan/simplify.ts";
export { findTags, type InlineTag } from "./scan/tags.ts";
export { trainingView } from "./scan/training-view.ts";
export { tagLength } from "./scan/tags.ts";
