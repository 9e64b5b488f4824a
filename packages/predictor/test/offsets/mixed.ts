import { sourceEnd, textOffset } from "@yunlu/text";
import { userOffset } from "../../src/results/map-back.ts";
import type { Passage } from "../../src/stages/types.ts";

declare const passage: Passage;
const { spoken, untagged, breaks, marked } = passage;

sourceEnd(spoken, sourceEnd(untagged, breaks[0]!.offset));
// @ts-expect-error An untagged offset is not a spoken one.
sourceEnd(spoken, breaks[0]!.offset);
// @ts-expect-error The user's offset is not a spoken one.
userOffset(passage, marked.breaks[0]!.offset);
// @ts-expect-error The result counts in the untagged text.
userOffset(passage, textOffset(untagged, 0));
