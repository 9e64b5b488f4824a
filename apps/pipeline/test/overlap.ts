// Finds test cases, and their phrases, in training data.
import { fold } from "@yunlu/text";

export interface Case {
  text: string;
  /** Words that the case takes to be unknown to the model. */
  unseen?: string[];
}

export interface TrainingItem {
  /** File and line. */
  place: string;
  text: string;
  /** A phrase was written for one character. A word may also be a whole list of them, without spaces. */
  kind: "sentence" | "phrase" | "word";
}

/** Shorter runs of Han characters are shared by chance. */
const SHARED_RUN = { sentence: 7, phrase: 5, word: 7 };
/** A phrase or a case this long counts when the other side holds all of it. */
const WHOLE = 4;

const hanRuns = (text: string): string[] => fold(text).match(/\p{sc=Han}+/gu) ?? [];

function piecesOf(run: string, length: number): string[] {
  return Array.from({ length: run.length - length + 1 }, (_, start) => run.slice(start, start + length));
}

/** One line for each item that shares too much with a case. */
export function findOverlaps(cases: readonly Case[], items: readonly TrainingItem[]): string[] {
  const caseOf = new Map<string, string>();
  for (const { text } of cases)
    for (const run of hanRuns(text))
      for (const length of [WHOLE, ...Object.values(SHARED_RUN)])
        for (const piece of piecesOf(run, length)) caseOf.set(piece, text);
  const shortCases = cases
    .map(({ text }) => hanRuns(text).join(""))
    .filter(({ length }) => length > WHOLE && length < SHARED_RUN.sentence);
  const unseen = cases.flatMap((found) => found.unseen ?? []);

  return items.flatMap(({ place, text, kind }) => {
    const runs = hanRuns(text);
    const pieces = runs.flatMap((run) => piecesOf(run, SHARED_RUN[kind]));
    if (kind === "phrase" && runs.length === 1) pieces.push(...runs.filter(({ length }) => length === WHOLE));
    const shared = pieces.find((piece) => caseOf.has(piece));
    if (shared) return [`${place}: ${text} shares ${shared} with the case ${caseOf.get(shared)!.slice(0, 40)}`];
    const held = (kind === "word" ? unseen : shortCases).filter((word) => runs.some((run) => run.includes(word)));
    return held.map((word) => `${place}: ${text.slice(0, 40)} holds ${word}, which a case tests`);
  });
}
