import { InputError, type Utterance, type Word } from "@yunlu/core";
import { alignBreaks, type Segmented, wordLength } from "@yunlu/lexical";
import { type } from "arktype";

/** [junctures without a break, all junctures] */
const counts = type(["number.integer >= 0", "number.integer > 0"]).narrow(
  ([joined, all], context) => joined <= all || context.mustBe("a part and its whole"),
);
type Counts = [number, number];

export const tablesSchema = type({ byPos: { "[string]": counts }, byLength: { "[string]": counts }, overall: counts });

/** How often two neighbouring words join, keyed by "left right". */
export interface JoinTables {
  byPos: Record<string, Counts>;
  byLength: Record<string, Counts>;
  overall: Counts;
}

/** The paper's Table II stops here; longer words count as this long. */
const LONGEST = 4;

const posKey = (left: Word, right: Word): string => `${left.pos} ${right.pos}`;
const lengthKey = (left: Word, right: Word): string =>
  `${Math.min(wordLength(left), LONGEST)} ${Math.min(wordLength(right), LONGEST)}`;

/** Counts the junctures that a model has to decide: those without a pause mark. */
export function countJoins(utterances: readonly Segmented<Utterance>[]): JoinTables {
  const tables: JoinTables = { byPos: {}, byLength: {}, overall: [0, 0] };
  for (const { words, breaks } of utterances) {
    const { junctures, levels } = alignBreaks(words, breaks);
    junctures.forEach((juncture, index) => {
      if (juncture.pause) return;
      const [left, right] = [words[juncture.left]!, words[juncture.right]!];
      const byPos = (tables.byPos[posKey(left, right)] ??= [0, 0]);
      const byLength = (tables.byLength[lengthKey(left, right)] ??= [0, 0]);
      for (const cell of [byPos, byLength, tables.overall]) {
        if (levels[index] === 0) cell[0]++;
        cell[1]++;
      }
    });
  }
  const [joined, all] = tables.overall;
  if (joined === 0 || joined === all) {
    throw new InputError(
      "too little data to train probability: it needs adjacent words both with and without a break between",
    );
  }
  return tables;
}

/** Formula 2: P(join | POS0, POS1) · P(join | len0, len1). A pair never seen takes the overall rate. */
export function joinScore(tables: JoinTables, left: Word, right: Word): number {
  const rate = ([joined, all]: Counts = tables.overall): number => joined / all;
  return rate(tables.byPos[posKey(left, right)]) * rate(tables.byLength[lengthKey(left, right)]);
}

export function describeTables(tables: JoinTables): string {
  const list = (table: Record<string, Counts>): string[] =>
    Object.entries(table)
      .sort(([, a], [, b]) => b[1] - a[1])
      .map(([key, [joined, all]]) => `  ${key.padEnd(10)} ${(joined / all).toFixed(3)}  (${joined}/${all})`);
  return ["P(join | len0, len1)", ...list(tables.byLength), "", "P(join | POS0, POS1)", ...list(tables.byPos)].join(
    "\n",
  );
}
