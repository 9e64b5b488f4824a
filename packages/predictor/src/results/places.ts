import { firstAfter, hasSpoken } from "@yunlu/core";
import { closesWhatPrecedes, cutOffsets, isRewritten, sourceEnd, sourceStart } from "@yunlu/text";
import type { Passage, Range, SpokenOffset, SpokenText, Texts, UntaggedOffset, UserOffset } from "../stages/types.ts";

/** One place between two characters at which a text can be cut. */
export interface Place {
  spoken: SpokenOffset;
  user: UserOffset;
}

/** A reading in brackets stays with its character, and dropped markup goes with what follows it. */
export function placeAt(spoken: SpokenText, offset: SpokenOffset): Place {
  if (offset >= spoken.text.length) return { spoken: offset, user: spoken.source.length };
  const silent = spoken.trailing[firstAfter(spoken.trailing, offset, (one) => one.offset) - 1];
  return { spoken: offset, user: silent?.offset === offset ? silent.end : sourceEnd(spoken, offset) };
}

const isOutside = (ranges: readonly Range<SpokenOffset>[], offset: SpokenOffset): boolean =>
  offset <= (ranges[firstAfter(ranges, offset, ({ end }) => end)]?.start ?? offset);

/** Whether an offset lies outside every tag, `<phoneme>` element, spelled-out number and rewritten piece of markup. */
export const canCut = (spoken: SpokenText, offset: SpokenOffset): boolean =>
  !isRewritten(spoken, offset) && isOutside(spoken.tags, offset) && isOutside(spoken.uncuttable, offset);

/** Where a cut falls among the tags at its place: those that close something stay before it. */
export function amongTags({ spoken, untagged }: Texts, cut: UntaggedOffset): SpokenOffset {
  const { text, tags } = spoken;
  if (tags.length === 0) return sourceEnd(untagged, cut);
  let trimmed = cut;
  while (/\s/.test(untagged.text[trimmed - 1] ?? "")) trimmed--;
  const latest = cut === untagged.text.length ? text.length : sourceStart(untagged, cut);
  let next = firstAfter(tags, sourceEnd(untagged, trimmed), ({ end }) => end);
  for (let tag; (tag = tags[next]) && tag.start < latest; next++) {
    if (cut < untagged.text.length && !closesWhatPrecedes(text.slice(tag.start, tag.end))) return tag.start;
  }
  return latest;
}

/** For each break, where to cut the spoken text; -1 if that would be inside a number or other rewritten text. */
export function cutsOf(passage: Passage): SpokenOffset[] {
  const { spoken, untagged, breaks } = passage;
  const cuts = cutOffsets({ text: untagged.text, breaks });
  if (spoken.tags.length === 0 && spoken.edits.length === 0) return cuts;
  return cuts.map((inUntagged) => {
    let cut = amongTags(passage, inUntagged);
    while (!canCut(spoken, cut)) if (hasSpoken(spoken.text[cut++]!)) return -1;
    return cut;
  });
}
