import type { DataSource, Word } from "@yunlu/core";
import type { Segmented } from "@yunlu/lexical";
import { readArtifact, readJsonArtifact } from "./artifacts.ts";
import type { Prepared } from "./experiment.ts";

/** prepared/{prosody,treebank}/info.json */
export interface CorpusInfo {
  name: string;
  starter: boolean;
  terms?: string;
}

/** prepared/text/info.json */
export type TextInfo = Record<"text" | "tagged", DataSource[]>;

export function readInfo(corpus: "prosody" | "treebank"): CorpusInfo {
  return readJsonArtifact(`prepared/${corpus}/info.json`);
}

export function readSplit(corpus: "prosody" | "treebank", side: "train" | "dev" | "test"): Prepared[] {
  return readJsonArtifact(`prepared/${corpus}/${side}.json`);
}

/** One line of prepared/text/*.jsonl. Word objects would make the files several times larger and slower. */
export function passageLine({ text, words }: Segmented): string {
  return `${JSON.stringify([text, words.map((word) => word.text), words.map((word) => word.pos)])}\n`;
}

function parsePassage(line: string): Segmented {
  const [text, tokens, tags] = JSON.parse(line) as [string, string[], string[]];
  let end = 0;
  const words = tokens.map((token, index): Word => {
    const start = text.indexOf(token, end);
    end = start + token.length;
    return { text: token, start, pos: tags[index]! };
  });
  return { text, words };
}

export function readPassages(kind: keyof TextInfo): { passages: Iterable<Segmented>; sources: DataSource[] } {
  function* passages(): Generator<Segmented> {
    const bytes = readArtifact(`prepared/text/${kind}.jsonl`);
    const decoder = new TextDecoder();
    for (let start = 0, end; (end = bytes.indexOf(10, start)) >= 0; start = end + 1)
      yield parsePassage(decoder.decode(bytes.subarray(start, end)));
  }
  return {
    passages: { [Symbol.iterator]: passages },
    sources: readJsonArtifact<TextInfo>("prepared/text/info.json")[kind],
  };
}
