import { CLASSES } from "./architecture.ts";
import { Batch, LONGEST_SEQUENCE } from "./batch.ts";
import { SLOTS } from "./features.ts";
import { Forward, Weights } from "./forward.ts";
import { PLAIN_KERNELS } from "./kernels.generated.ts";
import { Arena, type Machine, startMachine } from "./kernels.ts";
import type { StoredNetwork } from "./payload.ts";
import type { RowWriter } from "./quantise.ts";
import { sentenceSpans, sliceUnits, unitCount, type Units } from "./units.ts";

/** Levels 0 to 3. */
export const LEVELS = 4;
/** Rows in a batch: enough to reuse each weight many times, few enough to stay in the cache. */
const CAPACITY = 256;
/** Units of context on each side of a window of a long sentence. */
const MARGIN = 16;

/** Units [start, end) are read, and the answers for [from, to) are kept. */
type Window = Record<"start" | "end" | "from" | "to", number>;

type Source = Pick<StoredNetwork, "architecture" | "table" | "writeWeights"> &
  Partial<Pick<StoredNetwork, "writeLazily">>;

/** Each sentence is read by itself, and a long one in overlapping windows. */
function* windowsOf(units: Units): Generator<Window> {
  for (const [first, last] of sentenceSpans(units)) {
    for (let from = first; from < last;) {
      const start = Math.max(first, from - MARGIN);
      const end = Math.min(last, start + LONGEST_SEQUENCE);
      const to = end === last ? last : end - MARGIN;
      yield { start, end, from, to };
      from = to;
    }
  }
}

/** Runs a network on one thread, in a fixed amount of memory. */
export class Engine {
  readonly #machine: Machine;
  readonly #forward: Forward;
  readonly #writeRow: RowWriter | undefined;

  private constructor(machine: Machine, forward: Forward, writeRow: RowWriter | undefined) {
    this.#writeRow = writeRow;
    this.#machine = machine;
    this.#forward = forward;
  }

  static async start({ architecture, table, writeWeights, writeLazily }: Source): Promise<Engine> {
    const arena = new Arena();
    const weights = new Weights(arena, architecture);
    const forward = new Forward(arena, weights, new Batch(arena, table, CAPACITY));
    const machine = await startMachine(PLAIN_KERNELS, arena.size);
    const out = machine.floats.subarray(weights.address / 4, weights.address / 4 + architecture.size);
    const bytes = new Uint8Array(out.buffer);
    const writeRow = writeLazily?.(out, (at, values, step) => {
      bytes.set(values, forward.scratch);
      machine.kernels.dequantise(weights.address + 4 * at, forward.scratch, values.length, step);
    });
    if (!writeRow) writeWeights(out);
    weights.pack(machine.kernels);
    return new Engine(machine, forward, writeRow);
  }

  /** [units × LEVELS]: the network's uncalibrated chance of each level after each unit. */
  chances(units: Units): Float32Array {
    const chances = new Float32Array(unitCount(units) * LEVELS);
    let waiting: Window[] = [];
    let rows = 0;
    for (const window of windowsOf(units)) {
      if (rows + window.end - window.start > CAPACITY) {
        this.#answer(units, waiting, chances);
        [waiting, rows] = [[], 0];
      }
      waiting.push(window);
      rows += window.end - window.start;
    }
    if (rows) this.#answer(units, waiting, chances);
    return chances;
  }

  #answer(units: Units, windows: readonly Window[], chances: Float32Array): void {
    const { kernels, floats, integers } = this.#machine;
    const { batch, logits } = this.#forward;
    batch.load(
      windows.map(({ start, end }) => sliceUnits(units, start, end)),
      integers,
    );
    const writeRow = this.#writeRow;
    const first = batch.lookups >> 2;
    if (writeRow)
      for (let slot = first, end = first + batch.rows * SLOTS; slot < end; slot++) writeRow(integers[slot]!);
    this.#forward.run(kernels);
    kernels.softmax(logits, batch.rows, CLASSES, 1);
    for (let sequence = 0; sequence < windows.length; sequence++) {
      const { start, from, to } = windows[sequence]!;
      for (let unit = from; unit < to; unit++) {
        const row = (logits >> 2) + batch.rowOf(sequence, unit - start) * CLASSES;
        const total = floats[row]! + floats[row + 1]! + floats[row + 2]! + floats[row + 3]!;
        for (let level = 0; level < LEVELS; level++) chances[unit * LEVELS + level] = floats[row + level]! / total;
      }
    }
  }
}

/** The log-odds of a break of `level` or higher after a unit. */
export function logOdds(chances: Float32Array, unit: number, level: number): number {
  let below = 0;
  let reached = 0;
  for (let other = 0; other < LEVELS; other++) {
    if (other < level) below += chances[unit * LEVELS + other]!;
    else reached += chances[unit * LEVELS + other]!;
  }
  return Math.log(reached / below);
}

export const logistic = (value: number): number => 1 / (1 + Math.exp(-value));
