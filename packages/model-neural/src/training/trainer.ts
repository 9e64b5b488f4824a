import type { Architecture, Linear } from "../architecture.ts";
import { SLOTS, type TableLayout } from "../features.ts";
import { Weights } from "../forward.ts";
import { SHARED_KERNELS } from "../kernels.generated.ts";
import { Arena, type Kernels, type Machine, startMachine } from "../kernels.ts";
import { type Example, type Objective, Shard } from "./backward.ts";
import { type Helper, startHelper } from "./helper.ts";

export interface Update {
  rate: number;
  /** The rate for embeddings, most of whose rows move seldom. */
  tableRate: number;
  decay: number;
}

const LONGEST_GRADIENT = 1;

interface Plan {
  weights: Weights;
  byRows: Map<Linear, number>;
  shards: readonly [Shard, Shard];
  /** The second shard's gradients of the matrices. */
  otherGradients: number;
  stamps: number;
}

/**
 * Takes Adam steps on batches in two halves, one for each of two threads. The halves and the order in which their
 * gradients are added are fixed, so the result depends neither on timing nor on the number of cores.
 */
export class Trainer {
  /** Four arrays in the layout of the architecture: weights, gradients and Adam's two moments. */
  readonly state: Float32Array;
  readonly #machine: Machine;
  readonly #helper: Helper;
  readonly #plan: Plan;
  #stamp = 0;

  private constructor(machine: Machine, helper: Helper, plan: Plan) {
    const { address, architecture } = plan.weights;
    this.state = machine.floats.subarray(address / 4, address / 4 + 4 * architecture.size);
    this.#machine = machine;
    this.#helper = helper;
    this.#plan = plan;
  }

  /** `capacity` is the most units in half a batch. The caller must `close` the trainer. */
  static async start(architecture: Architecture, table: TableLayout, capacity: number): Promise<Trainer> {
    const { size, linears } = architecture;
    const arena = new Arena();
    const weights = new Weights(arena, architecture, 4);
    const byRows = new Map(linears.map((linear) => [linear, arena.takePacked(linear.inputs, linear.outputs)]));
    const tableSize = linears[0]!.at;
    const otherGradients = arena.take(size - tableSize);
    const shard = (gradients: number): Shard => new Shard(arena, weights, byRows, table, capacity, gradients);
    const shards = [shard(weights.address + 4 * size), shard(otherGradients - 4 * tableSize)] as const;
    const plan = { weights, byRows, shards, otherGradients, stamps: arena.take(table.rows) };
    const machine = await startMachine(SHARED_KERNELS, arena.size, true);
    return new Trainer(machine, await startHelper(machine), plan);
  }

  /** Leaves the gradient of the loss on both halves in the second quarter of `state`, which `update` clears. */
  async differentiate(halves: readonly [Example[], Example[]], objective: Objective, seed: number): Promise<void> {
    const { kernels } = this.#machine;
    const { weights, byRows, shards, otherGradients } = this.#plan;
    const { size, embedding, linears } = weights.architecture;
    const work = (half: 0 | 1, on: Kernels): void => {
      shards[half].load(this.#machine, halves[half], objective);
      shards[half].run(on, objective, seed + half * 0x3c6ef372);
    };
    weights.pack(kernels);
    for (const [{ at, inputs, outputs }, packed] of byRows) {
      kernels.packRows(packed, weights.address + 4 * at, 4 * outputs, inputs, outputs);
    }
    const other = this.#helper.run((recorder) => work(1, recorder));
    work(0, kernels);
    await other;

    const gradients = weights.address + 4 * size;
    const matrices = gradients + 4 * linears[0]!.at;
    kernels.add(matrices, matrices, otherGradients, size - linears[0]!.at);
    for (const { inputErrors, forward } of shards) {
      const { lookups, rows } = forward.batch;
      kernels.scatter(inputErrors, gradients, 4 * embedding, lookups, SLOTS / 2, 2 * rows, embedding);
    }
  }

  /** Moves the matrices, and only those rows of the table that the last batch used. */
  update({ rate, tableRate, decay }: Update): void {
    const { kernels } = this.#machine;
    const { weights, shards, stamps } = this.#plan;
    const { size, embedding, linears } = weights.architecture;
    const matrices = weights.address + 4 * linears[0]!.at;
    const count = size - linears[0]!.at;
    const scale = Math.min(1, LONGEST_GRADIENT / Math.sqrt(kernels.sumSquares(matrices + 4 * size, count)));
    kernels.adam(matrices, 4 * size, count, rate, scale, decay);
    this.#stamp++;
    for (const { forward } of shards) {
      const { lookups, rows } = forward.batch;
      kernels.adamRows(
        weights.address,
        4 * size,
        embedding,
        lookups,
        rows * SLOTS,
        stamps,
        this.#stamp,
        tableRate,
        scale,
        decay,
      );
    }
  }

  async close(): Promise<void> {
    await this.#helper.close();
  }
}
