import { SLOTS, type TableLayout, writeLookups } from "./features.ts";
import type { Arena } from "./kernels.ts";
import { unitCount, type Units } from "./units.ts";

/** The longest sequence that the network is given. */
export const LONGEST_SEQUENCE = 128;

/** Sequences laid out for the LSTM kernels: longest first, step by step, one row for each unit. */
export class Batch {
  readonly capacity: number;
  /** [rows × SLOTS] table rows. */
  readonly lookups: number;
  /** The row of each row's next unit, or -1. */
  readonly next: number;
  /** The first row of each step, and the number of rows. */
  readonly starts: number;
  rows = 0;
  steps = 0;
  readonly #table: TableLayout;
  readonly #starts = new Int32Array(LONGEST_SEQUENCE + 1);
  #ranks: number[] = [];

  constructor(arena: Arena, table: TableLayout, capacity: number) {
    this.#table = table;
    this.capacity = capacity;
    this.lookups = arena.take(capacity * SLOTS);
    this.next = arena.take(capacity);
    this.starts = arena.take(LONGEST_SEQUENCE + 1);
  }

  /** The row of a unit of one of the sequences last loaded. */
  rowOf(sequence: number, unit: number): number {
    return this.#starts[unit]! + this.#ranks[sequence]!;
  }

  load(sequences: readonly Units[], memory: Int32Array): void {
    const lengths = sequences.map(unitCount);
    const order = lengths.map((_, index) => index).sort((a, b) => lengths[b]! - lengths[a]!);
    this.#ranks = [...order];
    order.forEach((sequence, rank) => (this.#ranks[sequence] = rank));
    this.steps = lengths[order[0]!] ?? 0;
    if (this.steps > LONGEST_SEQUENCE) throw new RangeError(`a sequence of ${this.steps} units is too long`);
    for (let step = 0, running = order.length; step < this.steps; step++) {
      while (lengths[order[running - 1]!]! <= step) running--;
      this.#starts[step + 1] = this.#starts[step]! + running;
    }
    this.rows = this.#starts[this.steps]!;
    if (this.rows > this.capacity) throw new RangeError(`a batch of ${this.rows} units is too large`);
    memory.set(this.#starts, this.starts / 4);
    sequences.forEach((units, sequence) => {
      writeLookups(units, this.#table, memory, (unit) => this.lookups / 4 + this.rowOf(sequence, unit) * SLOTS);
      for (let unit = 0; unit < lengths[sequence]!; unit++) {
        memory[this.next / 4 + this.rowOf(sequence, unit)] =
          unit + 1 < lengths[sequence]! ? this.rowOf(sequence, unit + 1) : -1;
      }
    });
  }
}
