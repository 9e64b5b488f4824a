import { firstAfter } from "@yunlu/core";
import {
  compose,
  type DocumentText,
  findTags,
  type InlineTag,
  type MappedText,
  type Replacement,
  rewrite,
  sourceEnd,
  sourceStart,
  tagSpans,
  textOffset,
  unmapped,
} from "@yunlu/text";
import type { Document, Draft, GivenReading, Range } from "./types.ts";

/** An element that holds more than this may be cut like any text. A stream looks further ahead than this. */
const LONGEST_CONTENT = 24;

/** Ranges of a map's source, counted in its text. */
export const mapForward = <T extends Range>(map: MappedText, ranges: readonly T[]): T[] =>
  ranges.map((range) => ({ ...range, start: textOffset(map, range.start), end: textOffset(map, range.end) }));

/** A range of a map's text, counted in its source. */
export const sourceRange = (map: MappedText, start: number, end: number): Range => ({
  start: sourceStart(map, start),
  end: sourceEnd(map, end),
});

/** The markup that a document kept, and the engines' tags between it. */
export function tagsOf({ text, markup }: DocumentText): InlineTag[] {
  if (markup.length === 0) return findTags(text);
  const tags: InlineTag[] = [];
  for (let index = 0; index <= markup.length; index++) {
    const from = markup[index - 1]?.end ?? 0;
    const own = markup[index];
    for (const tag of findTags(text.slice(from, own?.start)))
      tags.push({ ...tag, start: from + tag.start, end: from + tag.end });
    if (own) tags.push({ ...own, markup: true });
  }
  return tags;
}

export function findInlineTags({ content }: Document): Draft {
  const { text, fixed } = content;
  const tags = tagsOf(content);
  const governed = tagSpans(text, tags);
  const elements = governed.filter(({ start, end }) => end - start <= LONGEST_CONTENT).map(({ element }) => element);
  const inTags = governed.flatMap(({ start, end, pinyin, element }): GivenReading[] => {
    const tag = text[end] === "[" ? { engine: "iflytek", text: text.slice(start, element.end) } : undefined;
    return pinyin === undefined ? [] : [{ start, end, pinyin, isFinal: true, tag }];
  });
  const readings = content.readings.concat(inTags);
  return { text, sourceLength: text.length, edits: [], tags, fixed, governed, elements, readings, numbers: [] };
}

/** The parts of a replacement that lie outside the tags. The first takes the new text, so no tag is lost. */
function aroundTags({ start, end, text }: Replacement, tags: readonly InlineTag[]): Replacement[] {
  const parts: Replacement[] = [];
  for (let tag = firstAfter(tags, start, (found) => found.end); start < end; tag++) {
    const until = Math.min(end, tags[tag]?.start ?? end);
    if (until > start) parts.push({ start, end: until, text: parts.length === 0 ? text : "" });
    start = tags[tag]?.end ?? end;
  }
  return parts;
}

/** Rewrites a draft's text, and moves all that counts in it. The replacements are in order and do not overlap. */
export function applyReplacements(draft: Draft, replacements: readonly Replacement[]): Draft {
  if (replacements.length === 0) return draft;
  const step = rewrite(
    unmapped(draft.text),
    replacements.flatMap((one) => aroundTags(one, draft.tags)),
  );
  return {
    ...compose(draft, step),
    tags: mapForward(step, draft.tags),
    fixed: draft.fixed.map(({ offset, level }) => ({ offset: textOffset(step, offset), level })),
    governed: mapForward(step, draft.governed),
    elements: mapForward(step, draft.elements),
    readings: mapForward(step, draft.readings),
    numbers: mapForward(step, draft.numbers),
  };
}
