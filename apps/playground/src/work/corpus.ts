import { formatBreaks, type Syllable } from "@yunlu/predictor";
import { isSyllable } from "@yunlu/reading/readings";
import type { Line } from "./lines.ts";

/** A pinyin line is known by its Latin letters and its lack of Han characters, so one with no reading becomes `?`. */
function readable(syllables: readonly Syllable[]): { syllables?: Syllable[] } {
  if (!syllables.some(({ pinyin }) => isSyllable(pinyin))) return {};
  return { syllables: syllables.map((one) => ({ ...one, pinyin: one.pinyin.replace(/\p{Script=Han}/gu, "?") })) };
}

/** The lines that say something, numbered as in the Baker corpus, each with its pinyin line if it has syllables. */
export function bakerCorpus(lines: readonly Line[]): string {
  return lines
    .filter(({ breaks }) => breaks.length > 0)
    .map(({ text, breaks, tags = [], syllables = [] }, index) => {
      // A corpus reader takes any # before a digit for a mark, and control characters for a sign of binary data.
      const safe = text.replace(/#(?=\d)/g, "＃").replace(/\p{Cc}/gu, " ");
      const spoken = {
        text: safe,
        breaks: [...breaks],
        // Nobody says a tag, so each is left out as markup is.
        tags: tags.map((tag) => ({ ...tag, markup: true as const })),
        spelled: true,
        ...readable(syllables),
      };
      return `${String(index + 1).padStart(6, "0")}\t${formatBreaks({ text, breaks, spoken }, "baker")}\n`;
    })
    .join("");
}
