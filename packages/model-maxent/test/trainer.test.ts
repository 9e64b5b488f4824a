import { seededRandom } from "@yunlu/core";
import LogisticRegression from "ml-logistic-regression";
import { Matrix } from "ml-matrix";
import { expect, it } from "vitest";
import { classChances, fitWeights, RowLoss } from "../src/trainer.ts";

const WIDTH = 3;
const VALUES = 3;

/** Each row has one of three values in each column, or none. Its class follows the first two columns, with noise. */
function randomProblem(size) {
  const random = seededRandom(1);
  const pick = () => Math.floor(random() * VALUES);
  const rows = Array.from({ length: size }, () => [pick(), VALUES + pick(), random() < 0.2 ? -1 : 2 * VALUES + pick()]);
  const classes = Uint8Array.from(rows, ([first, second]) =>
    random() < 0.15 ? pick() : second === VALUES ? 0 : first,
  );
  return { rows: Int32Array.from(rows.flat()), width: WIDTH, classes, features: WIDTH * VALUES };
}

const featuresOf = ({ rows }, row) =>
  [...rows.subarray(row * WIDTH, (row + 1) * WIDTH)].filter((feature) => feature >= 0);

/** The loss straight from its definition. */
function lossOf(problem, weights, l2) {
  let loss = (l2 / 2) * weights.reduce((sum, weight) => sum + weight ** 2, 0);
  problem.classes.forEach((label, row) => {
    const sumFor = (offset) =>
      featuresOf(problem, row).reduce((sum, feature) => sum + weights[2 * feature + offset], 0);
    const odds = [1, Math.exp(sumFor(0)), Math.exp(sumFor(1))];
    loss -= Math.log(odds[label] / (odds[0] + odds[1] + odds[2]));
  });
  return loss;
}

function gradientOf(problem, weights, l2) {
  const loss = new RowLoss(problem, l2);
  const gradient = new Float64Array(weights.length);
  problem.classes.forEach((_, row) =>
    loss.gradient(weights, row, (weight, derivative) => (gradient[weight] += derivative)),
  );
  return gradient;
}

it("has the gradient that finite differences give", () => {
  const problem = randomProblem(50);
  const random = seededRandom(2);
  const weights = new Float64Array(2 * problem.features).map(() => 4 * random() - 2);
  const step = 1e-5;
  gradientOf(problem, weights, 0.7).forEach((derivative, index) => {
    const [above, below] = [step, -step].map((by) => lossOf(problem, weights.with(index, weights[index] + by), 0.7));
    expect(derivative).toBeCloseTo((above - below) / (2 * step), 5);
  });
});

it("ends where the gradient nearly vanishes", () => {
  const problem = randomProblem(200);
  const steepest = (weights) => Math.max(...gradientOf(problem, weights, 1).map(Math.abs));
  const fitted = fitWeights(problem, { epochs: 300, l2: 1, seed: 1 });
  expect(steepest(fitted)).toBeLessThan(steepest(fitted.map(() => 0)) / 50);
});

it("decides as ml-logistic-regression does", () => {
  const problem = randomProblem(300);
  const dense = new Matrix(problem.classes.length, problem.features);
  problem.classes.forEach((_, row) => featuresOf(problem, row).forEach((feature) => dense.set(row, feature, 1)));
  const oracle = new LogisticRegression({ numSteps: 500, learningRate: 5e-3 });
  oracle.train(dense, Matrix.columnVector([...problem.classes]));

  const weights = fitWeights(problem, { epochs: 200, l2: 0, seed: 1 });
  const out = new Float64Array(2);
  const decisions = Array.from(problem.classes, (_, row) => {
    classChances(weights, problem.rows, row * WIDTH, WIDTH, out);
    const chances = [1 - out[0] - out[1], ...out];
    return chances.indexOf(Math.max(...chances));
  });
  // The oracle fits each class against the rest, so the two may differ on a close call.
  const expected = oracle.predict(dense);
  expect(decisions.filter((decision, row) => decision === expected[row]).length).toBeGreaterThan(
    0.97 * decisions.length,
  );
  expect(new Set(decisions).size).toBe(3);
});

it("does not overflow on large weights", () => {
  const out = new Float64Array(2);
  classChances(Float64Array.of(900, 900), Int32Array.of(0), 0, 1, out);
  expect([...out]).toEqual([0.5, 0.5]);
});
