import type { Column } from "./columns.ts";
import { sum } from "./tree.ts";

/** The best way to part a node's rows by one feature. */
export interface Partition {
  /** The fall in Gini impurity, weighted by rows. */
  gain: number;
  /** The codes on each side. For a numeric feature they ascend, and `yes` has the lower ones. */
  yes: number[];
  no: number[];
  yesRows: number;
}

/** With more than two classes, every subset of this many categories or fewer is tried. */
const EXHAUSTIVE_CATEGORIES = 8;
/** A gain below this is rounding error. */
const NO_GAIN = 1e-9;

/** Finds splits on one column, reusing its histogram from node to node. */
export class SplitFinder {
  readonly #column: Column;
  readonly #labels: Int32Array;
  readonly #classes: number;
  readonly #stopSize: number;
  /** [code × class] and [code]; all zero between calls. */
  readonly #histogram: Int32Array;
  readonly #sizes: Int32Array;

  constructor(column: Column, labels: Int32Array, classes: number, stopSize: number) {
    this.#column = column;
    this.#labels = labels;
    this.#classes = classes;
    this.#stopSize = stopSize;
    this.#histogram = new Int32Array(column.values.length * classes);
    this.#sizes = new Int32Array(column.values.length);
  }

  /** `counts` are the class counts of `rows`. Undefined if no split gains and leaves the stop size on both sides. */
  find(rows: Int32Array, counts: readonly number[]): Partition | undefined {
    const present = this.#count(rows);
    let best: Partition | undefined;
    for (const order of present.length > 1 ? this.#orders(present) : []) {
      const found = this.#bestCut(order, counts);
      if (found && found.gain > (best?.gain ?? 0)) best = found;
    }
    for (const code of present) {
      this.#sizes[code] = 0;
      this.#histogram.fill(0, code * this.#classes, (code + 1) * this.#classes);
    }
    return best;
  }

  /** Fills the histogram, and returns the codes that occur, ascending. */
  #count(rows: Int32Array): number[] {
    const { codes } = this.#column;
    const [histogram, sizes, labels, classes] = [this.#histogram, this.#sizes, this.#labels, this.#classes];
    const present: number[] = [];
    for (let index = 0; index < rows.length; index++) {
      const row = rows[index]!;
      const code = codes[row]!;
      if (sizes[code]!++ === 0) present.push(code);
      histogram[code * classes + labels[row]!]!++;
    }
    return present.sort((a, b) => a - b);
  }

  /**
   * Orders of the codes whose prefixes are the candidate subsets. With two classes the best subset is a prefix in order
   * of class share (Breiman's theorem). With more classes and many categories, each class's order is a heuristic.
   */
  #orders(present: number[]): number[][] {
    if (this.#column.numeric) return [present];
    if (this.#classes > 2 && present.length <= EXHAUSTIVE_CATEGORIES) {
      return Array.from({ length: 2 ** (present.length - 1) - 1 }, (_, subset) => {
        const side = (bit: number): number[] => present.filter((_, index) => (((subset + 1) >> index) & 1) === bit);
        return [...side(1), ...side(0)];
      });
    }
    return Array.from({ length: this.#classes === 2 ? 1 : this.#classes }, (_, label) => {
      const share = (code: number): number => this.#histogram[code * this.#classes + label]! / this.#sizes[code]!;
      return present.toSorted((a, b) => share(a) - share(b));
    });
  }

  /** n · Gini = n − Σ count² / n, so the gain is the rise in Σ count² / n. */
  #bestCut(order: number[], counts: readonly number[]): Partition | undefined {
    const total = sum(counts);
    const before = sum(counts.map((count) => count * count)) / total;
    const taken = counts.map(() => 0);
    let [rows, gain, cut, yesRows] = [0, NO_GAIN, 0, 0];
    for (let index = 0; index < order.length - 1; index++) {
      const code = order[index]!;
      rows += this.#sizes[code]!;
      let yesSquares = 0;
      let noSquares = 0;
      for (let label = 0; label < this.#classes; label++) {
        const yes = (taken[label]! += this.#histogram[code * this.#classes + label]!);
        const no = counts[label]! - yes;
        yesSquares += yes * yes;
        noSquares += no * no;
      }
      if (rows < this.#stopSize || total - rows < this.#stopSize) continue;
      const here = yesSquares / rows + noSquares / (total - rows) - before;
      if (here > gain) [gain, cut, yesRows] = [here, index + 1, rows];
    }
    return cut ? { gain, yes: order.slice(0, cut), no: order.slice(cut), yesRows } : undefined;
  }
}
