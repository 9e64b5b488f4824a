import { readFileSync } from "node:fs";
import { join } from "node:path";
import { seededRandom, shuffled } from "@yunlu/core";

/** Chatbot answers (OpenAssistant), and news (NTREX and TICO-19), as paths under YUNLU_DATA. */
const [CHATBOT, NEWS, HEALTH_NEWS] = ["formal-text/oasst.txt", "more-text/ntrex.txt", "formal-text/tico19.txt"];
const SEED = 1;

/** A whole short sentence of prose: no list number, code or markup. */
const SENTENCE = /^[\p{sc=Han}A-Za-z][\p{sc=Han}A-Za-z\d ，、%.,:-]{11,25}[。？！]$/u;

const KINDS = {
  numbers: (text: string) => /\d/.test(text) && !/[a-z]/i.test(text),
  English: (text: string) => /[a-z]{2}/i.test(text),
  plain: (text: string) => !/[a-z\d]/i.test(text),
};

/**
 * Each sample is a range of a source's shuffled sentences of one kind. The first 20 chatbot sentences with English,
 * and all 10 of NTREX, were studied when the reading of English was designed, so they are left out.
 */
const SAMPLES: readonly [kind: keyof typeof KINDS, source: string, from: number, to: number][] = [
  ["numbers", CHATBOT, 0, 15],
  ["numbers", NEWS, 0, 15],
  ["English", CHATBOT, 20, 45],
  ["English", HEALTH_NEWS, 0, 5],
  ["plain", CHATBOT, 0, 10],
  ["plain", NEWS, 0, 10],
];

export interface Sentence {
  text: string;
  kind: string;
}

export function chooseSentences(data: string): Sentence[] {
  return SAMPLES.flatMap(([kind, source, from, to]) => {
    const all = readFileSync(join(data, source), "utf8").split(/(?<=[。？！\n])/);
    const usable = [...new Set(all.map((text) => text.trim()))].filter(
      (text) => SENTENCE.test(text) && /\p{sc=Han}{4}/u.test(text),
    );
    const chosen = shuffled(usable, seededRandom(SEED)).filter(KINDS[kind]).slice(from, to);
    return chosen.map((text) => ({ text, kind }));
  });
}
