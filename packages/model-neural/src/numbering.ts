/** A number, or a string of one or two UTF-16 units, as a 32-bit key. */
function packed(item: string | number): number | undefined {
  if (typeof item === "number") return item;
  const first = item.charCodeAt(0);
  if (!first || item.length > 2) return undefined;
  return item.length === 1 ? first : (first << 16) | item.charCodeAt(1);
}

/**
 * Numbers a list from 1. Most items sit in one flat hash table: the network pushes everything else out of the cache, and
 * with a `Map`, which misses it several times a look-up, numbering took a tenth of all prediction time.
 */
export class Numbering<T extends string | number> {
  /** [slots × 2]: a key and its number, which is 0 in a free slot. At most half are taken. */
  readonly #slots: Int32Array;
  readonly #shift: number;
  readonly #long = new Map<T, number>();

  constructor(items: ArrayLike<T>) {
    this.#shift = Math.clz32(2 * items.length + 1);
    this.#slots = new Int32Array(2 << (32 - this.#shift));
    for (let index = 0; index < items.length; index++) {
      const key = packed(items[index]!);
      if (key === undefined) {
        this.#long.set(items[index]!, index + 1);
        continue;
      }
      const at = this.#find(key);
      this.#slots[at] = key;
      this.#slots[at + 1] = index + 1;
    }
  }

  /** 0 for an item that is not in the list. */
  numberOf(item: T): number {
    const key = packed(item);
    return key === undefined ? (this.#long.get(item) ?? 0) : this.numberOfKey(key);
  }

  /** The same for a number, or for the code of a single UTF-16 unit. */
  numberOfKey(key: number): number {
    return this.#slots[this.#find(key) + 1]!;
  }

  /** Fibonacci hashing, then linear probing to the key or to a free slot. */
  #find(key: number): number {
    const slots = this.#slots;
    let at = 2 * (Math.imul(key, 0x9e3779b1) >>> this.#shift);
    while (slots[at + 1] && slots[at] !== (key | 0)) at = (at + 2) & (slots.length - 1);
    return at;
  }
}
