// The stages, in order. Start reading here; stages/types.ts describes what passes between them.
import { type Unit, UnitReader } from "@yunlu/text";
import { findBreaks } from "./decide/breaks.ts";
import { mapBack } from "./results/map-back.ts";
import { replaceAliases } from "./stages/aliases.ts";
import { readInput } from "./stages/document.ts";
import { spellNumbers } from "./stages/numbers.ts";
import { findInlineTags } from "./stages/rewrite.ts";
import { removeTags, toSpoken } from "./stages/texts.ts";
import type { Document, Draft, Notable, Passage, Pipeline, Texts } from "./stages/types.ts";

/** A stream runs the same stages on the start of what it has not yet emitted. */
export function run(text: string, pipeline: Pipeline): Passage {
  const document = readInput(text, pipeline);
  pipeline.warnOfMarks(document.content.text);
  const draft = normalize(document, pipeline);
  return analyze(textsOf(draft, document, pipeline), pipeline);
}

/** The stages that rewrite the text. No number is read across the end of a stream's context. */
export function normalize(document: Document, pipeline: Pipeline, contextLength = 0): Draft {
  const tagged = findInlineTags(document);
  const withAliases = pipeline.pinyin ? replaceAliases(tagged) : tagged;
  const withCharacters = pipeline.engine?.takeTags(withAliases, pipeline.settings.engine!.toLowerCase()) ?? withAliases;
  const withoutReadings = pipeline.takeNotes?.(withCharacters) ?? withCharacters;
  return spellNumbers(withoutReadings, pipeline, contextLength);
}

/** From here on, no stage knows what kind of document it was or what was rewritten. */
export function textsOf(draft: Draft, document: Document, { settings }: Pipeline): Texts {
  return { spoken: toSpoken(draft, document), untagged: removeTags(draft, settings) };
}

/** A stream gives the `units` to be decided; by default all are. */
export function analyze(texts: Texts, pipeline: Pipeline, units?: readonly Unit[]): Passage {
  const { folded, constraints } = texts.untagged;
  let next = 0;
  const reader = units ? { next: () => units[next++] } : new UnitReader(folded, constraints);
  const breaks = findBreaks(pipeline.decider, folded, reader, pipeline.settings);
  const notable: Notable[] = [];
  const syllables = pipeline.pinyin?.read(texts, breaks, notable);
  const readings = pipeline.engine?.listReadings(texts.untagged, breaks, syllables && notable);
  return mapBack(texts, { breaks, syllables, readings }, pipeline);
}
