// Writes src/readings/homophones.generated.ts from the folder that YUNLU_DATA names.
import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { splitPinyin } from "../src/readings/spelling.ts";

/** A character that occurs less often than this in open-text/ may be missing from an engine's lexicon. */
const LEAST_COUNT = 20;
/** Engines change the tones of these, join them to a neighbour, or read them as parts of a number. */
const UNSTABLE = "一不儿〇零二两三四五六七八九十百千万亿点";

const data = process.env.YUNLU_DATA;
if (!data) throw new Error("set YUNLU_DATA to the folder that holds pinyin/characters and open-text");

/** Lines such as `U+884C: xíng,háng  # 行`. */
function readingsIn(file: string): Map<string, string[]> {
  const lines = readFileSync(join(data!, "pinyin/characters", file), "utf8").matchAll(/^U\+(\w+): (\S+)/gm);
  const syllablesOf = (written: string): string[] =>
    [splitPinyin(written)].flat().filter((one) => typeof one === "string");
  return new Map(
    Array.from(lines, ([, code, readings]) => [
      String.fromCodePoint(parseInt(code!, 16)),
      readings!.split(",").flatMap(syllablesOf),
    ]),
  );
}

const counts = new Map<string, number>();
for (const file of readdirSync(join(data, "open-text")).filter((name) => name.endsWith(".txt")))
  for (const character of readFileSync(join(data, "open-text", file), "utf8"))
    counts.set(character, (counts.get(character) ?? 0) + 1);

const [standard, spoken, historical] = ["kTGHZ2013.txt", "kHanyuPinlu.txt", "pinyin.txt"].map(readingsIn);
const rows = new Map<string, { single: string[]; several: string[] }>();
for (const [character, own] of standard!) {
  // The frequency dictionary adds neutral tones, such as that of 掌 in 巴掌. Those make no polyphone.
  const readings = new Set([...own, ...(spoken!.get(character) ?? [])]);
  const isSingle = [...readings].every((one) => one === own[0] || (!own.includes(one) && one.endsWith("5")));
  for (const reading of readings) {
    if (!rows.has(reading)) rows.set(reading, { single: [], several: [] });
    rows
      .get(reading)!
      [isSingle && reading === own[0] && !"一不儿".includes(character) ? "single" : "several"].push(character);
  }
}

/** Frequency decides, but a character with an old second reading counts for less, since some lexicons have that. */
const merit = (character: string): number =>
  (counts.get(character) ?? 0) / ((historical!.get(character)?.length ?? 1) > 1 ? 50 : 1);

const lines = [...rows.keys()].sort().map((syllable) => {
  const { single, several } = rows.get(syllable)!;
  const usable = single.filter((one) => (counts.get(one) ?? 0) >= LEAST_COUNT && !UNSTABLE.includes(one));
  const best = usable.toSorted((a, b) => merit(b) - merit(a))[0] ?? "";
  return [syllable, best, single.filter((one) => one !== best).join(""), several.join("")].join(",");
});

writeFileSync(
  new URL("../src/readings/homophones.generated.ts", import.meta.url),
  `// Written by \`pnpm --filter @yunlu/reading homophones\`. The readings of the 8,105 standard characters are from Unihan
// (kTGHZ2013 and kHanyuPinlu; Unicode licence), by way of mozillazg/pinyin-data (MIT).

/** A line is a syllable, its best homophone, the other characters with only that reading, and the others that can have it. */
export const SYLLABLE_CHARACTERS: string = \`${lines.join("\n")}\`;
`,
);
