import { formatBreaks } from "@yunlu/predictor";
import type { Line } from "./lines.ts";

/** The lines that say something, numbered as in the Baker corpus, each with its pinyin line if it has syllables. */
export function bakerCorpus(lines: readonly Line[]): string {
  return lines
    .filter(({ breaks }) => breaks.length > 0)
    .map(({ text, breaks, tags = [], syllables }, index) => {
      // A corpus reader takes any # before a digit for a mark, and control characters for a sign of binary data.
      const safe = text.replace(/#(?=\d)/g, "＃").replace(/\p{Cc}/gu, " ");
      const spoken = {
        text: safe,
        breaks: [...breaks],
        // Nobody says a tag, so each is left out as markup is.
        tags: tags.map((tag) => ({ ...tag, markup: true as const })),
        spelled: true,
        ...(syllables && { syllables: [...syllables] }),
      };
      return `${String(index + 1).padStart(6, "0")}\t${formatBreaks({ text, breaks, spoken }, "baker")}\n`;
    })
    .join("");
}
