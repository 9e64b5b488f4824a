import type { Break } from "@yunlu/core";
import { isRewritten, sourceEnd, sourceStart, textOffset, type Unit, UnitReader } from "@yunlu/text";
import { findBreaks } from "../decide/breaks.ts";
import type { Marked, Spoken, Syllable } from "@yunlu/output";
import type { Script } from "./script.ts";
import type { Flow } from "./stages.ts";

/** A script that has passed through all the stages. */
export interface Passage extends Script {
  /** In `bare`. */
  breaks: Break[];
  /** The same, counted in `said`. */
  spoken: Spoken;
  /** The same, counted in the user's text. */
  marked: Marked;
}

const SPOKEN = /[\p{L}\p{N}]/gu;

/** Where, in the user's text, the character of `said` at an offset starts, and where the one before an offset ends. */
export const userStart = ({ source, said }: Script, offset: number): number =>
  sourceStart(source.document, sourceStart(said, offset));
export const userEnd = ({ source, said }: Script, offset: number): number =>
  sourceEnd(source.document, sourceEnd(said, offset));

/** A break between the syllables of one number, or of other rewritten text, has no place in the user's. */
function hasPlace(script: Script, bareOffset: number, saidOffset: number): boolean {
  const { source, said, bare } = script;
  if (!isRewritten(said, saidOffset) && !isRewritten(source.document, sourceEnd(said, saidOffset))) return true;
  SPOKEN.lastIndex = bareOffset;
  const next = SPOKEN.exec(bare.text)?.index;
  return next === undefined || userStart(script, sourceStart(bare, next)) >= userEnd(script, saidOffset);
}

/** Where a mark at an offset of `said` stands in the user's text, if it has a place there. */
export function userOffset(script: Script, offset: number): number | undefined {
  const isInside = Number.isInteger(offset) && offset >= 0 && offset <= script.said.text.length;
  return isInside && hasPlace(script, textOffset(script.bare, offset), offset) ? userEnd(script, offset) : undefined;
}

function userBreaks(script: Script, inBare: readonly Break[], inSaid: readonly Break[]): Break[] {
  const breaks: Break[] = [];
  inSaid.forEach((found, index) => {
    if (!hasPlace(script, inBare[index]!.offset, found.offset)) return;
    const offset = userEnd(script, found.offset);
    // Words that the document's reader added have no place of their own either.
    const last = breaks.at(-1);
    if (offset > (last?.offset ?? 0)) breaks.push({ ...found, offset });
    else if (last && found.level > last.level) breaks[breaks.length - 1] = { ...found, offset };
  });
  return breaks;
}

const respanned = ({ pinyin, citation }: Syllable, start: number, end: number): Syllable => ({
  start,
  end,
  pinyin,
  citation,
});

/** A syllable that starts inside a number has that number's span, even if a 儿 after the number is part of it. */
function userSyllables(script: Script, inSaid: readonly Syllable[]): Syllable[] {
  let last: Syllable | undefined;
  return inSaid.map((one) => {
    const start = userStart(script, one.start);
    last =
      last && start < last.end ? respanned(one, last.start, last.end) : respanned(one, start, userEnd(script, one.end));
    return last;
  });
}

/** Chooses the breaks and reads the syllables. A stream gives the `units` to be decided; by default all are. */
export function passageOf(script: Script, flow: Flow, units?: readonly Unit[]): Passage {
  const { source, said, tags, bare, folded, constraints } = script;
  let next = 0;
  const reader = units ? { next: () => units[next++] } : new UnitReader(folded, constraints);
  const breaks = findBreaks(flow.decider, folded, reader, flow.settings);
  const inSaid =
    tags.length === 0 ? breaks : breaks.map((found) => ({ ...found, offset: sourceEnd(bare, found.offset) }));
  const spoken: Spoken = { text: said.text, breaks: inSaid, tags };
  const isCopy = said.edits.length === 0 && source.document.edits.length === 0;
  const marked: Marked = { text: source.text, breaks: isCopy ? inSaid : userBreaks(script, breaks, inSaid) };
  if (flow.format || flow.findNumbers) marked.spoken = spoken;
  // A caller that edits one list of breaks should not find the other changed.
  if (marked.spoken && isCopy) spoken.breaks = inSaid.map((found) => ({ ...found }));
  if (flow.findNumbers) spoken.spelled = true;
  if (flow.pinyin) {
    const read = flow.pinyin.read(script, breaks);
    spoken.syllables =
      tags.length === 0
        ? read
        : read.map((one) => respanned(one, sourceStart(bare, one.start), sourceEnd(bare, one.end)));
    marked.syllables = userSyllables(script, spoken.syllables);
  }
  if (flow.settings.engine !== undefined) marked.engine = flow.settings.engine;
  const { elements, readings, plainOnes } = script;
  return { source, said, tags, elements, bare, folded, constraints, readings, plainOnes, breaks, spoken, marked };
}
