import { readFileSync } from "node:fs";
import { gapOffsets, parseMarked } from "@yunlu/core";
import fc from "fast-check";
import { formatBreaks, loadPredictor } from "../src/index.ts";

/** A number in [0, 1) that depends on the characters around a gap. */
const noise = (text, offset, salt) =>
  (Math.imul((text.charCodeAt(offset - 1) * 31 + (text.charCodeAt(offset) || 0)) * 7 + salt, 2654435761) >>> 0) /
  2 ** 32;

export const breakingAt = (level) => ({ predict: ({ text }) => gapOffsets(text).map((offset) => ({ offset, level })) });

/** Scores each gap with `atLeast(text, offset)`. */
export const scoring = (atLeast) => ({
  predict: () => [],
  score: ({ text }) => ({
    gaps: gapOffsets(text).map((offset) => ({ offset, atLeast: atLeast(text, offset) })),
    thresholds: [0.5, 0.5, 0.5],
  }),
});

/** Models that no rule may lean on. */
export const TOYS = {
  silent: { predict: () => [] },
  words: breakingAt(1),
  sentences: breakingAt(4),
  erratic: {
    predict: ({ text }) =>
      gapOffsets(text)
        .map((offset) => ({ offset, level: [0, 0, 0, 1, 1, 1, 2, 3][Math.floor(8 * noise(text, offset, 0))] }))
        .filter(({ level }) => level),
  },
  scored: scoring((text, offset) => {
    const word = 0.85 * noise(text, offset, 1);
    return [word, word * noise(text, offset, 2), word * noise(text, offset, 2) * noise(text, offset, 3)];
  }),
};

export const load = (name, options = {}) => loadPredictor({ model: TOYS[name], ...options });

export const marked = (predictor, text, options) => formatBreaks(predictor.mark(text, options));

export const starter = () =>
  readFileSync(new URL("../../../data/starter/sentences.txt", import.meta.url), "utf8")
    .trim()
    .split("\n")
    .map((line) => parseMarked(line.split("\t")[1]));

const PIECES = [
  ..."今天气真好我们去公园的儿这本颱風𠮷〇，。！？、：；“”（）…—·\"'.,!?:#%$<&>|~`-+@/ \t\r\n\0\u001b\u0301\u200d\ufe0f\ufeff\uffff",
  ..."\u0d4e\u0600\u0e33한か😀🏽ℹ℃①１．",
  "\ud83d",
  "\ude00",
  "👨‍👩‍👧",
  "🇨🇳",
  "1️⃣",
  "3.14",
  "2,480",
  "12",
  "#1",
  "Mr.",
  "Code",
  "https://a.cn/x?y=1",
  "a@b.cn",
  "一会儿",
  "图书馆",
];

/** Awkward pieces in any order, and any UTF-16 at all. */
export const anyText = fc.oneof(
  {
    weight: 4,
    arbitrary: fc.array(fc.constantFrom(...PIECES), { maxLength: 40, size: "max" }).map((parts) => parts.join("")),
  },
  fc.string({ unit: "binary" }),
  fc.string({ unit: "grapheme" }),
  fc.array(fc.integer({ min: 0, max: 0xffff })).map((codes) => String.fromCharCode(...codes)),
);

// prettier-ignore
export const TAGS = [
  '<break time="1s"/>', "<#1.5#>", "[laughter]", "[p500]", "<b>", "</b>", "<|zh|>", '<sub alias="甲。乙">', "\u001b[1m",
];
// prettier-ignore
const READINGS = [
  "行(háng)", "区（ōu）", '<phoneme ph="hang2">行</phoneme>', "1987年", "-8℃", "50%", "¥30", "14:30", "13800001234", "3~5", "2个",
];

/** Awkward text with inline tags, numbers and given readings in it. */
export const richText = fc
  .array(fc.oneof(...[PIECES, PIECES, TAGS, READINGS].map((all) => fc.constantFrom(...all))), {
    maxLength: 24,
    size: "max",
  })
  .map((parts) => parts.join(""));

export const RUNS = { seed: 1, numRuns: Number(process.env.YUNLU_RUNS ?? 300) };

export async function collect(chunks) {
  const all = [];
  for await (const chunk of chunks) all.push(chunk);
  return all;
}
