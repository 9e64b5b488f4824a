// The CPP benchmark of Park and Lee: one polyphone of each sentence stands between two ▁, and has its reading in .lb.
import { InputError } from "@yunlu/core";
import { readText } from "@yunlu/corpus";
import type { Syllable } from "@yunlu/reading/pinyin";
import type { Labelled } from "@yunlu/reading/pinyin-training";
import { inData } from "./files.ts";

export function readCpp(side: "dev" | "test"): Labelled[] {
  const [file, labelFile] = [inData(`pinyin/cpp/${side}.sent`), inData(`pinyin/cpp/${side}.lb`)];
  const [sentences, labels] = [file, labelFile].map((name) => readText(name).trimEnd().split(/\r?\n/)) as [
    string[],
    string[],
  ];
  if (sentences.length !== labels.length)
    throw new InputError(`${labels.length} labels for ${sentences.length} sentences`, { file: labelFile });
  return sentences.map((sentence, index) => {
    const offset = sentence.search(/▁.▁/u);
    if (offset < 0) throw new InputError("expected one character between two ▁", { file, line: index + 1 });
    return {
      text: sentence.replaceAll("▁", ""),
      labels: new Map([[offset, labels[index]!.trim().replace("u:", "v")]]),
    };
  });
}

/** The reading before sandhi of the character at `offset`, as CPP writes it: the 儿 of erhua is "r5". */
export function citationAt(syllables: readonly Syllable[], offset: number): string | undefined {
  const found = syllables.find(({ start, end }) => start <= offset && offset < end);
  if (!found || !/(?<!^e)r\d$/.test(found.citation)) return found?.citation;
  return found.start < offset ? "r5" : found.citation.replace(/r(?=\d)/, "");
}

/** For each label, whether `read` gives it. */
export function labelOutcomes(texts: readonly Labelled[], read: (text: string) => readonly Syllable[]): boolean[] {
  return texts.flatMap(({ text, labels }) => {
    const syllables = read(text);
    return [...labels].map(([offset, label]) => citationAt(syllables, offset) === label);
  });
}
