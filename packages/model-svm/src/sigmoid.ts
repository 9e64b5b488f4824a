// Packages that compile this file from source need the declaration too.
// oxlint-disable-next-line typescript/triple-slash-reference
/// <reference path="./ml-logistic-regression.d.ts" />

/** Platt scaling: P(break) = 1 / (1 + exp(−(slope · margin + intercept))). */
export interface Sigmoid {
  slope: number;
  intercept: number;
}

export interface Outcome {
  margin: number;
  isBreak: boolean;
}

export function probabilityOf({ slope, intercept }: Sigmoid, margin: number): number {
  return 1 / (1 + Math.exp(-(slope * margin + intercept)));
}

/** Two right decisions for each wrong one, on either side: keeps a fit to few or separable outcomes finite. */
const PRIOR: Outcome[] = [1, -1].flatMap((margin) =>
  [margin > 0, margin > 0, margin < 0].map((isBreak) => ({ margin, isBreak })),
);
/** The library is dense and slow, and two parameters need no more. */
const MOST_OUTCOMES = 4000;
const STEPS = 120;
/** On standardised margins the mean log-loss has curvature at most ¼, so any step under 8 converges. */
const STEP_SIZE = 7;

/** Fits the sigmoid to margins on data that the SVM was not trained on. */
export async function fitSigmoid(outcomes: readonly Outcome[]): Promise<Sigmoid> {
  // Only training needs these, so that a program which only predicts never loads them.
  const [{ default: LogisticRegression }, { Matrix }] = await Promise.all([
    import("ml-logistic-regression"),
    import("ml-matrix"),
  ]);
  const stride = Math.ceil(outcomes.length / MOST_OUTCOMES);
  const sample = [...outcomes.filter((_, index) => index % stride === 0), ...PRIOR];
  const mean = sample.reduce((sum, { margin }) => sum + margin, 0) / sample.length;
  const deviation = Math.sqrt(sample.reduce((sum, { margin }) => sum + (margin - mean) ** 2, 0) / sample.length);

  const regression = new LogisticRegression({ numSteps: STEPS, learningRate: STEP_SIZE / sample.length });
  regression.train(
    new Matrix(sample.map(({ margin }) => [(margin - mean) / deviation, 1])),
    Matrix.columnVector(sample.map(({ isBreak }) => Number(isBreak))),
  );
  // The library's classifier k scores "not class k", so the first one scores a break.
  const { weights } = regression.classifiers[0]!;
  const slope = weights.get(0, 0) / deviation;
  return { slope: Number(slope.toFixed(5)), intercept: Number((weights.get(0, 1) - slope * mean).toFixed(5)) };
}
