import type { Chunk, Marked, Prediction, Span } from "@yunlu/predictor";
import type { Row } from "./row.ts";

type Move = (offset: number) => number;

/** What JSON shows of a text, beside its breaks. */
export interface Findings extends Marked {
  sentences?: Prediction["sentences"] | undefined;
  chunks?: Chunk[] | undefined;
  requests?: string[] | undefined;
}

/** A break in JSON has only its offset, level and probability. */
const withoutWeak = (key: string, value: unknown): unknown => (key === "weak" ? undefined : value);

/** One line of JSON. */
export function jsonLine(record: object): string {
  // Some readers take these for line ends.
  const json = JSON.stringify(record, withoutWeak).replace(
    /[\u0085\u2028\u2029]/g,
    (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`,
  );
  return `${json}\n`;
}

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

/** In a list or a delimited table, `text` is the whole record, other columns included, and offsets count in it. */
export function jsonRow({ before, after, id, cell, text: given }: Row, findings: Findings): string {
  const { text, breaks, spoken, syllables, sentences, chunks, requests } = findings;
  const isAlone = cell !== undefined && !cell.locate;
  // With --marks the text has lost them, and so has another place in its cell.
  const isAsGiven = cell?.locate !== undefined && text === given;
  const move: Move = isAlone
    ? (offset) => offset
    : (offset) => before.length + (isAsGiven ? cell.locate!(offset) : offset);
  return jsonLine({
    text: isAlone ? text : before + (isAsGiven ? cell.source : text) + after,
    breaks: breaks.map((found) => ({ ...found, offset: move(found.offset) })),
    id,
    spoken: spoken && { text: spoken.text, breaks: spoken.breaks },
    syllables: syllables?.map((syllable) => movedSpan(syllable, move)),
    sentences: sentences?.map((sentence) => movedSpan(sentence, move)),
    chunks: chunks?.map((chunk) => shown({ ...chunk, start: move(chunk.start) })),
    requests,
  });
}
