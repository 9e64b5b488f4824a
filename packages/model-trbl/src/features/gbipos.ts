import { type } from "arktype";
import { columnOf, type Row } from "./catalogue.ts";

/** [boundaries, junctures] */
const counts = type(["number.integer >= 0", "number.integer >= 0"]);

/** Keyed by "left right"; the space keeps a tag from naming a property that every object has. */
export const bigramsSchema = type({ byPair: { "[string]": counts }, overall: counts });
export type Bigrams = typeof bigramsSchema.infer;

const [LEFT, RIGHT, GBIPOS] = ["Pos2", "Pos3", "Gbipos"].map(columnOf) as [number, number, number];
const keyOf = (row: Row): string => `${row[LEFT]} ${row[RIGHT]}`;

export function countBigrams(examples: Iterable<{ row: Row; boundary: boolean }>): Bigrams {
  const bigrams: Bigrams = { byPair: {}, overall: [0, 0] };
  for (const { row, boundary } of examples) {
    for (const cell of [(bigrams.byPair[keyOf(row)] ??= [0, 0]), bigrams.overall]) {
      cell[0] += Number(boundary);
      cell[1]++;
    }
  }
  return bigrams;
}

/** Sets a row's Gbipos: boundaries over occurrences of its POS pair, or the overall rate for a pair never seen. */
export function fillGbipos(row: Row, { byPair, overall }: Bigrams): void {
  const [boundaries, all] = byPair[keyOf(row)] ?? overall;
  row[GBIPOS] = all ? Math.round((1000 * boundaries) / all) / 1000 : 0;
}
