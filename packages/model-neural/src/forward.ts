import { type Architecture, CLASSES, type Linear } from "./architecture.ts";
import type { Batch } from "./batch.ts";
import { SLOTS } from "./features.ts";
import type { Arena, Kernels } from "./kernels.ts";

/** The weights in the kernels' memory, with the packed copy of each matrix that products read. */
export class Weights {
  readonly architecture: Architecture;
  readonly address: number;
  /** Stands in where a product has nothing to add. */
  readonly zeros: number;
  /** The most inputs or outputs of any matrix. */
  readonly widest: number;
  readonly byColumns: Map<Linear, number>;

  /** Training keeps gradients and moments in further `copies` of the flat array. */
  constructor(arena: Arena, architecture: Architecture, copies = 1) {
    const { linears, size } = architecture;
    this.architecture = architecture;
    this.address = arena.take(copies * size);
    this.widest = Math.max(...linears.flatMap(({ inputs, outputs }) => [inputs, outputs]));
    this.zeros = arena.take(this.widest);
    this.byColumns = new Map(linears.map((linear) => [linear, arena.takePacked(linear.outputs, linear.inputs)]));
  }

  /** Must follow every change of the weights. */
  pack(kernels: Kernels): void {
    for (const [{ at, inputs, outputs }, packed] of this.byColumns) {
      kernels.packColumns(packed, this.address + 4 * at, 4 * outputs, outputs, inputs);
    }
  }
}

/** Addresses of one layer's matrices, each with a row for each unit. */
export interface LayerBuffers {
  input: number;
  gates: number;
  cells: readonly [number, number];
  states: number;
}

/** Training's hook: may write a changed copy of a layer's input, `count` values, over it. The top states are `depth` = layers. */
export type Noise = (values: number, count: number, depth: number) => void;

/** The forward pass, and the activations that it leaves for the backward one. */
export class Forward {
  readonly weights: Weights;
  readonly batch: Batch;
  readonly layers: LayerBuffers[];
  /** The output of the last layer. */
  readonly top: number;
  readonly sides: number;
  readonly hidden: number;
  /** [rows × CLASSES] */
  readonly logits: number;
  /** Holds the left operand of each product, packed either way. */
  readonly scratch: number;

  constructor(arena: Arena, weights: Weights, batch: Batch) {
    const { stack, width } = weights.architecture;
    const matrix = (columns: number): number => arena.take(batch.capacity * columns);
    this.weights = weights;
    this.batch = batch;
    this.layers = stack.map(({ input }) => ({
      input: matrix(input.inputs),
      gates: matrix(6 * width),
      cells: [matrix(width), matrix(width)],
      states: matrix(2 * width),
    }));
    this.top = matrix(2 * width);
    this.sides = matrix(2 * width);
    this.hidden = matrix(width);
    this.logits = matrix(CLASSES);
    this.scratch = arena.takePacked(batch.capacity + 8, weights.widest + 8);
  }

  /** out = input × matrix + bias */
  apply(kernels: Kernels, linear: Linear, input: number, out: number, rows: number): void {
    const { address, byColumns } = this.weights;
    const { inputs, outputs, bias } = linear;
    kernels.packRows(this.scratch, input, 4 * inputs, rows, inputs);
    kernels.multiply(
      out,
      4 * outputs,
      address + 4 * bias!,
      0,
      this.scratch,
      byColumns.get(linear)!,
      rows,
      outputs,
      inputs,
    );
  }

  /** From the loaded batch to `logits`. */
  run(kernels: Kernels, noise?: Noise): void {
    const { architecture, address, byColumns } = this.weights;
    const { embedding, width, stack, sides, output } = architecture;
    const { rows, steps, starts, lookups, next } = this.batch;
    kernels.gather(this.layers[0]!.input, address, 4 * embedding, lookups, SLOTS / 2, 2 * rows, embedding);
    stack.forEach((layer, depth) => {
      const { input, gates, cells, states } = this.layers[depth]!;
      noise?.(input, rows * layer.input.inputs, depth);
      this.apply(kernels, layer.input, input, gates, rows);
      layer.recurrent.forEach((linear, side) => {
        const weights = byColumns.get(linear)!;
        kernels.lstmForward(
          gates + side * 12 * width,
          states + side * 4 * width,
          cells[side]!,
          weights,
          this.scratch,
          starts,
          steps,
          width,
          1 - 2 * side,
        );
      });
      // Every layer but the first adds its input to its states.
      const out = this.layers[depth + 1]?.input ?? this.top;
      if (depth) kernels.add(out, states, input, rows * 2 * width);
      else kernels.copy(out, states, rows * 2 * width);
    });
    noise?.(this.top, rows * 2 * width, stack.length);
    this.apply(kernels, sides, this.top, this.sides, rows);
    kernels.joinForward(this.hidden, this.sides, next, rows, width);
    this.apply(kernels, output, this.hidden, this.logits, rows);
  }
}
