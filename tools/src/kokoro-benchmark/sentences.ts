import { readFileSync } from "node:fs";
import { join } from "node:path";
import { seededRandom, shuffled } from "@yunlu/core";

/** Chatbot answers (OpenAssistant) and news (NTREX), as paths under YUNLU_DATA. */
const SOURCES = ["formal-text/oasst.txt", "more-text/ntrex.txt"];
const SEED = 1;

/** A whole short sentence of prose: no list number, code or markup. */
const SENTENCE = /^[\p{sc=Han}A-Za-z][\p{sc=Han}A-Za-z\d ，、%.,:-]{11,25}[。？！]$/u;

/** The most sentences of each kind from each source. The news has only 10 short ones with English. */
const KINDS = {
  numbers: { count: 15, matches: (text: string) => /\d/.test(text) && !/[a-z]/i.test(text) },
  English: { count: 20, matches: (text: string) => /[a-z]{2}/i.test(text) },
  plain: { count: 10, matches: (text: string) => !/[a-z\d]/i.test(text) },
};

export interface Sentence {
  text: string;
  kind: string;
}

export function chooseSentences(data: string): Sentence[] {
  return SOURCES.flatMap((source) => {
    const all = readFileSync(join(data, source), "utf8").split(/(?<=[。？！\n])/);
    const usable = [...new Set(all.map((text) => text.trim()))].filter(
      (text) => SENTENCE.test(text) && /\p{sc=Han}{4}/u.test(text),
    );
    const order = shuffled(usable, seededRandom(SEED));
    return Object.entries(KINDS).flatMap(([kind, { count, matches }]) =>
      order
        .filter(matches)
        .slice(0, count)
        .map((text) => ({ text, kind })),
    );
  });
}
