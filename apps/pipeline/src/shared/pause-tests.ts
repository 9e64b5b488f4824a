// The sentences on which added pauses are scored. No model learns from them.
import { existsSync } from "node:fs";
import { InputError, type Word } from "@yunlu/core";
import { readCorpus, readText } from "@yunlu/corpus";
import { inData } from "./paths.ts";

const LONG_CLAUSES = "pauses/long-clauses.tsv";
const TREES = ["ud/zh_gsdsimp-ud-dev.conllu", "ud/zh_gsdsimp-ud-test.conllu"];
export const PAUSE_TEST_FILES = [LONG_CLAUSES, ...TREES];

export const hasPauseTests = (): boolean => PAUSE_TEST_FILES.every((file) => existsSync(inData(file)));

/** A file whose lines have a name, a tab, and a text with `|` or `‖` at some places. */
export function readBarred(name: string): { text: string; places: number[] }[] {
  const file = inData(name);
  return readText(file)
    .split(/\r?\n/)
    .flatMap((line, index) => {
      if (!line.trim()) return [];
      const pieces = line.split("\t")[1]?.split(/[‖|]/);
      if (!pieces) throw new InputError("expected a name, a tab and a text", { file, line: index + 1 });
      let offset = 0;
      return [{ text: pieces.join(""), places: pieces.slice(0, -1).map(({ length }) => (offset += length)) }];
    });
}

/** Sentences with a long clause, and the places where a pause is acceptable. */
export const readLongClauses = (): ReturnType<typeof readBarred> => readBarred(LONG_CLAUSES);

/** Dependency trees, whose text is their words without spaces. */
export function readTrees(): { text: string; words: Word[] }[] {
  return TREES.flatMap((file) => readCorpus(inData(file))).map(({ words = [] }) => {
    let end = 0;
    return {
      text: words.map(({ text }) => text).join(""),
      words: words.map((word) => ({ ...word, start: (end += word.text.length) - word.text.length })),
    };
  });
}

export const pauseTestTexts = (): string[] => [...readLongClauses(), ...readTrees()].map(({ text }) => text);
