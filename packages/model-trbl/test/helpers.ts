import { parseMarked } from "@yunlu/core";
import { columnOf, FEATURES, UNKNOWN } from "../src/features/catalogue.ts";

/** An example with the given features, and a constant for every other. */
export function example(features, boundary, utterance = 0) {
  const row = FEATURES.map(({ ladder, accent }) => (ladder ? 1 : accent ? UNKNOWN : "none"));
  for (const [name, value] of Object.entries(features)) row[columnOf(name)] = value;
  return { row, boundary, utterance };
}

const TAGS = { 猫: "n", 狗: "n", 鱼: "n", 鸟: "n", 大: "a", 小: "a", 吃: "v", 追: "v" };

/** One word for each character. */
export const segmenter = {
  segment: (text) =>
    Array.from(text.matchAll(/\S/gu), (found) => ({ text: found[0], start: found.index, pos: TAGS[found[0]] ?? "x" })),
};

/** Clauses with trees, in which a phrase ends after a subject of two words. */
export const toyCorpus = ["", "大", "小"].flatMap((size) =>
  [..."猫狗鸟"].flatMap((subject) =>
    ["吃#1鱼", "追#1小#1鸟"].map((rest) => {
      const { text, breaks } = parseMarked(`${size ? `${size}#1${subject}#2` : `${subject}#1`}${rest}#4。`);
      const bare = segmenter.segment(text);
      const verb = bare.findIndex(({ pos }) => pos === "v");
      const words = bare.map((word, index) => {
        if (index === verb) return { ...word, head: 0, relation: "root" };
        if (word.pos === "a") return { ...word, head: index + 2, relation: "amod" };
        return { ...word, head: verb + 1, relation: word.pos === "x" ? "punct" : index < verb ? "nsubj" : "obj" };
      });
      return { text, breaks, words };
    }),
  ),
);
