/** p(break | previous) at one juncture, after no break and after a break. A chain starts after a break. */
export type Transition = readonly [afterJoin: number, afterBreak: number];

/** The labels (1 for a break) that maximise Π p(a[i] | a[i − 1]). Ties go to no break. */
export function viterbi(chain: readonly Transition[]): number[] {
  // best[a] is the log-probability of the best path that ends in a; from[2i + a] is that path's label at i − 1.
  let best = [-Infinity, 0];
  const from = new Uint8Array(2 * chain.length);
  chain.forEach((transition, at) => {
    const before = best;
    best = [0, 1].map((label) => {
      const via = (previous: 0 | 1): number =>
        before[previous]! + Math.log(label ? transition[previous] : 1 - transition[previous]);
      const [viaJoin, viaBreak] = [via(0), via(1)];
      from[2 * at + label] = Number(viaBreak > viaJoin);
      return Math.max(viaJoin, viaBreak);
    });
  });
  const labels = chain.map(() => 0);
  for (let at = chain.length - 1, label = Number(best[1]! > best[0]!); at >= 0; at--) {
    labels[at] = label;
    label = from[2 * at + label]!;
  }
  return labels;
}

/** P(a[i] = break) over all paths. Each factor sums to 1, so the forward pass alone gives it. */
export function marginals(chain: readonly Transition[]): number[] {
  let chance = 1;
  return chain.map(([afterJoin, afterBreak]) => (chance = afterJoin + chance * (afterBreak - afterJoin)));
}
