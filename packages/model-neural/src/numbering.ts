/** A number, or a string of one or two UTF-16 units, as a 32-bit key. */
function packed(item: string | number): number | undefined {
  if (typeof item === "number") return item;
  const first = item.charCodeAt(0);
  if (!first || item.length > 2) return undefined;
  return item.length === 1 ? first : (first << 16) | item.charCodeAt(1);
}

/** Filling the table takes as long as some hundred searches of a typed array, which is all that a short text needs. */
const MOST_SEARCHES = 300;

/**
 * Numbers a list from 1. Most items sit in one flat hash table: the network pushes everything else out of the cache, and
 * with a `Map`, which misses it several times a look-up, numbering took a tenth of all prediction time.
 */
export class Numbering<T extends string | number> {
  readonly #items: ArrayLike<T>;
  /** [slots × 2]: a key and its number, which is 0 in a free slot. At most half are taken. Empty until it is filled. */
  #slots = new Int32Array(0);
  readonly #shift: number;
  readonly #long = new Map<T, number>();
  #searches = 0;

  constructor(items: ArrayLike<T>) {
    this.#items = items;
    this.#shift = Math.clz32(2 * items.length + 1);
  }

  /** 0 for an item that is not in the list. */
  numberOf(item: T): number {
    const key = packed(item);
    if (key !== undefined) return this.numberOfKey(key);
    if (this.#slots.length === 0) this.#fill();
    return this.#long.get(item) ?? 0;
  }

  /** The same for a number, or for the code of a single UTF-16 unit. */
  numberOfKey(key: number): number {
    if (this.#slots.length === 0) {
      const items = this.#items;
      if (items instanceof Uint32Array && this.#searches++ < MOST_SEARCHES) return items.indexOf(key) + 1;
      this.#fill();
    }
    return this.#slots[this.#find(key) + 1]!;
  }

  #fill(): void {
    const items = this.#items;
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

  /** Fibonacci hashing, then linear probing to the key or to a free slot. */
  #find(key: number): number {
    const slots = this.#slots;
    let at = 2 * (Math.imul(key, 0x9e3779b1) >>> this.#shift);
    while (slots[at + 1] && slots[at] !== (key | 0)) at = (at + 2) & (slots.length - 1);
    return at;
  }
}
