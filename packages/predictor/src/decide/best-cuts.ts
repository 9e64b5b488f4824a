/** What the length of a stretch between two pauses costs, in log odds. Lengths are in syllables. */
export interface Lengths {
  /** A stretch that a new pause leaves shorter than this costs `perMissing` for each syllable. */
  shortest: number;
  perMissing: number;
  /** A stretch longer than this costs `perExtra` for each syllable. */
  longest: number;
  perExtra: number;
}

/** A place for a pause: the syllables before it, and the log odds by which it passes its threshold. */
export interface Cut {
  at: number;
  gain: number;
}

/**
 * The cuts of a stretch whose gains, less the costs of the pieces, have the greatest sum:
 * best[j] = gain[j] + max over i < j of (best[i] - cost(at[j] - at[i])), from the stretch's start to its end.
 */
export function bestCuts<T extends Cut>(cuts: readonly T[], length: number, lengths: Lengths): T[] {
  const { shortest, perMissing, longest, perExtra } = lengths;
  const cost = (size: number): number =>
    size < shortest ? perMissing * (shortest - size) : perExtra * Math.max(size - longest, 0);
  const best: number[] = [];
  const before: number[] = [];
  for (let last = 0; last <= cuts.length; last++) {
    const at = cuts[last]?.at ?? length;
    // A whole stretch is not short by any choice of ours.
    let sum = last === cuts.length && at < shortest ? 0 : -cost(at);
    let from = -1;
    for (let other = 0; other < last; other++) {
      const through = best[other]! - cost(at - cuts[other]!.at);
      if (through > sum) [sum, from] = [through, other];
    }
    best.push(sum + (cuts[last]?.gain ?? 0));
    before.push(from);
  }
  const chosen: T[] = [];
  for (let cut = before[cuts.length]!; cut >= 0; cut = before[cut]!) chosen.push(cuts[cut]!);
  return chosen.reverse();
}
