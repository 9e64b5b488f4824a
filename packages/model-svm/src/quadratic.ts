import { type Problem, solveSvm, type SolverOptions } from "./solver.ts";

/** The non-zero features of one example. No name occurs twice. */
export type Row = readonly (readonly [name: string, value: number])[];

/** margin(x) = bias + Σ weight · x[i] · x[j] over the terms. Feature 0 is the constant 1, and i ≤ j. */
export interface QuadraticSvm {
  names: string[];
  terms: [i: number, j: number, weight: number][];
  bias: number;
}

const CONSTANT = "1";
const pairKey = (a: number, b: number): number => (a < b ? (b * (b + 1)) / 2 + a : (a * (a + 1)) / 2 + b);
const scale = (i: number, j: number): number => (i === j ? 1 : Math.SQRT2);
const rounded = (weight: number): number => Math.round(weight * 1e5) / 1e5;

/** Maps each x to φ(x) = (xi², √2 xi xj) with x0 = 1, so that φ(x) · φ(z) is exactly the kernel (x · z + 1)². */
function expand(rows: readonly Row[]): Omit<Problem, "signs"> & { names: string[]; pairs: [number, number][] } {
  const ids = new Map([[CONSTANT, 0]]);
  const columnOf = new Map<number, number>();
  const pairs: [number, number][] = [];
  const starts = new Int32Array(rows.length + 1);
  rows.forEach(({ length }, row) => (starts[row + 1] = starts[row]! + ((length + 1) * (length + 2)) / 2));
  const columns = new Int32Array(starts.at(-1)!);
  const values = new Float64Array(columns.length);
  let at = 0;
  for (const row of rows) {
    const [id, x] = [[0], [1]];
    for (const [name, value] of row) {
      if (!ids.has(name)) ids.set(name, ids.size);
      id.push(ids.get(name)!);
      x.push(value);
    }
    for (let a = 0; a < id.length; a++) {
      for (let b = a; b < id.length; b++) {
        const key = pairKey(id[a]!, id[b]!);
        let column = columnOf.get(key);
        if (column === undefined) {
          column = pairs.push([Math.min(id[a]!, id[b]!), Math.max(id[a]!, id[b]!)]) - 1;
          columnOf.set(key, column);
        }
        columns[at] = column;
        values[at++] = scale(a, b) * x[a]! * x[b]!;
      }
    }
  }
  return { dimension: pairs.length, starts, columns, values, names: [...ids.keys()], pairs };
}

/** Trains an SVM with the kernel (x · z + 1)², which sees every pair of features. True labels get positive margins. */
export function trainQuadratic(rows: readonly Row[], labels: readonly boolean[], options: SolverOptions): QuadraticSvm {
  const { names, pairs, ...matrix } = expand(rows);
  const { weights, bias } = solveSvm({ ...matrix, signs: Int8Array.from(labels, (yes) => (yes ? 1 : -1)) }, options);
  const terms = pairs.map(([i, j], column): [number, number, number] => [
    i,
    j,
    rounded(weights[column]! * scale(i, j)),
  ]);
  return { names, terms: terms.filter(([, , weight]) => weight !== 0), bias: rounded(bias) };
}

/** The SVM's decision function. A feature that training never saw adds nothing. */
export function marginOf({ names, terms, bias }: QuadraticSvm): (row: Row) => number {
  const ids = new Map(names.map((name, id) => [name, id]));
  const weights = new Map(terms.map(([i, j, weight]) => [pairKey(i, j), weight]));
  return (row) => {
    const [id, x] = [[0], [1]];
    for (const [name, value] of row) {
      const known = ids.get(name);
      if (known === undefined) continue;
      id.push(known);
      x.push(value);
    }
    let margin = bias;
    for (let a = 0; a < id.length; a++) {
      for (let b = a; b < id.length; b++) margin += (weights.get(pairKey(id[a]!, id[b]!)) ?? 0) * x[a]! * x[b]!;
    }
    return margin;
  };
}
