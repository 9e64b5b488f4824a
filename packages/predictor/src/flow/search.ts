/** The index of the first item whose key is greater than `bound`, among items in ascending order of key. */
export function firstAfter<T>(items: readonly T[], bound: number, keyOf: (item: T) => number): number {
  let low = 0;
  for (let high = items.length; low < high;) {
    const middle = (low + high) >>> 1;
    if (keyOf(items[middle]!) > bound) high = middle;
    else low = middle + 1;
  }
  return low;
}
