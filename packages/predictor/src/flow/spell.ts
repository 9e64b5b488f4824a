import type { NumberReading } from "@yunlu/reading/numbers";
import {
  type DocumentText,
  type InlineTag,
  type MappedText,
  type Replacement,
  rewrite,
  sourceEnd,
  sourceStart,
  unmapped,
  withoutTags,
} from "@yunlu/text";
import { firstAfter } from "./search.ts";
import type { Flow } from "./stages.ts";

/** Pinyin that the text gives for a span of itself. */
export interface GivenReading {
  start: number;
  end: number;
  pinyin: string;
}

interface Range {
  start: number;
  end: number;
}

/** What spelling out changes in a document's text. All offsets count in that text. */
interface Spelling {
  replacements: Replacement[];
  numbers: NumberReading[];
  /** The readings in brackets, as in 行(háng), which `replacements` take out. */
  notes: GivenReading[];
}

const mappedBack = (mapped: MappedText, start: number, end: number): Range => ({
  start: sourceStart(mapped, start),
  end: sourceEnd(mapped, end),
});

/** A sentence is read by itself, so that its numbers are the same in a stream as in the whole text. */
function numbersOf(text: string, findNumbers: (text: string) => NumberReading[]): NumberReading[] {
  const numbers: NumberReading[] = [];
  for (const { 0: sentence, index } of text.matchAll(/[^。！？\n]+[。！？\n]?/g)) {
    for (const found of findNumbers(sentence))
      numbers.push({ ...found, start: index + found.start, end: index + found.end });
  }
  return numbers;
}

/** The parts of a range that lie outside the tags. The first takes the new text, so no tag is lost. */
function aroundTags({ start, end, text }: Replacement, tags: readonly InlineTag[]): Replacement[] {
  const parts: Replacement[] = [];
  for (let tag = firstAfter(tags, start, (found) => found.end); start < end; tag++) {
    const until = Math.min(end, tags[tag]?.start ?? end);
    if (until > start) parts.push({ start, end: until, text: parts.length === 0 ? text : "" });
    start = tags[tag]?.end ?? end;
  }
  return parts;
}

const overlaps = (ranges: readonly Range[], { start, end }: Range): boolean =>
  (ranges[firstAfter(ranges, start, (range) => range.end)]?.start ?? end) < end;

/** `spans` are those whose reading a tag takes charge of: their digits are left to the engine, unless pinyin is wanted. */
export function spell(
  document: DocumentText,
  tags: readonly InlineTag[],
  spans: readonly Range[],
  { findNumbers, pinyin }: Flow,
  from: number,
): Spelling {
  if (!findNumbers) return { replacements: [], numbers: [], notes: [] };
  const untagged = withoutTags(document.text, tags);
  const inline = pinyin?.findNotes(untagged.text) ?? [];
  const drops = inline.map(({ end, noteEnd }) => ({ start: end, end: noteEnd, text: "" }));
  const plain = rewrite(unmapped(untagged.text), drops);
  const numbers = numbersOf(plain.text, findNumbers)
    .map((number) => {
      const { start, end } = mappedBack(plain, number.start, number.end);
      return { ...number, ...mappedBack(untagged, start, end) };
    })
    .filter((number) => number.end <= from || number.start >= from)
    .filter((number) => pinyin || !overlaps(spans, number));
  const dropped = drops.map(({ start, end }) => ({ ...mappedBack(untagged, start, end), text: "" }));
  const changes = [...numbers, ...dropped.filter((drop) => !overlaps(numbers, drop))].sort((a, b) => a.start - b.start);
  return {
    replacements: tags.length > 0 ? changes.flatMap((change) => aroundTags(change, tags)) : changes,
    numbers,
    notes: inline
      .map((note) => ({ ...mappedBack(untagged, note.start, note.end), pinyin: note.pinyin }))
      .filter((note) => !overlaps(numbers, note)),
  };
}
