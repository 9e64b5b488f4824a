import type { Filter } from "../speech.ts";
import { dividers } from "./dividers.ts";
import { emoji } from "./emoji.ts";
import { kaomoji } from "./kaomoji.ts";

/** What is written for the eye alone. A face or a divider may be drawn with pictures, so those two come first. */
export const DECORATIONS: readonly Filter[] = [dividers, kaomoji, emoji];
