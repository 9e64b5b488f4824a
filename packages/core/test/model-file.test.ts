import { readFileSync } from "node:fs";
import { type } from "arktype";
import { expect, test } from "vitest";
import { decodeModel, defineModel, encodeModel, InputError, packJson, unpackJson } from "../src/index.ts";

const file = {
  card: { name: "toy", parameters: { size: 2 }, seed: 7, trainedOn: [{ name: "例", role: "train", size: 3 }] },
  payload: Uint8Array.of(1, 2, 3),
};

test("a file of format version 1 opens whole", () => {
  expect(decodeModel(readFileSync(new URL("fixtures/toy-v1.model", import.meta.url)))).toEqual(file);
  expect(decodeModel(encodeModel(file))).toEqual(file);
});

test("every truncation and every changed byte is refused", () => {
  const bytes = encodeModel(file);
  for (let at = 0; at < bytes.length; at++) {
    expect(() => decodeModel(bytes.slice(0, at), "a.model")).toThrow(/^a\.model: .*(truncated|empty)/);
    expect(() => decodeModel(bytes.with(at, bytes[at] ^ 1))).toThrow(InputError);
  }
});

test("a newer format and a foreign file are named as such", () => {
  expect(() => decodeModel(encodeModel(file).with(8, 2))).toThrow(/version 2.*upgrade/);
  expect(() => decodeModel(new TextEncoder().encode("some other file, and long enough"))).toThrow("not a yunlu model");
});

test("a payload is checked against its schema", () => {
  expect(unpackJson(packJson({ n: 1 }), type({ n: "number" }))).toEqual({ n: 1 });
  expect(() => unpackJson(packJson({ n: "1" }), type({ n: "number" }))).toThrow(InputError);
  expect(() => unpackJson(Uint8Array.of(9, 9), type("number"))).toThrow(InputError);
});

test("a model kind fills in defaults, and refuses wrong parameters and other kinds' files", async () => {
  const toy = defineModel({
    name: "toy",
    summary: "a toy",
    parameters: type({ size: type("number > 0").describe("how large").default(2) }),
    fit: (_, { size }) => Uint8Array.of(size),
    restore: () => ({ predict: () => [] }),
    describe: (payload) => `size ${payload[0]}`,
  });
  expect(toy.parameters).toEqual([{ name: "size", default: 2, help: "how large" }]);
  expect(await toy.inspect(await toy.train({ train: [] }))).toBe("size 2");
  await expect(toy.train({ train: [] }, { size: -1 })).rejects.toThrow("invalid parameter for toy");
  await expect(toy.train({ train: [] }, { sise: 1 })).rejects.toThrow('no parameter "sise"; it has size');
  await expect(toy.load({ ...file, card: { ...file.card, name: "svm" } })).rejects.toThrow("a svm model, not toy");
});
