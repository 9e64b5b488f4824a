import { type Format, formatBreaks, type MarkedText } from "@yunlu/predictor";
import { announce, byId, counted, element, messageOf, showFault } from "../dom.ts";
import { bakerCorpus } from "../work/corpus.ts";

export const FORMAT_NAMES: Record<Format, string> = {
  baker: "Baker",
  json: "JSON",
  ssml: "SSML",
  wetts: "WeTTS",
  paddlespeech: "PaddleSpeech",
  aishell3: "AISHELL-3",
};

/** A text box grows slow with more. */
const PREVIEW_LENGTH = 20_000;

export function showOutput(lines: readonly MarkedText[], format: Format): void {
  let preview = "";
  for (const [index, line] of lines.entries()) {
    preview += (index ? "\n" : "") + formatBreaks(line, format);
    if (preview.length > PREVIEW_LENGTH) break;
  }
  byId<HTMLTextAreaElement>("output").value = preview.slice(0, PREVIEW_LENGTH);
  byId("output-note").textContent = preview.length > PREVIEW_LENGTH ? "This is the start; Copy takes all of it." : "";
}

export async function copyOutput(lines: readonly MarkedText[], format: Format): Promise<void> {
  const text = lines.map((line) => formatBreaks(line, format)).join("\n");
  try {
    await navigator.clipboard.writeText(text);
  } catch (error) {
    // Pages served over plain HTTP have only the older way.
    const output = byId<HTMLTextAreaElement>("output");
    output.value = text;
    output.select();
    if (!document.execCommand("copy")) {
      return showFault("output", `The browser would not copy (${messageOf(error)}). The output is selected for you.`);
    }
  }
  showFault("output");
  announce("Copied.");
  byId("copy").textContent = "Copied";
  setTimeout(() => (byId("copy").textContent = "Copy"), 1500);
}

export function downloadCorpus(lines: readonly MarkedText[]): void {
  const href = URL.createObjectURL(new Blob([bakerCorpus(lines)], { type: "text/plain;charset=utf-8" }));
  element("a", { href, download: "yunlu-corpus.txt" }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
  announce(`Downloaded ${counted(lines.filter(({ breaks }) => breaks.length > 0).length, "utterance")}.`);
}
