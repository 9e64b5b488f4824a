import {
  type Constraints,
  type DocumentText,
  findTags,
  fold,
  type InlineTag,
  type MappedText,
  rewrite,
  type TagSpan,
  tagSpans,
  textOffset,
  unmapped,
  withoutTags,
} from "@yunlu/text";
import { numberGaps } from "./number-gaps.ts";
import type { Source } from "./source.ts";
import { type GivenReading, spell } from "./spell.ts";
import type { Flow } from "./stages.ts";

/** What is to be said, before any break is chosen. Each text maps back to the one before it. */
export interface Script {
  source: Source;
  /** The document's text with its numbers spelled out. */
  said: MappedText;
  /** The inline tags in `said`. */
  tags: InlineTag[];
  /** What must stay in one chunk of `said`, such as a short element that says how its content is read. */
  elements: InlineTag[];
  /** `said` without the tags. All that follows counts in this text. */
  bare: MappedText;
  folded: string;
  constraints: Constraints;
  /** Pinyin that the text itself gives, and each 一 of a number that keeps its tone. */
  readings: GivenReading[];
  plainOnes: number[];
}

/** An element that holds more than this may be cut like any text. A stream looks further ahead than this. */
const LONGEST_CONTENT = 24;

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

/** A number counts too, because a tag may stand among its digits. Those that overlap become one. */
function elementsOf(said: MappedText, spans: readonly TagSpan[], numbers: readonly InlineTag[]): InlineTag[] {
  const short = spans.filter(({ start, end }) => end - start <= LONGEST_CONTENT).map(({ element }) => element);
  const elements: InlineTag[] = [];
  for (const written of [...short, ...numbers].sort((a, b) => a.start - b.start)) {
    const [start, end] = [textOffset(said, written.start), textOffset(said, written.end)];
    const last = elements.at(-1);
    if (last && start < last.end) last.end = Math.max(last.end, end);
    else elements.push({ start, end });
  }
  return elements;
}

/** A stream gives `from`, before which stands only context that is never rewritten across. */
export function scriptOf(source: Source, flow: Flow, from = 0): Script {
  const { document } = source;
  const { keep } = flow.settings;
  const written = unmapped(document.text);
  const writtenTags = tagsOf(document);
  if (writtenTags.length === 0 && !flow.findNumbers) {
    const constraints = { keep, fixed: document.fixed };
    const folded = fold(document.text);
    return {
      source,
      said: written,
      tags: [],
      elements: [],
      bare: written,
      folded,
      constraints,
      readings: [],
      plainOnes: [],
    };
  }

  const spans = tagSpans(document.text, writtenTags);
  const { replacements, numbers, notes } = spell(document, writtenTags, spans, flow, from);
  const said = rewrite(written, replacements);
  const tags = writtenTags.map((tag) => {
    const start = textOffset(said, tag.start);
    return { ...tag, start, end: start + tag.end - tag.start };
  });
  const bare = withoutTags(said.text, tags);
  const toBare = (offset: number): number => textOffset(bare, textOffset(said, offset));
  const moved = <T extends { start: number; end: number }>(span: T): T => ({
    ...span,
    start: toBare(span.start),
    end: toBare(span.end),
  });
  const spelled = numbers.map(moved);
  const given = flow.pinyin
    ? [...document.readings, ...spans.filter((span) => span.pinyin !== undefined), ...notes]
    : [];
  return {
    source,
    said,
    tags,
    elements: elementsOf(said, spans, writtenTags.length > 0 ? numbers : []),
    bare,
    folded: fold(bare.text),
    constraints: {
      keep,
      fixed: document.fixed.map(({ offset, level }) => ({ offset: toBare(offset), level })),
      whole: spans.map(moved),
      ...numberGaps(spelled),
    },
    readings: (given as GivenReading[]).map(moved).sort((a, b) => a.start - b.start),
    plainOnes: spelled.flatMap(({ start, plainOnes = [] }) => plainOnes.map((offset) => start + offset)),
  };
}
