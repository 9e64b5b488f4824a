import type { Linear } from "../architecture.ts";
import { Batch } from "../batch.ts";
import { LEVELS } from "../engine.ts";
import type { TableLayout } from "../features.ts";
import { Forward, type Noise, type Weights } from "../forward.ts";
import { type Arena, type Kernels, type Machine, packedBytes } from "../kernels.ts";
import { unitCount, type Units } from "../units.ts";

/** A training sequence with what each classifier should say: the one at the gaps first, then the extras. */
export interface Example {
  units: Units;
  targets: readonly (Targets | undefined)[];
}

/** A class for each unit, -1 where nothing is asked; or the chances of the `LEVELS` levels for each, with -1 first where nothing is. */
export type Targets = Int16Array | Float32Array;

/** The target "one of the classes from `low` to `high`", for labels that say no more. */
export const anyOf = (low: number, high: number): number => low + ((high - low) << SPREAD_SHIFT);
export const lowestOf = (target: number): number => target & ((1 << SPREAD_SHIFT) - 1);
const SPREAD_SHIFT = 12;

export interface Objective {
  /** The weight of one target, for each classifier. */
  masses: readonly number[];
  /** The share dropped from the embeddings, and from the states. */
  dropout: readonly [number, number];
}

/** The rows on which a classifier has targets, and the targets as amounts to take from its softmax. */
interface Question {
  rows: number;
  indices: number;
  amounts: number;
  rowCount: number;
  amountCount: number;
}

/** One thread's share of a training step: the gradient of the cross-entropy over its own batch. */
export class Shard {
  readonly forward: Forward;
  /** The gradient of the input, a row of two embeddings for each unit. */
  readonly inputErrors: number;
  readonly #gradients: number;
  readonly #byRows: Map<Linear, number>;
  readonly #questions: Question[];
  readonly #buffers: Record<
    "previous" | "picked" | "scores" | "errors" | "stateErrors" | "hiddenErrors" | "right",
    number
  >;

