/**
 * Binary search: the first index from `low` up to `high` for which `isPast` holds, or `high` if there is none. Once
 * `isPast` holds for an index, it must hold for all later ones.
 */
export function bisect(low: number, high: number, isPast: (index: number) => boolean): number {
  while (low < high) {
    const middle = (low + high - 1) >>> 1;
    if (isPast(middle)) high = middle;
    else low = middle + 1;
  }
  return low;
}

/** The index of the first item whose key is greater than `bound`, among items in ascending order of key. */
export function firstAfter<T>(items: ArrayLike<T>, bound: number, keyOf: (item: T) => number): number {
  return bisect(0, items.length, (index) => keyOf(items[index]!) > bound);
}

/**
 * The greatest count up to `most` that fits, or 0. It tries `firstTry` and then doubles, so the cost follows the answer
 * and not `most`.
 */
export function mostThatFit(most: number, firstTry: number, fits: (count: number) => boolean): number {
  let good = 0;
  while (good < most) {
    const count = Math.min(most, 2 * good + firstTry);
    if (!fits(count)) return bisect(good + 1, count, (fewer) => !fits(fewer)) - 1;
    good = count;
  }
  return good;
}
