import { changesOf, compose, fold, sourceEnd, textOffset, withoutTags } from "@yunlu/text";
import type { Settings } from "../settings.ts";
import { numberGaps } from "./number-gaps.ts";
import { mapForward } from "./rewrite.ts";
import type { Document, Draft, Range, SpokenText, UntaggedText } from "./types.ts";

const byStart = (a: Range, b: Range): number => a.start - b.start;

/** Ranges that overlap become one. */
function merged(ranges: readonly Range[]): Range[] {
  const apart: Range[] = [];
  for (const { start, end } of ranges.toSorted(byStart)) {
    const last = apart.at(-1);
    if (last && start < last.end) last.end = Math.max(last.end, end);
    else apart.push({ start, end });
  }
  return apart;
}

export function toSpoken(draft: Draft, { source, content }: Document): SpokenText {
  const { text, sourceLength, edits } = compose(content, draft);
  const { tags, elements, numbers } = draft;
  const trailing = changesOf(draft)
    .filter((change) => change.text === "")
    .map(({ offset, end }) => ({ offset, end: sourceEnd(content, end) }));
  // A tag may stand among the digits of a number.
  const uncuttable = tags.length > 0 ? merged([...elements, ...numbers]) : [];
  return { text, sourceLength, edits, source, tags, uncuttable, trailing };
}

export function removeTags(draft: Draft, { keep }: Settings): UntaggedText {
  const map = withoutTags(draft.text, draft.tags);
  const numbers = mapForward(map, draft.numbers);
  const fixed = draft.fixed.map(({ offset, level }) => ({ offset: textOffset(map, offset), level }));
  const folded = fold(map.text);
  const { floors, ceilings } = numberGaps(numbers, folded);
  return {
    text: map.text,
    sourceLength: map.sourceLength,
    edits: map.edits,
    folded,
    constraints: { keep, fixed, whole: mapForward(map, draft.governed), floors, ceilings, spelled: numbers },
    readings: mapForward(map, draft.readings).sort(byStart),
    plainOnes: numbers.flatMap(({ start, plainOnes = [] }) => plainOnes.map((offset) => start + offset)),
  };
}
