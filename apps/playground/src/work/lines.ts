import type { Break, InlineTag, Marked, Spoken, Syllable } from "@yunlu/predictor";
import { findTags } from "@yunlu/text";
import { applyCorrections, type Edits } from "./corrections.ts";
import { applyReadings } from "./readings.ts";

/** What a model made of one line of plain text, or of a whole document. */
export interface Passage {
  marked: Marked;
  /** With `marked.spoken`: for each of its offsets, where a mark would stand in the user's text, or 0 for nowhere. */
  places?: Uint32Array | undefined;
}

/** A line of what is said, which is what the page draws and the user corrects. Its offsets count from its start. */
export interface Line {
  text: string;
  breaks: readonly Break[];
  tags?: readonly InlineTag[] | undefined;
  syllables?: readonly Syllable[] | undefined;
}

const movedBreaks = (breaks: readonly Break[], by: number): Break[] =>
  breaks.map((found) => ({ ...found, offset: found.offset + by }));

const movedSpan = <Span extends InlineTag | Syllable>(span: Span, by: number): Span => ({
  ...span,
  start: span.start + by,
  end: span.end + by,
});

/** The lines, which join with "\n" into what is said. A line end inside a tag parts nothing. */
export function linesOf({ marked: { text, breaks, spoken } }: Passage): Line[] {
  if (!spoken) return [{ text, breaks, tags: findTags(text) }];
  const lines: Line[] = [];
  const blanked = blankTags(spoken);
  const next = { breaks: 0, tags: 0, syllables: 0 };
  const take = <Item>(kind: keyof typeof next, items: readonly Item[], isIn: (item: Item) => boolean): Item[] => {
    const first = next[kind];
    while (next[kind] < items.length && isIn(items[next[kind]]!)) next[kind]++;
    return items.slice(first, next[kind]);
  };
  let from = 0;
  for (const { length } of blanked.split("\n")) {
    const to = from + length;
    const spans = <Span extends InlineTag | Syllable>(kind: "tags" | "syllables", all: readonly Span[]): Span[] =>
      take(kind, all, ({ end }) => end <= to).map((span) => movedSpan(span, -from));
    const own = take("breaks", spoken.breaks, ({ offset }) => offset <= to);
    lines.push({
      text: spoken.text.slice(from, to),
      breaks: movedBreaks(own, -from),
      tags: spans("tags", spoken.tags),
      syllables: spoken.syllables && spans("syllables", spoken.syllables),
    });
    from = to + 1;
  }
  return lines;
}

/** The text with spaces in place of its tags, which hold no gap and are not read aloud. */
export function blankTags({ text, tags = [] }: Pick<Line, "text" | "tags">): string {
  const pieces = tags.map(({ start, end }, at) => text.slice(tags[at - 1]?.end ?? 0, start) + " ".repeat(end - start));
  return pieces.join("") + text.slice(tags.at(-1)?.end ?? 0);
}

export function correctLine(line: Line, { corrections, readings }: Edits): Line {
  const { text, breaks, syllables } = line;
  return {
    ...line,
    breaks: applyCorrections(breaks, corrections.get(text)),
    syllables: syllables && applyReadings(text, syllables, readings.get(text)),
  };
}

/** A break inside a spelled-out number has no place in the user's text, and two may share one. */
function placedBreaks(breaks: readonly Break[], places: Uint32Array): Break[] {
  const placed = new Map<number, Break>();
  for (const found of breaks) {
    const offset = places[found.offset]!;
    if (offset > 0 && found.level > (placed.get(offset)?.level ?? 0)) placed.set(offset, { ...found, offset });
  }
  return [...placed.values()];
}

/** Corrected syllables start and end where the model's do, except between a syllable and its 儿. */
function placedSyllables(syllables: readonly Syllable[], { spoken, syllables: placed = [] }: Marked): Syllable[] {
  const starts = new Map(spoken!.syllables!.map(({ start }, index) => [start, placed[index]!.start]));
  const ends = new Map(spoken!.syllables!.map(({ end }, index) => [end, placed[index]!.end]));
  return syllables.map((syllable) => {
    const length = syllable.end - syllable.start;
    const start = starts.get(syllable.start) ?? ends.get(syllable.end)! - length;
    return { ...syllable, start, end: ends.get(syllable.end) ?? start + length };
  });
}

/** The prediction as it would be had the model agreed with the user, ready for any format. */
export function correctPassage(passage: Passage, edits: Edits): Marked {
  const { marked, places } = passage;
  if (!marked.spoken)
    return { ...marked, breaks: [...applyCorrections(marked.breaks, edits.corrections.get(marked.text))] };
  const lines = linesOf(passage);
  if (!lines.some(({ text }) => edits.corrections.has(text) || edits.readings.has(text))) return marked;
  const breaks: Break[] = [];
  const syllables: Syllable[] = [];
  let from = 0;
  for (const line of lines) {
    const corrected = correctLine(line, edits);
    for (const found of movedBreaks(corrected.breaks, from)) breaks.push(found);
    for (const syllable of corrected.syllables ?? []) syllables.push(movedSpan(syllable, from));
    from += line.text.length + 1;
  }
  const spoken: Spoken = { ...marked.spoken, breaks, ...(marked.syllables && { syllables }) };
  return {
    text: marked.text,
    breaks: placedBreaks(breaks, places!),
    spoken,
    ...(marked.syllables && { syllables: placedSyllables(syllables, marked) }),
  };
}
