import type { Syllable } from "@yunlu/output";
import { isRewritten, sourceEnd, sourceStart, textOffset } from "@yunlu/text";
import type { BreakAt, Findings, Passage, Pipeline, Texts } from "../stages/types.ts";
import type { SpokenOffset, UserOffset } from "../stages/types.ts";

const SPOKEN = /[\p{L}\p{N}]/gu;

/** A break between the syllables of one number, or of other rewritten text, has no place in the user's. */
function hasPlace({ spoken, untagged }: Texts, offset: SpokenOffset): boolean {
  if (!isRewritten(spoken, offset)) return true;
  SPOKEN.lastIndex = textOffset(untagged, offset);
  const next = SPOKEN.exec(untagged.text)?.index;
  return next === undefined || sourceStart(spoken, sourceStart(untagged, next)) >= sourceEnd(spoken, offset);
}

/** Where a mark stands in the user's text, if it has a place there. */
export function userOffset(texts: Texts, offset: SpokenOffset): UserOffset | undefined {
  const isInside = Number.isInteger(offset) && offset >= 0 && offset <= texts.spoken.text.length;
  return isInside && hasPlace(texts, offset) ? sourceEnd(texts.spoken, offset) : undefined;
}

function userBreaks(texts: Texts, inSpoken: readonly BreakAt<SpokenOffset>[]): BreakAt<UserOffset>[] {
  const breaks: BreakAt<UserOffset>[] = [];
  for (const found of inSpoken) {
    const offset = userOffset(texts, found.offset);
    if (offset === undefined) continue;
    // Words that the document's reader added have no place of their own either.
    const last = breaks.at(-1);
    if (offset > (last?.offset ?? 0)) breaks.push({ ...found, offset });
    else if (last && found.level > last.level) breaks[breaks.length - 1] = { ...found, offset };
  }
  return breaks;
}

const moved = ({ pinyin, citation }: Syllable, start: number, end: number): Syllable => ({
  start,
  end,
  pinyin,
  citation,
});

/** A syllable that starts inside a number has that number's span, even if a 儿 after the number is part of it. */
function userSyllables({ spoken }: Texts, inSpoken: readonly Syllable[]): Syllable[] {
  let last: Syllable | undefined;
  return inSpoken.map((one) => {
    const start = sourceStart(spoken, one.start);
    last = last && start < last.end ? moved(one, last.start, last.end) : moved(one, start, sourceEnd(spoken, one.end));
    return last;
  });
}

/** The last stage: counts what the models found in the spoken text and in the user's. */
export function mapBack(texts: Texts, { breaks, syllables, readings }: Findings, pipeline: Pipeline): Passage {
  const { spoken, untagged } = texts;
  const { text, tags } = spoken;
  const inSpoken: Passage["inSpoken"] = {
    text,
    breaks:
      tags.length === 0
        ? (breaks as BreakAt<number>[])
        : breaks.map((found) => ({ ...found, offset: sourceEnd(untagged, found.offset) })),
    tags,
  };
  if (readings?.length)
    inSpoken.readings = readings.map((one) => ({
      ...one,
      start: sourceStart(untagged, one.start),
      end: sourceEnd(untagged, one.end),
    }));
  const isRewriting = (pipeline.format ?? pipeline.findNumbers ?? inSpoken.readings) !== undefined;
  // With `spoken` each list is a copy, since a caller that edits one should not find the other changed.
  const marked: Passage["marked"] = isRewriting
    ? { text: spoken.source, breaks: userBreaks(texts, inSpoken.breaks), spoken: inSpoken }
    : { text: spoken.source, breaks: inSpoken.breaks as BreakAt<number>[] };
  if (pipeline.findNumbers) inSpoken.spelled = true;
  if (syllables) {
    inSpoken.syllables =
      tags.length === 0
        ? syllables
        : syllables.map((one) => moved(one, sourceStart(untagged, one.start), sourceEnd(untagged, one.end)));
    marked.syllables = userSyllables(texts, inSpoken.syllables);
  }
  if (pipeline.settings.engine !== undefined) marked.engine = pipeline.settings.engine;
  return { spoken, untagged, breaks, inSpoken, marked };
}
