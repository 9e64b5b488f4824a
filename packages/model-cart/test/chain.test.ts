import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { marginals, viterbi } from "../src/chain.ts";

// Leaves are often pure, so 0 and 1 must occur.
const chance = fc.integer({ min: 0, max: 10 }).map((tenths) => tenths / 10);
const chains = fc.array(fc.tuple(chance, chance), { maxLength: 8 });

const paths = (length) =>
  Array.from({ length: 2 ** length }, (_, bits) => Array.from({ length }, (_, at) => (bits >> at) & 1));

function likelihood(chain, labels) {
  return labels.reduce((product, label, at) => {
    const ofBreak = chain[at][labels[at - 1] ?? 1];
    return product * (label ? ofBreak : 1 - ofBreak);
  }, 1);
}

describe("the Markov chain", () => {
  it("gives up a likely break for a likelier path", () => {
    // join, break has 0.4 · 1; a path that starts with a break has at most 0.6 · 0.5.
    expect(
      viterbi([
        [0, 0.6],
        [1, 0.5],
      ]),
    ).toEqual([0, 1]);
  });

  it("finds a path as likely as brute force does", () => {
    const property = fc.property(chains, (chain) => {
      const labels = viterbi(chain);
      expect(labels).toHaveLength(chain.length);
      const most = Math.max(...paths(chain.length).map((path) => likelihood(chain, path)));
      expect(likelihood(chain, labels)).toBeCloseTo(most, 12);
    });
    fc.assert(property, { seed: 1, numRuns: 300 });
  });

  it("has the marginals of brute force", () => {
    const property = fc.property(chains, (chain) => {
      const summed = chain.map((_, at) =>
        paths(chain.length).reduce((sum, path) => sum + path[at] * likelihood(chain, path), 0),
      );
      expect(marginals(chain)).toEqual(summed.map((value) => expect.closeTo(value, 12)));
    });
    fc.assert(property, { seed: 1 });
  });

  it("does not underflow on a long chain", () => {
    expect(viterbi(Array.from({ length: 5000 }, () => [0.6, 0.6]))).toEqual(Array(5000).fill(1));
  });
});
