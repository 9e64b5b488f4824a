import { engineRequests, formatBreaks, type Marked } from "@yunlu/predictor";
import { announce, byId, counted, element, messageOf, showFault } from "../dom.ts";
import { bakerCorpus } from "../work/corpus.ts";
import type { Line } from "../work/lines.ts";
import type { Settings } from "../work/storage.ts";

type Target = Pick<Settings, "format" | "engine">;

/** A text box grows slow with more. */
const PREVIEW_LENGTH = 20_000;

/** The output, or enough of it to pass `limit`. What cannot be written is told as a fault, and gives undefined. */
function written(results: Iterable<Marked>, { format, engine }: Target, limit = Infinity): string | undefined {
  const parts: string[] = [];
  let length = 0;
  try {
    for (const marked of results) {
      for (const part of engine ? engineRequests(marked, engine) : [formatBreaks(marked, format)]) {
        parts.push(part);
        length += part.length;
      }
      if (length > limit) break;
    }
  } catch (error) {
    return void showFault("output", messageOf(error));
  }
  showFault("output");
  return parts.join("\n");
}

export function showOutput(results: Iterable<Marked>, target: Target): void {
  const preview = written(results, target, PREVIEW_LENGTH) ?? "";
  byId<HTMLTextAreaElement>("output").value = preview.slice(0, PREVIEW_LENGTH);
  const notes = [
    target.engine && `Each line is one request to ${target.engine}.`,
    preview.length > PREVIEW_LENGTH && "This is the start; Copy takes all of it.",
  ];
  byId("output-note").textContent = notes.filter(Boolean).join(" ");
}

export async function copyOutput(results: Iterable<Marked>, target: Target): Promise<void> {
  const text = written(results, target);
  if (text === undefined) return;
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
  announce("Copied.");
  byId("copy").textContent = "Copied";
  setTimeout(() => (byId("copy").textContent = "Copy"), 1500);
}

export function downloadCorpus(lines: readonly Line[]): void {
  const href = URL.createObjectURL(new Blob([bakerCorpus(lines)], { type: "text/plain;charset=utf-8" }));
  element("a", { href, download: "yunlu-corpus.txt" }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
  announce(`Downloaded ${counted(lines.filter(({ breaks }) => breaks.length > 0).length, "utterance")}.`);
}
