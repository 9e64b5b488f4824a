import { sumTallies, type Tally } from "@yunlu/evaluation";
import { topKFor, type TopKTable } from "@yunlu/model-maxent";

/** The paper's table. Ours has the same length, and keeps the paper's K where dev cannot tell. */
const PAPER_TOP_K = [0, 0, 0, 0, 1, 1, 2, 2, 2, 3, 3, 3, 3, 3];

/** What the boundary of each rank adds, summed over the clauses of one length: gains[words][rank]. */
export type Gains = (readonly Pick<Tally, "hits" | "predicted">[] | undefined)[];

/** Small enough only to settle ties. */
const NEAR_PAPER = 1e-9;

/** The tally under a table; `base` is the tally of punctuation alone. */
export function tallyTable(gains: Gains, base: Tally, table: TopKTable): Tally {
  const taken = gains.flatMap((ranks, words) => ranks?.slice(0, topKFor(words, table)) ?? []);
  return sumTallies([base, ...taken.map(({ hits, predicted }) => ({ hits, predicted, gold: 0, total: 0 }))]);
}

const f1Of = ({ hits, predicted, gold }: Tally): number => (2 * hits) / (predicted + gold || 1);

/** The table with the most of 2 · hits − price · predicted, among those that never fall with length nor pass `most`. */
function bestAtPrice(gains: Gains, price: number, most: number): number[] {
  // leaders[k] is the best table so far whose last K is at most k.
  let leaders = [{ value: 0, table: [] as number[] }];
  PAPER_TOP_K.forEach((paper, index) => {
    const next: typeof leaders = [];
    for (let k = 0, worth = 0; k <= Math.min(index, most); k++) {
      const before = leaders[k] ?? leaders.at(-1)!;
      const value = before.value + worth - NEAR_PAPER * Math.abs(k - paper);
      next.push(k > 0 && next[k - 1]!.value >= value ? next[k - 1]! : { value, table: [...before.table, k] });
      const gain = gains[index + 1]?.[k];
      if (gain) worth += 2 * gain.hits - price * gain.predicted;
    }
    leaders = next;
  });
  return leaders.at(-1)!.table;
}

/**
 * The table with the highest F1, exactly. F1 is a ratio of two sums over clause lengths, so Dinkelbach's method applies:
 * price a prediction at the F1 so far, solve that, and repeat until the F1 stops rising.
 */
export function searchTopK(gains: Gains, base: Tally, wordsPerBreak: number): TopKTable {
  const firstPastTable = topKFor(PAPER_TOP_K.length + 1, { topK: [], wordsPerBreak });
  for (let price = 0; ;) {
    const table = { topK: bestAtPrice(gains, price, firstPastTable), wordsPerBreak };
    const f1 = f1Of(tallyTable(gains, base, table));
    if (f1 <= price) return table;
    price = f1;
  }
}
