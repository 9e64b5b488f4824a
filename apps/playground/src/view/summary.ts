import type { MarkedText, ModelCard } from "@yunlu/core";
import { counted } from "../dom.ts";
import type { Scene } from "./board.ts";

function countDifferences(first: MarkedText, second: MarkedText): number {
  const levels = new Map(first.breaks.map(({ offset, level }) => [offset, level]));
  const shared = second.breaks.filter(({ offset }) => levels.has(offset));
  const equal = shared.filter(({ offset, level }) => levels.get(offset) === level);
  return first.breaks.length + second.breaks.length - shared.length - equal.length;
}

const sum = (counts: readonly number[]): number => counts.reduce((total, count) => total + count, 0);

/** The whole text in a line: its pauses, its corrections and where the models part. */
export function summarise({ panes: [first, second], corrections, readings }: Scene): string {
  if (!first) return "No model is loaded.";
  const pauses = sum(first.lines.map(({ breaks }) => breaks.slice(0, -1).filter(({ level }) => level >= 2).length));
  const corrected = sum(
    first.lines.map(
      ({ text, syllables }) => (corrections.get(text)?.size ?? 0) + (syllables ? (readings.get(text)?.size ?? 0) : 0),
    ),
  );
  const differences = second && sum(first.lines.map((line, index) => countDifferences(line, second.lines[index]!)));
  return [
    counted(pauses, "pause"),
    corrected > 0 && counted(corrected, "correction"),
    differences !== undefined && counted(differences, "difference"),
  ]
    .filter(Boolean)
    .join(" · ");
}

/** What a model learnt from, and on what terms. */
export function provenance(name: string, { trainedOn }: ModelCard): string {
  const sources = new Set(trainedOn.map(({ name: source, terms }) => (terms ? `${source} (${terms})` : source)));
  return sources.size > 0 ? `${name}: trained on ${[...sources].join("; ")}.` : "";
}
