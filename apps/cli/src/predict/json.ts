import type { Chunk, Marked, Prediction, Section, Span } from "@yunlu/predictor";
import { joinSerialized, serialize, type Serialized, toJson } from "./json-join.ts";
import type { Row } from "./row.ts";

type Move = (offset: number) => number;

/** What JSON shows of a text, beside its breaks. */
export interface Findings extends Marked {
  sentences?: Prediction["sentences"] | undefined;
  chunks?: Chunk[] | undefined;
  requests?: string[] | undefined;
}

/** One line of JSON. */
export const jsonLine = (record: object): string => `${toJson(record)}\n`;

/** What is said is shown as its text and breaks alone, and the engine is not shown. */
export function shown<T extends Marked>(marked: T): object {
  const { spoken } = marked;
  return { ...marked, spoken: spoken && { text: spoken.text, breaks: spoken.breaks }, engine: undefined };
}

function movedSpan<T extends Pick<Span, "start" | "end">>(span: T, move: Move): T {
  const inner = ["phrases", "words"].flatMap((key) => {
    const parts = (span as Record<string, unknown>)[key] as Span[] | undefined;
    return parts ? [[key, parts.map((part) => movedSpan(part, move))]] : [];
  });
  return { ...span, start: move(span.start), end: move(span.end), ...Object.fromEntries(inner) };
}

const movedBreaks = (breaks: Marked["breaks"], move: Move): Marked["breaks"] =>
  breaks.map((found) => ({ ...found, offset: move(found.offset) }));

function recordOf(findings: Findings, move: Move, id?: Row["id"]): object {
  const { text, breaks, spoken, syllables, sentences, chunks, requests } = findings;
  return {
    text,
    breaks: movedBreaks(breaks, move),
    id,
    spoken: spoken && { text: spoken.text, breaks: spoken.breaks },
    syllables: syllables?.map((syllable) => movedSpan(syllable, move)),
    sentences: sentences?.map((sentence) => movedSpan(sentence, move)),
    chunks: chunks?.map((chunk) => shown({ ...chunk, start: move(chunk.start) })),
    requests,
  };
}

/** In a list or a delimited table, `text` is the whole record, other columns included, and offsets count in it. */
export function jsonRow({ before, after, id, cell, text: given }: Row, findings: Findings): string {
  const { text } = findings;
  const isAlone = cell !== undefined && !cell.locate;
  // With --marks the text has lost them, and so has another place in its cell.
  const isAsGiven = cell?.locate !== undefined && text === given;
  const move: Move = isAlone
    ? (offset) => offset
    : (offset) => before.length + (isAsGiven ? cell.locate!(offset) : offset);
  const whole = isAlone ? text : before + (isAsGiven ? cell.source : text) + after;
  return jsonLine(recordOf({ ...findings, text: whole }, move, id));
}

/** The record of a whole document. Its text comes before its breaks, so all sections wait, as bytes outside the heap. */
export function* jsonDocument(sections: Iterable<Section>, find: (section: Section) => Findings): Generator<string> {
  const records: Serialized[] = [];
  let spokenLength = 0;
  for (const section of sections) {
    const findings = find(section);
    const { spoken } = findings;
    if (spoken) findings.spoken = { ...spoken, breaks: movedBreaks(spoken.breaks, (offset) => spokenLength + offset) };
    spokenLength += spoken?.text.length ?? 0;
    records.push(serialize(recordOf(findings, (offset) => section.start + offset)));
  }
  yield* joinSerialized(records);
  yield "\n";
}
