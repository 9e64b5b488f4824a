import { readFileSync } from "node:fs";
import { expect } from "vitest";

const read = (name) =>
  readFileSync(new URL(name, import.meta.url), "utf8")
    .trim()
    .split("\n")
    .map((line) => JSON.parse(line));

/** Model-written texts, each with what must hold for it. */
export const CASES = read("real-text.jsonl");

export function expectCase(predictor, { text, whole = [], pause = [], noPause = [], sameBreaksAs, longestPhrase }) {
  const { text: returned, breaks } = predictor.predict(text);
  const levelAfter = (piece) => breaks.find(({ offset }) => offset === text.indexOf(piece) + piece.length)?.level ?? 0;
  expect(returned).toBe(text);
  for (const piece of [...whole, ...[...pause, ...noPause].map(([before]) => before)]) expect(text).toContain(piece);
  for (const piece of whole) {
    const start = text.indexOf(piece);
    expect(
      breaks.filter(({ offset }) => offset > start && offset < start + piece.length),
      piece,
    ).toEqual([]);
  }
  for (const [piece, level] of pause) expect(levelAfter(piece), piece).toBeGreaterThanOrEqual(level);
  for (const [piece, level] of noPause) expect(levelAfter(piece), piece).toBeLessThan(level);
  if (sameBreaksAs) expect(breaks).toEqual(predictor.predict(sameBreaksAs).breaks);
  if (longestPhrase) {
    const ends = breaks.filter(({ level }) => level >= 2).map(({ offset }) => offset);
    expect(Math.max(...ends.map((end, index) => end - (ends[index - 1] ?? 0)))).toBeLessThanOrEqual(longestPhrase);
  }
}
