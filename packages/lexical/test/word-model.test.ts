import { readFileSync } from "node:fs";
import { decodeModel, encodeModel } from "@yunlu/core";
import { expect, test } from "vitest";
import { defineWordModel, loadSegmenter } from "../src/index.ts";

const parameters = Object.assign((value) => value, { props: [] });
const kind = defineWordModel({ name: "toy", summary: "", parameters, fit: () => new Uint8Array(1) });
const segmenterOn = async (data) => decodeModel(encodeModel(await kind.train({ train: [], ...data }))).card.segmenter;

test("the card names the installed release of jieba, unless another segmenter ran", async () => {
  const { version } = JSON.parse(readFileSync(new URL("../node_modules/jieba-wasm/package.json", import.meta.url)));
  expect(await segmenterOn({})).toBe(`jieba-wasm ${version}`);
  expect(await segmenterOn({ segmenter: await loadSegmenter() })).toBe(`jieba-wasm ${version}`);
  expect(await segmenterOn({ segmenter: { segment: () => [] } })).toBeUndefined();
});
