import { seededRandom } from "@yunlu/core";
import { expect, test } from "vitest";
import { architectureOf } from "../src/architecture.ts";
import { tableLayout } from "../src/features.ts";
import { anyOf } from "../src/training/backward.ts";
import { Trainer } from "../src/training/trainer.ts";
import { FIELDS, unitCount } from "../src/units.ts";
import { referenceLoss } from "./reference.ts";

const table = tableLayout({
  characters: ["a", "b", "c"],
  pairs: [1, 2, 3],
  words: ["a", "b", "c"],
  tags: ["a", "b", "c"],
});
const masses = [1, 0.5, 0.25];

async function withTrainer(layers, action) {
  const random = seededRandom(layers);
  const below = (limit) => Math.floor(random() * limit);
  const architecture = architectureOf({ embedding: 8, width: 16, layers }, table.rows, [16, 8]);
  const example = (length, index) => {
    const labels = (classes) => Int16Array.from({ length }, () => below(classes + 2) - 2);
    const soft = Float32Array.from({ length: 4 * length }, (_, at) => ((at % 4) + 1) / 10);
    const units = Uint16Array.from({ length: length * FIELDS }, () => below(4));
    const ranges = labels(8).map((label, at) => (at % 2 ? anyOf(label & 1, 3) : label));
    return { units, targets: [index % 2 ? soft : ranges, index % 3 ? labels(16) : undefined, labels(8)] };
  };
  const halves = [[3, 7, 1, 7, 2, 5].map(example), [4, 9].map(example)];
  const trainer = await Trainer.start(architecture, table, 32);
  try {
    const weights = Float64Array.from({ length: architecture.size }, () => Math.fround(random() - 0.5));
    trainer.state.set(weights);
    await action({ trainer, architecture, halves, weights, below });
  } finally {
    await trainer.close();
  }
}

test.each([1, 3])("gradients match finite differences of the reference, with %i layers", (layers) =>
  withTrainer(layers, async ({ trainer, architecture, halves, weights, below }) => {
    await trainer.differentiate(halves, { masses, dropout: [0, 0] }, 1);
    const gradients = trainer.state.subarray(architecture.size, 2 * architecture.size);
    const lossWith = (at, change) =>
      referenceLoss(architecture, table, weights.with(at, weights[at] + change), halves.flat(), masses);
    const ranges = [
      [0, table.rows * architecture.embedding],
      ...architecture.linears.flatMap(({ at, inputs, outputs, bias }) => [
        [at, inputs * outputs],
        ...(bias ? [[bias, outputs]] : []),
      ]),
    ];
    for (const [start, count] of ranges) {
      const part = gradients.subarray(start, start + count);
      const peak = Math.max(...part.map(Math.abs));
      expect(peak).toBeGreaterThan(0.01);
      for (const at of [
        part.findIndex((value) => Math.abs(value) === peak),
        below(count),
        below(count),
        below(count),
      ]) {
        const numeric = (lossWith(start + at, 1e-5) - lossWith(start + at, -1e-5)) / 2e-5;
        expect(Math.abs(part[at] - numeric) / peak, `weight ${start + at}`).toBeLessThan(2e-3);
      }
    }
  }),
);

test("with dropout, the gradient is that of the loss under the same masks", () =>
  withTrainer(2, async ({ trainer, architecture: { size, output, sides }, halves, weights }) => {
    // Every ReLU stays open, so that the loss is smooth.
    weights.fill(3, sides.bias, sides.bias + sides.outputs);
    weights.set(
      weights.subarray(output.at, output.bias).map((weight) => weight / 4),
      output.at,
    );
    // If the gradient is exact, the mixed second derivatives of an input weight and an output bias are equal.
    const examples = halves.map((half) =>
      half.map(({ units }) => ({ units, targets: [new Int16Array(unitCount(units))] })),
    );
    const derivative = async (of, by) => {
      const values = [];
      for (const change of [0.05, -0.05]) {
        trainer.state.fill(0).set(weights.with(by, weights[by] + change));
        await trainer.differentiate(examples, { masses, dropout: [0.3, 0.3] }, 7);
        values.push(trainer.state[size + of]);
      }
      return (values[0] - values[1]) / 0.1;
    };
    for (const input of [0, 1, 2, 3].map((at) => table.quote * 8 + at)) {
      const [backwards, forwards] = [await derivative(input, output.bias), await derivative(output.bias, input)];
      expect(Math.abs(backwards - forwards)).toBeLessThan(0.002 + 0.02 * Math.abs(forwards));
    }
  }));
