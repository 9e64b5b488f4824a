import { type Break, formatMarked, InputError, type MarkedText } from "@yunlu/core";
import { findTags, type InlineTag } from "@yunlu/text";
import { type Spoken, spokenOf, type Syllable, type Writable } from "../marked.ts";

/** A line of what is said. Its breaks count in its own text. */
interface SpokenLine extends MarkedText {
  tags: InlineTag[];
  /** Each syllable as spoken, with the level of the break after it. */
  syllables: [pinyin: string, level: number][];
}

const HASHES = ["", "#1", "#2", "#3", "#4"];
const AISHELL3 = ["", "%", "$", "$", "$"];

/** Writes `#1` to `#4` into a text. Outside the `kept` spans, a `#` that would be read as a mark is written `＃`. */
function insertMarks({ text, breaks }: MarkedText, kept: readonly InlineTag[]): string {
  let next = 0;
  const safe = text.replace(/#(?=[1-4])/g, (hash, at: number) => {
    while (next < kept.length && kept[next]!.end <= at) next++;
    return next < kept.length && kept[next]!.start <= at ? hash : "＃";
  });
  const pieces = breaks.map(
    ({ offset, level }, index) => safe.slice(breaks[index - 1]?.offset ?? 0, offset) + HASHES[level],
  );
  return pieces.join("") + safe.slice(breaks.at(-1)?.offset ?? 0);
}

/** Returns a function that takes, from items in ascending order, those that end by an offset. */
function taker<T>(items: readonly T[], endOf: (item: T) => number): (offset: number) => T[] {
  let next = 0;
  return (offset) => {
    const first = next;
    while (next < items.length && endOf(items[next]!) <= offset) next++;
    return items.slice(first, next);
  };
}

function withLevels(syllables: readonly Syllable[], breaks: readonly Break[]): SpokenLine["syllables"] {
  const breaksUpTo = taker(breaks, ({ offset }) => offset);
  return syllables.map(({ pinyin }, index) => {
    const following = breaksUpTo(syllables[index + 1]?.start ?? Infinity);
    return [pinyin, following.reduce((most, { level }) => Math.max(most, level), 0)];
  });
}

/** Takes some of its tags out of a text, and moves what follows them. */
function withoutTags(spoken: Spoken, isDropped: (tag: InlineTag) => boolean): Spoken {
  const dropped = spoken.tags.filter(isDropped);
  if (dropped.length === 0) return spoken;
  const mover = (): ((offset: number) => number) => {
    const droppedUpTo = taker(dropped, ({ end }) => end);
    let shift = 0;
    return (offset) => offset - (shift += droppedUpTo(offset).reduce((sum, { start, end }) => sum + end - start, 0));
  };
  const moved = <T extends InlineTag | Syllable>(spans: readonly T[], move = mover()): T[] =>
    spans.map((span) => ({ ...span, start: move(span.start), end: move(span.end) }));
  const move = mover();
  const pieces = [...dropped, undefined].map((tag, index) => spoken.text.slice(dropped[index - 1]?.end, tag?.start));
  return {
    text: pieces.join(""),
    breaks: spoken.breaks.map((found) => ({ ...found, offset: move(found.offset) })),
    tags: moved(spoken.tags.filter((tag) => !isDropped(tag))),
    syllables: moved(spoken.syllables ?? []),
  };
}

/** The lines of what is said, without the markup of SSML input, and without inline tags unless they are kept. */
function linesOf(spoken: Spoken, keepsTags: boolean): SpokenLine[] {
  const { text, breaks, tags, syllables = [] } = withoutTags(spoken, ({ markup }) => markup || !keepsTags);
  const breaksUpTo = taker(breaks, ({ offset }) => offset);
  const tagsUpTo = taker(tags, ({ end }) => end);
  const syllablesUpTo = taker(syllables, ({ end }) => end);
  return Array.from(text.matchAll(/(?<=^|\n)[^\n]*/g), ({ index: start, 0: line }) => {
    const end = start + line.length;
    const own = breaksUpTo(end);
    return {
      text: line.replace(/\r$/, ""),
      breaks: own.map((found) => ({ ...found, offset: found.offset - start })),
      tags: tagsUpTo(end).map((tag) => ({ start: tag.start - start, end: tag.end - start })),
      syllables: withLevels(syllablesUpTo(end), own),
    };
  });
}

const spaced = ({ syllables }: SpokenLine, marks: readonly string[]): string =>
  syllables.map(([pinyin, level]) => (marks[level] ? `${pinyin} ${marks[level]}` : pinyin)).join(" ");

/** The formats that hold one utterance to a line. `pinyin` says whether the text has syllables. */
const LINE_FORMATS = {
  baker: (line, pinyin) => insertMarks(line, line.tags) + (pinyin && line.text.trim() ? `\n\t${spaced(line, [])}` : ""),
  pinyin: (line) => spaced(line, HASHES),
  wetts: (line) => formatMarked(line, "wetts"),
  paddlespeech: (line) => formatMarked(line, "paddlespeech"),
  aishell3(line, pinyin) {
    const marked = formatMarked(line, "aishell3");
    return pinyin && marked ? `${spaced(line, AISHELL3)}|${marked}` : marked;
  },
} satisfies Record<string, (line: SpokenLine, pinyin: boolean) => string>;

export function formatLines(marked: Writable, format: keyof typeof LINE_FORMATS): string {
  const spoken = spokenOf(marked);
  if (format === "baker" && !spoken.spelled && !spoken.syllables) {
    // A document stays as it is even where it has a `#1` of its own, which may be a colour or a link's target.
    return insertMarks(marked, marked.spoken ? [{ start: 0, end: marked.text.length }] : findTags(marked.text));
  }
  if (format === "pinyin" && !spoken.syllables)
    throw new InputError("the format pinyin needs a prediction made with the option pinyin");
  const lines = linesOf(spoken, format === "baker");
  return lines.map((line) => LINE_FORMATS[format](line, spoken.syllables !== undefined)).join("\n");
}
