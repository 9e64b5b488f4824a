import { Lexicon } from "@yunlu/lexical";
import type { StepCounts } from "./counts.ts";

const SHOWN = 40;
const TYPES = ["N", "B"] as const;

/** The commonest contexts with their unsmoothed share of boundaries. */
function boundaryTable(
  title: string,
  rows: StepCounts["rows"],
  name: (row: StepCounts["rows"][number]) => string,
): string[] {
  const table = new Map<string, [number, number]>();
  for (const row of rows) {
    const counts = table.get(name(row)) ?? [0, 0];
    counts[row[3]] += row[5];
    table.set(name(row), counts);
  }
  const lines = [...table]
    .map(([context, [joined, split]]) => ({ context, split, all: joined + split }))
    .sort((a, b) => b.all - a.all)
    .slice(0, SHOWN)
    .map(({ context, split, all }) => `  ${(split / all).toFixed(3)}  ${`${split}/${all}`.padEnd(13)} ${context}`);
  return ["", table.size > SHOWN ? `${title}, the commonest ${SHOWN} of ${table.size}` : title, ...lines];
}

export function describeCounts({ words, rows }: StepCounts, lexicalized: boolean): string {
  const { spellings } = new Lexicon(words);
  const word = (id: number): string => spellings[id]!.join("");
  const inner = rows.filter(([, , w1, , next]) => w1 !== Lexicon.EDGE && next !== Lexicon.EDGE);
  return [
    `${words.length} words in the lexicon, ${rows.length} kinds of step.`,
    "B is a prosodic word boundary, N a juncture without one, | the edge of a clause.",
    "Shares of B inside clauses, before smoothing:",
    ...boundaryTable("P(B | previous type)", inner, ([, t1]) => TYPES[t1]),
    ...boundaryTable("P(B | left word, right word)", inner, ([, , w1, , next]) => `${word(w1)} ${word(next)}`),
    ...(lexicalized
      ? boundaryTable(
          "P(B | previous juncture and its type)",
          inner,
          ([w2, t1, w1]) => `${word(w2)} ${TYPES[t1]} ${word(w1)}`,
        )
      : []),
  ].join("\n");
}
