import { readFileSync } from "node:fs";
import { join } from "node:path";
import { readCorpus } from "@yunlu/corpus";
import { tallyPinyin, type WrongSyllable } from "@yunlu/evaluation";
import { loadPredictor } from "@yunlu/predictor";
import { runMisaki } from "./python.ts";

const tonesOf = ({ gold, predicted }: WrongSyllable): string => [gold.at(-1), predicted.at(-1)].sort().join("");
const differsInToneAlone = ({ gold, predicted }: WrongSyllable): boolean =>
  gold.slice(0, -1) === predicted.slice(0, -1);

/** Kokoro v1.0 changes third tones by itself, so it would be unfair to count the sandhi that misaki leaves out. */
function isSandhi(error: WrongSyllable, character: string): boolean {
  return differsInToneAlone(error) && ("一不".includes(character) || tonesOf(error) === "23");
}

const isNeutralTone = (error: WrongSyllable): boolean => differsInToneAlone(error) && tonesOf(error).includes("5");

/** Wrong syllables on a split of Baker, for misaki and for each shipped model. */
export async function countSyllables(data: string, split: string): Promise<object[]> {
  const ids = new Set(
    readFileSync(new URL(`../../../data/splits/baker/${split}.ids`, import.meta.url), "utf8").split(/\s+/),
  );
  const gold = readCorpus(join(data, "baker/000001-010000.txt")).filter(({ id }) => ids.has(id!));
  const texts = gold.map(({ text }) => text);
  const systems = new Map([["misaki", runMisaki(texts).map(({ pinyin }) => pinyin)]]);
  for (const model of ["open", "neural"]) {
    const predictor = await loadPredictor({ model, pinyin: true });
    const read = (text: string): string[] => predictor.mark(text).syllables!.map(({ pinyin }) => pinyin);
    systems.set(
      model,
      texts.map((text) => read(text).join(" ")),
    );
  }
  return [...systems].map(([system, predicted]) => {
    const { errors, syllables } = tallyPinyin(gold, predicted);
    const characterOf = ({ utterance, character }: WrongSyllable): string =>
      texts[utterance]!.match(/\p{sc=Han}/gu)![character]!;
    const withoutSandhi = errors.filter((error) => !isSandhi(error, characterOf(error)));
    const misread = withoutSandhi.filter((error) => !isNeutralTone(error));
    return {
      system,
      syllables: syllables.reduce((sum, tally) => sum + tally.gold, 0),
      wrong: errors.length,
      "without sandhi": withoutSandhi.length,
      misread: misread.length,
      "misread, erhua aside": misread.filter(({ gold: one, predicted: other }) => !differsInErhua(one, other)).length,
    };
  });
}

function differsInErhua(gold: string, predicted: string): boolean {
  const plain = (syllable: string): string => syllable.replace(/(?<!^e)r(?=\d)/, "");
  return predicted === "" || plain(gold) === plain(predicted);
}
