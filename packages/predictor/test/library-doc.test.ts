import { readFileSync } from "node:fs";
import * as numbers from "@yunlu/reading/numbers";
import { expect, it } from "vitest";
import * as library from "../src/index.ts";
import { SentenceTokenizer } from "../src/livekit.ts";
import { TOYS } from "./toys.ts";

it.each([
  ["library.md", 6],
  ["numbers.md", 2],
  ["pinyin.md", 1],
  ["engines.md", 1],
])("the examples of %s give what their comments say", async (name, results) => {
  const page = readFileSync(new URL(`../../../docs/${name}`, import.meta.url), "utf8");
  const code = [...page.matchAll(/```js\n([^]*?)```/g)]
    .map(([, block]) =>
      block.replace(/^import .*|^export /gm, "").replace(/^(.*); \/\/ (.*)$/gm, "expect($1).toEqual($2);"),
    )
    .join("\n");
  // The examples should not depend on the shipped weights of the break models.
  const loadPredictor = (options) => library.loadPredictor({ ...options, model: TOYS.silent });
  const scope = { ...library, ...numbers, SentenceTokenizer, loadPredictor, expect };
  expect.assertions(results);
  await new (async () => {}).constructor(...Object.keys(scope), code)(...Object.values(scope));
});
