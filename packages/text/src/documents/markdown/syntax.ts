import { parse, postprocess, preprocess } from "micromark";
import { cjkFriendlyExtension } from "micromark-extension-cjk-friendly";
import { gfmStrikethroughCjkFriendly } from "micromark-extension-cjk-friendly-gfm-strikethrough";
import { gfm } from "micromark-extension-gfm";

/*
 * micromark gives nothing until a document has ended, so it cannot drive a stream. The readers here follow the lines
 * themselves, and wherever signs could be markup or text, they hand it the few characters that settle the matter.
 */

// A single tilde is a range in Chinese: 3~5天.
const options = { singleTilde: false };
const extensions = [gfm(options), cjkFriendlyExtension(), gfmStrikethroughCjkFriendly(options)];
const inlineParser = parse({ extensions });

const chunksOf = (text: string): ReturnType<ReturnType<typeof preprocess>> => preprocess()(text, undefined, true);

/** Whether, in a stretch of a paragraph, a construct of one of these types starts at `offset`. */
export function startsInline(text: string, offset: number, types: readonly string[]): boolean {
  const events = inlineParser.text().write(chunksOf(text));
  return events.some(([, { type, start }]) => start.offset === offset && types.includes(type));
}

/** Whether some whole lines hold a block of this type. */
export function holdsBlock(lines: string, type: "table" | "definition"): boolean {
  const events = postprocess(parse({ extensions }).document().write(chunksOf(lines)));
  return events.some(([, token]) => token.type === type);
}
