import { readFileSync } from "node:fs";
import { expect, it } from "vitest";
import * as library from "../src/index.ts";
import { TOYS } from "./toys.ts";

it("the manual's examples give what their comments say", async () => {
  const page = readFileSync(new URL("../../../docs/library.md", import.meta.url), "utf8");
  const code = [...page.matchAll(/```js\n([^]*?)```/g)]
    .map(([, block]) => block.replace(/^import .*/gm, "").replace(/^(.*); \/\/ (.*)$/gm, "expect($1).toEqual($2);"))
    .join("\n");
  // The examples should not depend on the shipped weights.
  const loadPredictor = (options) => library.loadPredictor({ ...options, model: TOYS.silent });
  const scope = { ...library, loadPredictor, expect };
  expect.assertions(6);
  await new (async () => {}).constructor(...Object.keys(scope), code)(...Object.values(scope));
});
