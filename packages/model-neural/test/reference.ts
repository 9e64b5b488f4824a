import { SLOTS, writeLookups } from "../src/features.ts";
import { unitCount } from "../src/units.ts";

// The network once more, as plainly as it can be written, in double precision.

const sigmoid = (x) => 1 / (1 + Math.exp(-x));

function apply(weights, { at, outputs, bias }, input) {
  const out = Array.from({ length: outputs }, (_, column) => (bias === undefined ? 0 : weights[bias + column]));
  input.forEach((value, row) => {
    for (let column = 0; column < outputs; column++) out[column] += value * weights[at + row * outputs + column];
  });
  return out;
}

function recur(weights, linear, gates, width) {
  let state = Array.from({ length: width }, () => 0);
  let cell = state;
  return gates.map((fromInput) => {
    const sums = apply(weights, linear, state).map((value, index) => value + fromInput[index]);
    cell = cell.map((before, i) => sigmoid(sums[i]) * before + (1 - sigmoid(sums[i])) * Math.tanh(sums[2 * width + i]));
    return (state = cell.map((value, i) => sigmoid(sums[width + i]) * Math.tanh(value)));
  });
}

/** For each classifier, the logits of each unit. */
export function referenceLogits(architecture, table, weights, units) {
  const { embedding, width, stack, sides, output, extras } = architecture;
  const lookups = new Int32Array(unitCount(units) * SLOTS);
  writeLookups(units, table, lookups, (unit) => unit * SLOTS);
  const sum = (from) =>
    Array.from({ length: embedding }, (_, i) =>
      [...lookups.subarray(from, from + SLOTS / 2)].reduce((total, row) => total + weights[row * embedding + i], 0),
    );
  let values = Array.from({ length: unitCount(units) }, (_, unit) => [
    ...sum(unit * SLOTS),
    ...sum((unit + 0.5) * SLOTS),
  ]);
  stack.forEach(({ input, recurrent }, depth) => {
    const gates = values.map((value) => apply(weights, input, value));
    const forwards = recur(weights, recurrent[0], gates, width);
    const backwards = recur(weights, recurrent[1], gates.map((row) => row.slice(3 * width)).reverse(), width).reverse();
    values = values.map((below, unit) =>
      [...forwards[unit], ...backwards[unit]].map((state, i) => state + (depth ? below[i] : 0)),
    );
  });
  const shares = values.map((value) => apply(weights, sides, value));
  const hidden = shares.map((own, unit) =>
    own.slice(0, width).map((value, i) => Math.max(0, value + (shares[unit + 1]?.[width + i] ?? 0))),
  );
  return [
    hidden.map((row) => apply(weights, output, row)),
    ...extras.map((linear) => values.map((row) => apply(weights, linear, row))),
  ];
}

export function referenceLoss(architecture, table, weights, examples, masses) {
  let loss = 0;
  for (const { units, targets } of examples) {
    referenceLogits(architecture, table, weights, units).forEach((rows, head) => {
      rows.forEach((logits, unit) => {
        const wanted = targets[head];
        const surprise = (label) => Math.log(logits.reduce((sum, logit) => sum + Math.exp(logit), 0)) - logits[label];
        if (wanted instanceof Int16Array && wanted[unit] >= 0) {
          const allowed = Array.from({ length: 1 + (wanted[unit] >> 12) }, (_, at) => (wanted[unit] & 4095) + at);
          loss -= masses[head] * Math.log(allowed.reduce((sum, label) => sum + Math.exp(-surprise(label)), 0));
        }
        if (wanted instanceof Float32Array)
          for (const label of [0, 1, 2, 3]) loss += masses[head] * wanted[4 * unit + label] * surprise(label);
      });
    });
  }
  return loss;
}
