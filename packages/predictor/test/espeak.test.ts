import { execFileSync, spawnSync } from "node:child_process";
import { expect, it } from "vitest";
import { engineRequests } from "../src/index.ts";
import { load } from "./toys.ts";

const hasEspeak = spawnSync("espeak-ng", ["-q", "-v", "cmn-latn-pinyin", "好"]).status === 0;
const predictor = await load("silent", { engine: "espeak-ng" });
const phonemes = (input) =>
  execFileSync("espeak-ng", ["-m", "-q", "-x", "-v", "cmn-latn-pinyin"], { input, encoding: "utf8" }).trim();
const said = (text) => phonemes(engineRequests(predictor.mark(text)).join("\n"));

it("makes espeak-ng say the user's reading, which it does not say by itself", ({ skip }) => {
  skip(!hasEspeak, "espeak-ng is not installed");
  expect(phonemes("姓区")).not.toContain("'ou55");
  expect(said("姓区(ōu)")).toContain("'ou55");
});

it("makes espeak-ng read numbers and signs in Mandarin, and keep the tone of erhua", ({ skip }) => {
  skip(!hasEspeak, "espeak-ng is not installed");
  expect(phonemes("涨了50%")).toContain("(en)");
  expect(said("涨了50%，甲&乙=丙，好~")).not.toContain("(en)");
  expect(said("哪儿(nǎr)")).toMatch(/^n'A21/);
});
