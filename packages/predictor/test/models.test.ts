import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { createServer } from "node:http";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { encodeModel } from "@yunlu/core";
import { afterAll, describe, expect, it } from "vitest";
import { combineClassic, formatBreaks, loadPredictor, MODEL_NAMES, modelKind, readModel } from "../src/index.ts";
import { CASES, expectCase } from "./cases.ts";
import { starter } from "./toys.ts";

const train = starter().slice(0, 120);
const trained = async (name, parameters) => (await modelKind(name)).train({ train }, parameters);
const words = await trained("probability");
const bytes = encodeModel(words);
const folder = mkdtempSync(join(tmpdir(), "yunlu-"));
afterAll(() => rmSync(folder, { recursive: true }));

describe("the registry", () => {
  it.each(MODEL_NAMES)("gives %s, which handles every real-text case", async (name) => {
    // The shipped model stands for its kind; the others learn from too little to be any good.
    const predictor = await loadPredictor(name === "neural" ? {} : { model: await trained(name) });
    expect(predictor.card.name).toBe(name);
    for (const example of CASES) expectCase(predictor, example);
  });

  it("refuses other names", async () => {
    await expect(modelKind("constructor")).rejects.toThrow('there is no model type named "constructor"');
  });
});

describe("a model", () => {
  const path = join(folder, "my 模型.model");
  writeFileSync(path, bytes);

  it("loads from a path, a file URL, bytes and a buffer", async () => {
    for (const model of [path, pathToFileURL(path), pathToFileURL(path).href, bytes, bytes.slice().buffer]) {
      expect(await readModel(model)).toEqual(words);
    }
  });

  it("loads over HTTP, and a failure names the URL", async () => {
    const server = createServer((request, response) => response.writeHead(request.url === "/m" ? 200 : 404).end(bytes));
    await new Promise((resolve) => server.listen(0, "127.0.0.1", resolve));
    const root = `http://127.0.0.1:${server.address().port}`;
    try {
      expect(await readModel(new URL(`${root}/m`))).toEqual(words);
      await expect(readModel(`${root}/x`)).rejects.toThrow(`${root}/x: cannot read the model: the server answered 404`);
    } finally {
      server.closeAllConnections();
      server.close();
    }
  });

  it("is refused with its name and the cause", async () => {
    const bad = join(folder, "bad.model");
    await expect(loadPredictor({ model: bad })).rejects.toThrow(`${bad}: cannot read the model: no such file`);
    writeFileSync(bad, bytes.subarray(0, 100));
    await expect(loadPredictor({ model: bad })).rejects.toThrow(`${bad}: the model file is truncated`);
    writeFileSync(bad, encodeModel({ ...words, card: { ...words.card, name: "future" } }));
    await expect(loadPredictor({ model: bad })).rejects.toThrow(`${bad}: there is no model type named "future"`);
    await expect(loadPredictor({ model: 3 })).rejects.toThrow("the model must be a path");
  });
});

describe("classic", () => {
  it("has the phrases of one part, and the words of the other and of those phrases", async () => {
    const phrases = await trained("phrase-cart");
    const load = async (file) => (await modelKind(file.card.name)).load(file);
    const [lower, upper, both] = await Promise.all([words, phrases, combineClassic(words, phrases)].map(load));
    const offsets = (model, text, level) =>
      model.predict({ text }).flatMap((found) => (found.level >= level ? [found.offset] : []));
    for (const { text } of starter().slice(200, 230)) {
      for (const level of [2, 3, 4]) expect(offsets(both, text, level)).toEqual(offsets(upper, text, level));
      expect(new Set(offsets(both, text, 1))).toEqual(
        new Set([...offsets(lower, text, 1), ...offsets(upper, text, 2)]),
      );
    }
  });

  it("trains to the same bytes as combining its parts, and shows both", async () => {
    const file = await trained("classic", { words: "probability", phrases: "phrase-cart" });
    expect(encodeModel(file)).toEqual(encodeModel(combineClassic(words, await trained("phrase-cart"))));
    expect(await (await modelKind("classic")).inspect(file)).toMatch(
      /^Prosodic words: probability.*\nPhrases: phrase-cart/s,
    );
  });

  it("refuses parts of the wrong kind", () => {
    expect(() => combineClassic(words, words)).toThrow("the phrase model of classic must be one of");
  });

  it("opens a file of the first release", async () => {
    const predictor = await loadPredictor({
      model: readFileSync(new URL("fixtures/classic-v1.model", import.meta.url)),
    });
    expect(formatBreaks(predictor.mark("我们今天下午去公园散步，然后回家吃饭。"))).toBe(
      "我们#1今天#1下午#1去公园#2散步#3，然后#1回家#1吃饭#4。",
    );
  });
});