  /** The gradient of the weight at offset i goes to `gradients` + 4 i; the table's is left in `inputErrors`. */
  constructor(
    arena: Arena,
    weights: Weights,
    byRows: Map<Linear, number>,
    table: TableLayout,
    capacity: number,
    gradients: number,
  ) {
    const { width, embedding, extras } = weights.architecture;
    const matrix = (columns: number): number => arena.take(capacity * columns);
    this.forward = new Forward(arena, weights, new Batch(arena, table, capacity));
    this.inputErrors = matrix(2 * embedding);
    this.#gradients = gradients;
    this.#byRows = byRows;
    this.#questions = Array.from({ length: 1 + extras.length }, () => ({
      rows: matrix(1),
      indices: matrix(LEVELS),
      amounts: matrix(LEVELS),
      rowCount: 0,
      amountCount: 0,
    }));
    this.#buffers = {
      previous: matrix(1),
      picked: matrix(2 * width),
      scores: matrix(weights.widest),
      errors: matrix(2 * width),
      stateErrors: matrix(2 * width),
      hiddenErrors: matrix(width),
      right: arena.takePacked(weights.widest, capacity),
    };
  }

  load({ integers, floats }: Machine, examples: readonly Example[], { masses }: Objective): void {
    const { batch, weights } = this.forward;
    batch.load(
      examples.map(({ units }) => units),
      integers,
    );
    const previous = this.#buffers.previous / 4;
    integers.fill(-1, previous, previous + batch.rows);
    for (let row = 0; row < batch.rows; row++) {
      const next = integers[batch.next / 4 + row]!;
      if (next >= 0) integers[previous + next] = row;
    }
    [weights.architecture.output, ...weights.architecture.extras].forEach(({ outputs }, head) => {
      const question = this.#questions[head]!;
      question.rowCount = question.amountCount = 0;
      const ask = (label: number, chance: number): void => {
        integers[question.indices / 4 + question.amountCount] = question.rowCount * outputs + label;
        floats[question.amounts / 4 + question.amountCount++] = chance * masses[head]!;
      };
      examples.forEach(({ units, targets: { [head]: targets } }, sequence) => {
        for (let unit = 0; targets && unit < unitCount(units); unit++) {
          if (targets instanceof Int16Array) {
            if (targets[unit]! < 0) continue;
            // The kernel takes the spread in the top four bits.
            ask(lowestOf(targets[unit]!) + ((targets[unit]! >> SPREAD_SHIFT) << 28), 1);
          } else {
            if (targets[unit * LEVELS]! < 0) continue;
            for (let label = 0; label < LEVELS; label++) ask(label, targets[unit * LEVELS + label]!);
          }
          integers[question.rows / 4 + question.rowCount++] = batch.rowOf(sequence, unit);
        }
      });
    });
  }

  /** Forwards and backwards over the loaded examples. `seed` picks the dropout masks. */
  run(kernels: Kernels, { masses, dropout }: Objective, seed: number): void {
    const { forward } = this;
    const { width, sides, output, extras, stack } = forward.weights.architecture;
    const { rows, next } = forward.batch;
    const { errors, hiddenErrors, picked } = this.#buffers;
    const noise: Noise = (values, count, depth) => {
      const rate = dropout[depth ? 1 : 0];
      if (rate) kernels.dropout(values, count, rate, (seed + depth * 0x632be5ab) | 0);
    };
    forward.run(kernels, noise);

    // Gathering rows of zeros clears the buffer.
    kernels.gather(hiddenErrors, 0, 0, 0, 0, rows, width);
    this.#classify(kernels, output, this.#questions[0]!, masses[0]!, forward.hidden, hiddenErrors, picked);
    kernels.joinBackward(forward.sides, forward.hidden, hiddenErrors, next, rows, width);
    this.#learn(kernels, sides, forward.top, forward.sides, rows);
    this.#passBack(kernels, sides, forward.sides, errors, rows);
    extras.forEach((linear, index) => {
      this.#classify(kernels, linear, this.#questions[index + 1]!, masses[index + 1]!, forward.top, errors, picked);
    });
    for (let depth = stack.length - 1; depth >= 0; depth--) {
      noise(errors, rows * 2 * width, depth + 1);
      this.#layer(kernels, depth);
    }
    noise(this.inputErrors, rows * stack[0]!.input.inputs, 0);
  }

  /** A softmax classifier on some rows of `source`; adds the gradient of those rows to `errors`. */
  #classify(
    kernels: Kernels,
    linear: Linear,
    question: Question,
    mass: number,
    source: number,
    errors: number,
    picked: number,
  ): void {
    const { scores } = this.#buffers;
    const { rows, rowCount } = question;
    kernels.gather(picked, source, 4 * linear.inputs, rows, 1, rowCount, linear.inputs);
    this.forward.apply(kernels, linear, picked, scores, rowCount);
    kernels.softmax(scores, rowCount, linear.outputs, mass);
    kernels.subtractAt(scores, question.indices, question.amounts, question.amountCount);
    this.#learn(kernels, linear, picked, scores, rowCount);
    this.#passBack(kernels, linear, scores, picked, rowCount);
    kernels.scatter(picked, errors, 4 * linear.inputs, rows, 1, rowCount, linear.inputs);
  }

  /** Takes the gradient of a layer's output in `errors`, and leaves that of its input there or in `inputErrors`. */
  #layer(kernels: Kernels, depth: number): void {
    const { weights, batch, layers, scratch } = this.forward;
    const { width, stack } = weights.architecture;
    const { rows, starts, steps, next } = batch;
    const { errors, stateErrors, picked, previous } = this.#buffers;
    const { input, gates, cells, states } = layers[depth]!;
    const layer = stack[depth]!;
    kernels.copy(stateErrors, errors, rows * 2 * width);
    layer.recurrent.forEach((linear, side) => {
      const ownGates = gates + side * 12 * width;
      kernels.lstmBackward(
        ownGates,
        stateErrors + side * 4 * width,
        cells[side]!,
        this.#byRows.get(linear)!,
        scratch,
        starts,
        steps,
        width,
        1 - 2 * side,
      );
    });
    this.#learn(kernels, layer.input, input, gates, rows);
    layer.recurrent.forEach((linear, side) => {
      kernels.gather(picked, states + side * 4 * width, 8 * width, side ? next : previous, 1, rows, width);
      // The gates' gradients are still packed, and each direction has half of their groups.
      this.#outerProducts(kernels, linear, picked, this.#buffers.right + side * packedBytes(3 * width, rows), rows);
    });
    this.#passBack(kernels, layer.input, gates, depth ? errors : this.inputErrors, rows, depth > 0);
  }

  /** The gradients of a matrix and its bias, from its input and the gradient of its output. */
  #learn(kernels: Kernels, linear: Linear, input: number, outErrors: number, rows: number): void {
    const { right } = this.#buffers;
    kernels.packColumns(right, outErrors, 4 * linear.outputs, linear.outputs, rows);
    this.#outerProducts(kernels, linear, input, right, rows);
    kernels.sumRows(this.#gradients + 4 * linear.bias!, outErrors, rows, linear.outputs);
  }

  #outerProducts(
    kernels: Kernels,
    { at, inputs, outputs }: Linear,
    input: number,
    packedErrors: number,
    rows: number,
  ): void {
    const { scratch, weights } = this.forward;
    kernels.packColumns(scratch, input, 4 * inputs, inputs, rows);
    kernels.multiply(
      this.#gradients + 4 * at,
      4 * outputs,
      weights.zeros,
      0,
      scratch,
      packedErrors,
      inputs,
      outputs,
      rows,
    );
  }

  /** out = outErrors × the transposed matrix, added to what `out` holds if `accumulate`. */
  #passBack(kernels: Kernels, linear: Linear, outErrors: number, out: number, rows: number, accumulate = false): void {
    const { scratch, weights } = this.forward;
    const { inputs, outputs } = linear;
    kernels.packRows(scratch, outErrors, 4 * outputs, rows, outputs);
    const [base, baseStride] = accumulate ? [out, 4 * inputs] : [weights.zeros, 0];
    kernels.multiply(out, 4 * inputs, base, baseStride, scratch, this.#byRows.get(linear)!, rows, inputs, outputs);
  }
}
