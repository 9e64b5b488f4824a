// Examples that cost no labelling: a polyphone inside a word that has one reading, and a polyphone put in the place
// of a word that behaves as it does in one of its readings.
import { type Random, shuffled } from "@yunlu/core";
import { Grammar } from "../grammar.ts";
import { FIRST_HAN, type Line, MARGIN, unitAt } from "../line.ts";
import { candidateMask } from "../polyphones.ts";
import { listedCandidate, listedRival } from "../tables.ts";
import { childOf } from "../words.ts";
import type { Lessons } from "./lessons.ts";
import type { Entry, Labelled, PinyinData } from "./sources.ts";

export interface MiningSettings {
  /** Contexts taken for one character of one word, and for one reading of one character. */
  perWord: number;
  perReading: number;
  listedImportance: number;
  standInImportance: number;
}

/** Characters kept on either side of a stand-in. */
const REACH = 14;

interface Quota {
  /** Several for surnames, which take turns. */
  targets: readonly Entry[];
  left: number;
}

function quotasByNode(
  { dictionary }: Lessons,
  { standIns, dictionary: { corrections } }: PinyinData,
): Map<number, Quota[]> {
  const grammar = new Grammar(dictionary);
  const quotas = new Map<number, Quota[]>();
  for (const entry of standIns) {
    const targets = entry.head === "surname" ? corrections.filter(({ items }) => items.includes("surname")) : [entry];
    for (const item of entry.items) {
      const node = grammar.symbolsOf(item).reduce((parent, symbol) => parent && childOf(dictionary, parent, symbol));
      const quota = { targets, left: Math.ceil((entry.count ?? 0) / entry.items.length) };
      if (node >= FIRST_HAN && targets.length > 0) quotas.set(node, [...(quotas.get(node) ?? []), quota]);
    }
  }
  return quotas;
}

function substitute(line: Line, at: number, { head, reading }: Entry): Labelled {
  const [start, end] = [line.starts[at]!, line.ends[line.wordEnds[at]! - 1]!];
  const before = line.text.slice(Math.max(0, start - REACH), start);
  return { text: before + head + line.text.slice(end, end + REACH), labels: new Map([[before.length, reading]]) };
}

export function mine(lessons: Lessons, data: PinyinData, settings: MiningSettings, random: Random): void {
  const { dictionary } = lessons;
  const quotas = quotasByNode(lessons, data);
  const wordCounts = new Uint8Array(dictionary.costs.length);
  const readingCounts = new Uint16Array(16 * dictionary.surnames.length);
  const substituted: Labelled[] = [];

  const learnListed = (line: Line, at: number, perReading: number): void => {
    const listed = line.listed[at]!;
    if (listed === 0 || listedCandidate(listed) !== listedRival(listed)) return;
    const mask = candidateMask(dictionary, line, at);
    const reading = 16 * line.symbols[at]! + listedCandidate(listed);
    if ((mask & (mask - 1)) === 0 || readingCounts[reading]! >= perReading) return;
    readingCounts[reading]!++;
    lessons.addListed(line, at, settings.listedImportance);
  };

  for (const passage of shuffled(data.text, random)) {
    const line = lessons.analyse(passage);
    for (let at = MARGIN; at < line.end; at = line.wordEnds[at]!) {
      const node = line.nodes[at]!;
      if (line.listed[at] && wordCounts[node]! < settings.perWord) {
        wordCounts[node]!++;
        for (let unit = at; unit < line.wordEnds[at]!; unit++) learnListed(line, unit, settings.perReading);
      }
      for (const quota of quotas.get(node) ?? [])
        if (quota.left-- > 0)
          substituted.push(substitute(line, at, quota.targets[substituted.length % quota.targets.length]!));
    }
  }
  // The words that the text lacks, each by itself.
  for (const [word] of [...data.dictionary.phrases, ...data.dictionary.morePhrases]) {
    const line = lessons.analyse(word);
    if (wordCounts[line.nodes[MARGIN]!]!++ > 0) continue;
    for (let at = MARGIN; at < line.end; at++) learnListed(line, at, 2 * settings.perReading);
  }
  for (const example of substituted) {
    // If the character has run into a listed word, the dictionary is more likely right than the stand-in.
    const line = lessons.analyse(example.text);
    const [offset] = example.labels.keys();
    if (!line.listed[unitAt(line, offset!)]) lessons.addLabelled(example, settings.standInImportance);
  }
}
