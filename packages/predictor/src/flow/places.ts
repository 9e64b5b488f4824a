import { hasSpoken } from "@yunlu/core";
import { closesWhatPrecedes, cutOffsets, type InlineTag, isRewritten, sourceEnd, sourceStart } from "@yunlu/text";
import type { Passage } from "./passage.ts";
import type { Script } from "./script.ts";
import { firstAfter } from "./search.ts";

/** One place between two characters, counted in what is said, in the document's text and in the user's. */
export interface Place {
  said: number;
  document: number;
  source: number;
}

/** A reading in brackets stays with its character, and dropped markup goes with what follows it. */
export function placeAt({ source, said }: Script, offset: number): Place {
  if (offset >= said.text.length) return { said: offset, document: said.sourceLength, source: source.text.length };
  const document = sourceStart(said, offset);
  return { said: offset, document, source: sourceEnd(source.document, document) };
}

const isOutside = (spans: readonly InlineTag[], offset: number): boolean =>
  offset <= (spans[firstAfter(spans, offset, ({ end }) => end)]?.start ?? offset);

/** Whether an offset in `said` lies outside every tag, `<phoneme>` element, spelled-out number and rewritten piece of markup. */
export function isPlace({ source, said, tags, elements }: Script, offset: number): boolean {
  if (isRewritten(said, offset) || isRewritten(source.document, sourceStart(said, offset))) return false;
  return isOutside(tags, offset) && isOutside(elements, offset);
}

/** The offset in `said` of a cut in `bare`. Of the tags there, those that close something stay before it. */
export function amongTags({ said, tags, bare }: Script, cut: number): number {
  if (tags.length === 0) return cut;
  let trimmed = cut;
  while (/\s/.test(bare.text[trimmed - 1] ?? "")) trimmed--;
  const latest = cut === bare.text.length ? said.text.length : sourceStart(bare, cut);
  let next = firstAfter(tags, sourceEnd(bare, trimmed), ({ end }) => end);
  for (let tag; (tag = tags[next]) && tag.start < latest; next++) {
    if (cut < bare.text.length && !closesWhatPrecedes(said.text.slice(tag.start, tag.end))) return tag.start;
  }
  return latest;
}

/** For each break, where to part `said`; -1 if that would be inside a number or other rewritten text. */
export function cutsOf(passage: Passage): number[] {
  const { source, said, bare, breaks } = passage;
  const cuts = cutOffsets({ text: bare.text, breaks });
  if (bare === said && source.document.edits.length === 0) return cuts;
  return cuts.map((inBare) => {
    let cut = amongTags(passage, inBare);
    while (!isPlace(passage, cut)) if (hasSpoken(said.text[cut++]!)) return -1;
    return cut;
  });
}
