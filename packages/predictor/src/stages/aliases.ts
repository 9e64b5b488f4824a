import { firstAfter } from "@yunlu/core";
import { aliasOf, type Replacement } from "@yunlu/text";
import { applyReplacements } from "./rewrite.ts";
import type { Draft, Range } from "./types.ts";

/** Puts the alias in place of each `<sub>` element of SSML input. Without pinyin, that is left to the engine or the format. */
export function replaceAliases(draft: Draft): Draft {
  const { text, tags } = draft;
  const aliases = tags.flatMap(({ start, end, markup }, index): Replacement[] => {
    const alias = markup ? aliasOf(text.slice(start, end)) : undefined;
    const closer = tags[index + 1];
    if (alias === undefined || !closer || !text.startsWith("</sub", closer.start)) return [];
    return [{ start, end: closer.end, text: alias }];
  });
  if (aliases.length === 0) return draft;
  const outside = <T extends Range>(ranges: readonly T[]): T[] =>
    ranges.filter(({ start }) => start < (aliases[firstAfter(aliases, start, ({ end }) => end)]?.start ?? Infinity));
  const [governed, elements, readings] = [outside(draft.governed), outside(draft.elements), outside(draft.readings)];
  return applyReplacements({ ...draft, tags: outside(tags), governed, elements, readings }, aliases);
}
