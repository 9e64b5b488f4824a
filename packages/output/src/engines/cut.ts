import { InputError, mostThatFit } from "@yunlu/core";
import type { Part, Pause } from "../parts.ts";

/** A word with its punctuation and tags, and then its pause if it has one. */
type Word = Part[];

const pauseOf = (word: Word): Pause | undefined => word.findLast((part) => part.kind === "pause");

function wordsOf(parts: readonly Part[]): Word[] {
  const words: Word[] = [[]];
  for (const part of parts) {
    words.at(-1)!.push(part);
    if (part.kind === "pause" && !part.last) words.push([]);
  }
  return words;
}

/** The characters and tags of a word, each as a word of its own. */
function shatter(word: Word): Word[] {
  const atoms = word.flatMap((part): Part[] =>
    part.kind === "text" && !part.reading
      ? part.text.match(/\P{M}\p{M}{0,4}|\p{M}/gu)!.map((text) => ({ kind: "text", text }))
      : [part],
  );
  const words: Word[] = [];
  for (const atom of atoms) {
    if (atom.kind === "pause" && words.length > 0) words.at(-1)!.push(atom);
    else words.push([atom]);
  }
  return words;
}

/** How good a place to end a request: a sentence end, then any punctuation, then the stronger break. */
function merit(word: Word): number {
  const { level = 0, given = false, weak = false } = pauseOf(word) ?? {};
  return level === 4 ? 9 : level + (given ? 4 : weak ? -0.5 : 0);
}

/** Cuts parts into runs that fit, each at the last of its best breaks. A run is tried once those before it are taken. */
export function* cutToFit(parts: readonly Part[], fits: (parts: readonly Part[]) => boolean): Generator<Part[]> {
  let words = wordsOf(parts);
  for (let start = 0; start < words.length;) {
    const run = (count: number): Part[] => words.slice(start, start + count).flat();
    const room = mostThatFit(words.length - start, 16, (count) => fits(run(count)));
    if (room === 0) {
      const pieces = shatter(words[start]!);
      if (pieces.length < 2) throw new InputError("a tag or the voice's name is too long for one request");
      [words, start] = [pieces.concat(words.slice(start + 1)), 0];
      continue;
    }
    let count = room;
    if (start + room < words.length)
      for (let shorter = room - 1; shorter > 0; shorter--)
        if (merit(words[start + shorter - 1]!) > merit(words[start + count - 1]!)) count = shorter;
    yield run(count);
    start += count;
  }
}

/** The parts of each line. */
export function cutLines(parts: readonly Part[]): Part[][] {
  const lines: Part[][] = [[]];
  for (const part of parts) {
    lines.at(-1)!.push(part);
    if (part.kind === "pause" && !part.last && part.space.includes("\n")) lines.push([]);
  }
  return lines;
}
