import { formatMarked, type MarkedText } from "@yunlu/core";

/** The lines that say something, numbered as in the Baker corpus. */
export function bakerCorpus(lines: readonly MarkedText[]): string {
  return lines
    .filter(({ breaks }) => breaks.length > 0)
    .map(({ text, breaks }, index) => {
      // A corpus reader takes any # before a digit for a mark, and control characters for a sign of binary data.
      const safe = text.replace(/#(?=\d)/g, "＃").replace(/\p{Cc}/gu, " ");
      return `${String(index + 1).padStart(6, "0")}\t${formatMarked({ text: safe, breaks })}\n`;
    })
    .join("");
}
