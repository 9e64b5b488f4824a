import { readFileSync } from "node:fs";
import { seededRandom } from "@yunlu/core";
import fc from "fast-check";
import { beforeAll, expect, test } from "vitest";
import { kernelsModule } from "../scripts/compile.ts";
import { PLAIN_KERNELS } from "../src/kernels.generated.ts";
import { startMachine } from "../src/kernels.ts";
import { dequantise, dequantiseWith } from "../src/quantise.ts";

const [A, B, C, D, E] = [1, 2, 3, 4, 5].map((block) => block << 17);
let kernels, floats, integers;
const read = (address, count) => [...floats.subarray(address / 4, address / 4 + count)];
const write = (address, values) => floats.set(values, address / 4);

beforeAll(async () => {
  ({ kernels, floats, integers } = await startMachine(PLAIN_KERNELS, 1 << 20));
});

test("the generated module is what the source compiles to", async () => {
  const committed = readFileSync(new URL("../src/kernels.generated.ts", import.meta.url), "utf8");
  expect(committed === (await kernelsModule()), "run `pnpm kernels`").toBe(true);
});

test("products match the plain sums for any sizes, magnitudes and packing, and write nothing else", () => {
  const sizes = [fc.integer({ min: 1, max: 13 }), fc.integer({ min: 1, max: 6 }), fc.integer({ min: 0, max: 41 })];
  fc.assert(
    fc.property(...sizes, fc.boolean(), fc.nat(1000), (rows, blocks, anyLength, byRows, seed) => {
      const random = seededRandom(seed);
      const [columns, length] = [8 * blocks, byRows ? 8 * Math.ceil(anyLength / 8) : anyLength];
      const vectors = (count) =>
        Array.from({ length: count }, () => {
          const scale = random() < 0.1 ? 0 : 10 ** (8 * random() - 6);
          return Array.from({ length }, () => Math.fround((random() - 0.5) * scale));
        });
      const [left, right] = [vectors(16), vectors(columns)];
      const pack = (packed, list, count) => {
        write(A, byRows ? list.flat() : list[0].flatMap((_, at) => list.map((vector) => vector[at])));
        if (byRows) kernels.packRows(packed, A, 4 * length, count, length);
        else kernels.packColumns(packed, A, 4 * list.length, list.length, length);
      };
      pack(B, left, rows);
      pack(C, right, columns);
      floats.fill(7, D / 4, D / 4 + 1024);
      floats.fill(0, E / 4, E / 4 + columns);
      kernels.multiply(D, 4 * columns, E, 0, B, C, rows, columns, length);
      const wrong = read(D, 1024).filter((value, at) => {
        if (at >= rows * columns) return value !== 7;
        const [a, b] = [left[Math.floor(at / columns)], right[at % columns]];
        const exact = a.reduce((sum, element, index) => sum + element * b[index], 0);
        return !(Math.abs(value - exact) <= 1e-4 * Math.hypot(...a) * Math.hypot(...b));
      });
      expect(wrong).toEqual([]);
    }),
    { seed: 1, numRuns: 200 },
  );
});

test("the largest possible sum does not overflow", () => {
  floats.fill(-3, A / 4, A / 4 + 8 * 1024);
  floats.fill(1, E / 4, E / 4 + 8);
  kernels.packRows(B, A, 4096, 8, 1024);
  kernels.multiply(D, 32, E, 0, B, B, 1, 8, 1024);
  expect(read(D, 1)[0] / (9 * 1024 + 1)).toBeCloseTo(1, 3);
});

test("softmax matches Math.exp, however far apart the logits", () => {
  const logits = [3, -2, 0.5, 1, -200, 2.9, 0, -7].map((logit) => logit + 500);
  write(A, logits);
  kernels.softmax(A, 1, 8, 2);
  const powers = logits.map((logit) => Math.exp(logit - 503));
  const total = powers.reduce((sum, power) => sum + power);
  read(A, 8).forEach((value, index) => expect(value).toBeCloseTo((2 * powers[index]) / total, 4));
});

test("dropout drops its share, keeps the mean, and repeats its mask for the same seed only", () => {
  const masked = (seed) => {
    floats.fill(1, A / 4, A / 4 + 20_000);
    kernels.dropout(A, 20_000, 0.2, seed);
    return read(A, 20_000);
  };
  const [first, other] = [masked(1), masked(2)];
  expect(new Set(first)).toEqual(new Set([0, 1.25]));
  expect(first.filter((value) => value === 0).length / 20_000).toBeCloseTo(0.2, 1.7);
  expect(first.filter((value, at) => value === 0 && other[at] === 0).length / 20_000).toBeCloseTo(0.04, 2);
  expect(masked(1)).toEqual(first);
});

test("Adam moves each listed row once, by the textbook step", () => {
  floats.fill(0, A / 4, E / 4 + 16);
  floats.fill(2, A / 4, A / 4 + 12);
  floats.fill(6, B / 4, B / 4 + 12);
  floats.fill(0.5, C / 4, C / 4 + 12);
  floats.fill(4, D / 4, D / 4 + 12);
  integers.set([2, 0, 2, -1], E / 4);
  kernels.adamRows(A, B - A, 4, E, 4, E + 16, 1, 0.1, 0.5, 0.2);
  const moved = 2 * (1 - 0.1 * 0.2) - (0.1 * (0.9 * 0.5 + 0.1 * 3)) / Math.sqrt(0.99 * 4 + 0.01 * 9);
  [moved, 2, moved].forEach((wanted, row) => expect(read(A, 12)[4 * row]).toBeCloseTo(wanted, 5));
  expect([0, 4, 8].map((at) => read(B, 12)[at])).toEqual([0, 6, 0]);
});

test("the kernel dequantises every value at every step as JavaScript does", () => {
  const blocks = [{ at: 0, rows: 256, width: 256, bits: 8 }];
  const bytes = Uint8Array.from({ length: 256 * 257 }, (_, at) => (at % 257 ? at % 257 : at / 257));
  const wanted = new Float32Array(256 * 256);
  dequantise(bytes, blocks, wanted);
  const kernel = (at, values, step) => {
    new Uint8Array(floats.buffer).set(values, A);
    kernels.dequantise(B + 4 * at, A, values.length, step);
  };
  dequantiseWith(kernel, bytes, blocks);
  expect(read(B, wanted.length)).toEqual([...wanted]);
});
