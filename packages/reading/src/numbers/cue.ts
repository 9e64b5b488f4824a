import { anyOf } from "./rule.ts";

/**
 * Words near a number that show what kind of number it is. The tables are in `cues/`. They are in simplified script,
 * because the text is folded first. An entry is a word or a small pattern, with `\x20` for a space.
 */
export interface Cue {
  readonly words: string;
  /** `written → spoken`. A test checks it, and checks that it fails without the cue. */
  readonly example: string;
  test(context: string): boolean;
}

// What may stand between a cue word and its number
export const TOUCHING = "";
export const SPACE = " ?";
const LINK = "(?:就?是|改?为|[ :“”「(#]){0,4}";
const SPACE_OR_QUOTE = "[ “”″」]?";

function cue(words: string, example: string, pattern: RegExp): Cue {
  return { words, example, test: (context) => pattern.test(context) };
}

/** Words directly before the number. */
export function precedes(words: string, example: string, gap: string = SPACE): Cue {
  return cue(words, example, new RegExp(`${anyOf(words)}${gap}$`, "iu"));
}

/** Words before the number, perhaps with a link such as 是 or a colon. */
export function leadsTo(words: string, example: string): Cue {
  return precedes(words, example, LINK);
}

/** Words directly after the number. */
export function follows(words: string, example: string, gap: string = SPACE_OR_QUOTE): Cue {
  return cue(words, example, new RegExp(`^${gap}${anyOf(words)}`, "u"));
}

/** Words anywhere in the context. */
export function nearby(words: string, example: string): Cue {
  return cue(words, example, new RegExp(anyOf(words), "iu"));
}
