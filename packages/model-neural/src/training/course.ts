import { type Progress, type Random, seededRandom } from "@yunlu/core";
import { architectureOf } from "../architecture.ts";
import { LONGEST_SEQUENCE } from "../batch.ts";
import { tableLayout } from "../features.ts";
import type { Network } from "../payload.ts";
import { unitCount } from "../units.ts";
import type { Example, Objective } from "./backward.ts";
import type { Checkpoints } from "./checkpoint.ts";
import { initialiseLinear } from "./initialise.ts";
import { Trainer, type Update } from "./trainer.ts";

/** What every stage of training is given. */
export interface Run {
  seed: number;
  progress?: Progress | undefined;
  checkpoints?: Checkpoints | undefined;
}

/** One stage of training. The rates rise for `warmUp` steps, and fall linearly to zero at the end. */
export interface Course extends Update, Objective {
  name: string;
  rounds: number;
  warmUp: number;
  /** Units in a batch. */
  batch: number;
  /** The number of classes of each extra classifier. */
  extras: readonly number[];
  /** Everything else that the examples depend on, for telling checkpoints apart. */
  data(): Iterable<string | Uint16Array | Int16Array | Float32Array>;
  /** The examples of a round, each made when it is asked for. */
  round(random: Random, index: number): { size: number; example(index: number): Example };
}

/** Trains a copy of the network. Each round has its own seed, so a resumed course ends like an unbroken one. */
export async function follow(network: Network, course: Course, { seed, progress, checkpoints }: Run): Promise<Network> {
  const { name, rounds, batch, warmUp, rate, tableRate, decay, dropout } = course;
  const table = tableLayout(network.vocabulary.lists);
  const architecture = architectureOf(network.shape, table.rows, course.extras);
  const objective = { dropout, masses: course.masses.map((mass) => mass / batch) };
  const checkpoint = await checkpoints?.open([
    JSON.stringify([seed, network.shape, course]),
    network.weights,
    ...course.data(),
  ]);
  const trainer = await Trainer.start(architecture, table, batch / 2 + LONGEST_SEQUENCE);
  try {
    trainer.state.set(network.weights);
    for (const linear of architecture.extras) initialiseLinear(trainer.state, linear, seededRandom(seed));
    let { round, step } = (await checkpoint?.restore(trainer.state)) ?? { round: 0, step: 0 };
    while (round < rounds) {
      const random = seededRandom(seed * 1009 + round);
      const { size, example } = course.round(random, round);
      for (let used = 0; used < size;) {
        const done = (round + used / size) / rounds;
        progress?.(name, Math.floor(1000 * done), 1000);
        const half = (): Example[] => {
          const examples: Example[] = [];
          for (let units = 0; units < batch / 2 && used < size; units += unitCount(examples.at(-1)!.units))
            examples.push(example(used++));
          return examples;
        };
        await trainer.differentiate([half(), half()], objective, Math.floor(random() * 2 ** 31));
        const share = Math.min(++step / warmUp, 1) * (1 - done);
        trainer.update({ rate: rate * share, tableRate: tableRate * share, decay });
      }
      round++;
      await checkpoint?.save({ round, step }, trainer.state);
    }
    progress?.(name, 1000, 1000);
    return { ...network, weights: trainer.state.slice(0, network.weights.length) };
  } finally {
    await trainer.close();
  }
}
