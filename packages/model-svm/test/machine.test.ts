import { seededRandom } from "@yunlu/core";
import LibSvm from "libsvm-js/asm.js";
import { describe, expect, it } from "vitest";
import { marginOf, trainQuadratic } from "../src/quadratic.ts";
import { fitSigmoid, probabilityOf } from "../src/sigmoid.ts";

/** Two categories and a number, as at a juncture. The label depends on a pair of them, and one in eight is flipped. */
function sample(size, seed) {
  const random = seededRandom(seed);
  return Array.from({ length: size }, () => {
    const [left, right, x] = [Math.floor(random() * 3), Math.floor(random() * 3), random()];
    const oneHot = (value) => [0, 1, 2].map((index) => Number(index === value));
    return {
      row: [
        [`left=${left}`, 1],
        [`right=${right}`, 1],
        ["x", x],
      ],
      dense: [...oneHot(left), ...oneHot(right), x],
      label: (left === right || x > 0.8) !== random() < 0.125,
    };
  });
}

/** libsvm's margin, Σ α y K(x, sv) − ρ, read from its model file, with the sign that makes true positive. */
function libsvmMargin(examples, cost) {
  const kernel = { kernel: LibSvm.KERNEL_TYPES.POLYNOMIAL, degree: 2, gamma: 1, coef0: 1 };
  const oracle = new LibSvm({ ...kernel, cost, tolerance: 1e-6, quiet: true });
  oracle.train(
    examples.map(({ dense }) => dense),
    examples.map(({ label }) => Number(label)),
  );
  const [head, body] = oracle.serializeModel().split("\nSV\n");
  const rho = Number(/rho (\S+)/.exec(head)[1]);
  const coefficients = body
    .trim()
    .split("\n")
    .map((line) => parseFloat(line));
  const vectors = oracle.getSVIndices().map((index) => examples[index].dense);
  const sign = oracle.getLabels()[0] === 1 ? 1 : -1;
  oracle.free();
  const dot = (a, b) => a.reduce((sum, value, index) => sum + value * b[index], 0);
  return (x) => sign * vectors.reduce((sum, vector, at) => sum + coefficients[at] * (dot(vector, x) + 1) ** 2, -rho);
}

const fit = (examples, options) =>
  marginOf(
    trainQuadratic(
      examples.map(({ row }) => row),
      examples.map(({ label }) => label),
      { seed: 1, ...options },
    ),
  );

describe("the quadratic SVM", () => {
  it.each([0.02, 0.1, 1])("has the margins of libsvm with the kernel (x · z + 1)², at C = %d", (cost) => {
    const examples = sample(300, 1);
    const theirs = libsvmMargin(examples, cost);
    const largestGap = (ours) =>
      Math.max(...sample(200, 2).map(({ row, dense }) => Math.abs(ours(row) - theirs(dense))));
    expect(largestGap(fit(examples, { cost, tolerance: 1e-4 }))).toBeLessThan(0.005);
    expect(largestGap(fit(examples, { cost }))).toBeLessThan(0.15);
  });

  it("learns exclusive or, and ignores a feature that it never saw", () => {
    const examples = ["00", "01", "10", "11"].map(([a, b]) => ({
      row: [
        [`a${a}`, 1],
        [`b${b}`, 1],
      ],
      label: a !== b,
    }));
    const margin = fit(examples, { cost: 100, tolerance: 1e-4 });
    for (const { row, label } of examples) expect(margin([...row, ["new", 1]])).toBeCloseTo(label ? 1 : -1, 2);
  });
});

describe("the sigmoid", () => {
  it("recovers the curve that drew the outcomes", async () => {
    const random = seededRandom(1);
    const truth = { slope: 2, intercept: -0.5 };
    const outcomes = Array.from({ length: 3000 }, () => {
      const margin = 5 * random() - 2;
      return { margin, isBreak: random() < probabilityOf(truth, margin) };
    });
    const fitted = await fitSigmoid(outcomes);
    for (const margin of [-2, -1, 0, 1, 2]) {
      expect(Math.abs(probabilityOf(fitted, margin) - probabilityOf(truth, margin))).toBeLessThan(0.03);
    }
  });

  it("falls back on its prior without outcomes", async () => {
    expect(probabilityOf(await fitSigmoid([]), 1)).toBeCloseTo(2 / 3, 3);
  });
});
