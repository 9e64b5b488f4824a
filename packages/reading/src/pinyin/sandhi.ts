// The tones that change with the next syllable: a third before a third, 一 and 不.
import { NEUTRAL, toneOf } from "../readings/syllables.ts";
import { type Features, mix } from "./features.ts";
import type { Grammar } from "./grammar.ts";
import { CLOSE, type Line, MARGIN, OPEN } from "./line.ts";
import { isCounting } from "./ones.ts";
import { childOf, placeInWord } from "./words.ts";

const [THIRD_TONE, ONE] = [0x4000, 0x5000];
const SURE = 3;

/** Says whether a tone changes, given the rules' score for a change. The features are in the list that it was made with. */
export type Judge = (at: number, score: number, changed: number) => boolean;

/** How tightly a syllable is bound to the next, the tightest first. Third tones change in this order. */
const [IN_FOOT, IN_WORD, IN_PROSODIC_WORD, AFTER_PRONOUN, IN_PHRASE, APART] = [0, 1, 2, 3, 4, 5];

/** The unit of the next syllable, past quotation marks and a 儿 that has joined this one. */
function nextSyllable({ er }: Grammar, line: Line, at: number): number {
  let next = at + 1;
  if (line.symbols[next] === er && line.light[next]) next++;
  while (line.symbols[next] === OPEN || line.symbols[next] === CLOSE) next++;
  return next;
}

function levelBetween(line: Line, at: number, next: number): number {
  if (!line.hasBreaks) return line.wordEnds[at]! > next ? 0 : 1;
  let level = 0;
  for (let unit = at; unit < next; unit++) level = Math.max(level, line.levels[unit]!);
  return level;
}

/** The cost of two characters as a word; more than any word's if they are none. */
function pairCost({ dictionary }: Grammar, line: Line, at: number): number {
  const node = childOf(dictionary, line.symbols[at]!, line.symbols[at + 1]!);
  return (node && dictionary.costs[node]!) || 256;
}

function bondOf(grammar: Grammar, line: Line, at: number, next: number): number {
  const level = levelBetween(line, at, next);
  if (level > 0) return level === 1 ? IN_PHRASE : APART;
  const [start, end] = [line.wordStarts[at]!, line.wordEnds[at]!];
  if (end <= next) return grammar.classOf(line.nodes[at]!) === "r" ? AFTER_PRONOUN : IN_PROSODIC_WORD;
  if (end - start !== 3) return (at - start) % 2 === 0 ? IN_FOOT : IN_WORD;
  // 纸|老虎 or 展览|馆.
  const footStart = pairCost(grammar, line, start + 1) < pairCost(grammar, line, start) ? start + 1 : start;
  return at === footStart ? IN_FOOT : IN_WORD;
}

/** 哪里 and 想想 change before the tone that was lost; 椅子, 姐姐 and 耳朵 do not. */
function changesBeforeLight(grammar: Grammar, line: Line, at: number, next: number): boolean {
  if (line.symbols[at] === line.symbols[next]) return grammar.classOf(line.symbols[at]!) === "v";
  return !grammar.startsWith(line, next, "noThirdToneLeft");
}

function describeThirdTone(grammar: Grammar, line: Line, at: number, next: number, features: Features): number {
  const { tags } = grammar.dictionary;
  const { nodes, symbols } = line;
  const bond = bondOf(grammar, line, at, next);
  const nextChanged = line.tones[next] === 2;
  const nextBond = nextChanged ? bondOf(grammar, line, next, nextSyllable(grammar, line, next)) : APART;
  // A tighter pair after this one has changed first, and left no third tone to change before.
  const changes = bond < APART && (line.light[next] ? changesBeforeLight(grammar, line, at, next) : nextBond >= bond);

  const state = line.light[next] ? 2 : Number(nextChanged);
  const scope = mix(THIRD_TONE, state);
  const level = line.hasBreaks ? levelBetween(line, at, next) : 5;
  const juncture = bond * 8 + level;
  const lengths = Math.min(at + 1 - line.wordStarts[at]!, 3) * 4 + Math.min(line.wordEnds[next]! - next, 3);
  features.add(scope, 0, juncture, nextBond * 2 + Number(changes));
  features.add(scope, 1, juncture, lengths);
  features.add(scope, 2, bond, tags[nodes[at]!]!);
  features.add(scope, 3, bond, tags[nodes[next]!]!);
  features.add(scope, 4, symbols[at]!, symbols[next]!);
  features.add(scope, 5, nodes[at]!);
  features.add(scope, 6, nodes[next]!);
  features.add(scope, 7, juncture, line.levels[at - 1]! * 8 + line.levels[next]!);
  features.add(scope, 8, juncture, toneOf(line.readings[at - 1] || "0"));
  features.add(scope, 9, tags[nodes[at]!]!, tags[nodes[next]!]!);
  return changes ? SURE : -SURE;
}

function describeOne(grammar: Grammar, line: Line, at: number, next: number, features: Features): number {
  const counts = isCounting(grammar, line, at, next) && !(line.hasBreaks && levelBetween(line, at, next) > 1);
  const { symbols } = line;
  features.add(ONE, 0, Number(counts), placeInWord(line, at));
  features.add(ONE, 1, line.nodes[at]!);
  features.add(ONE, 2, symbols[at - 1]!);
  features.add(ONE, 3, symbols[next]!);
  features.add(ONE, 4, symbols[next]!, symbols[next + 1]!);
  features.add(ONE, 5, symbols[at - 1]!, symbols[next]!);
  features.add(ONE, 6, Number(counts), line.levels[at - 1]! * 8 + line.levels[at]!);
  return counts ? SURE : -SURE;
}

/** Sets `line.tones`. It works from the right, since a third tone depends on what became of the next. */
export function applySandhi(grammar: Grammar, line: Line, features: Features, judge: Judge): void {
  const { readings, symbols, tones } = line;
  for (let at = line.end - 1; at >= MARGIN; at--) {
    if (!readings[at]) continue;
    const tone = (tones[at] = line.light[at] ? NEUTRAL : toneOf(readings[at]!));
    const isOne = tone === 1 && symbols[at] === grammar.yi && !line.fixed[at];
    const isNot = tone === 4 && symbols[at] === grammar.bu && !line.fixed[at];
    if (tone !== 3 && !isOne && !isNot) continue;
    const next = nextSyllable(grammar, line, at);
    if (!readings[next]) continue;
    const nextTone = toneOf(readings[next]!);
    if (isNot) {
      // Before 一 it is the changed tone that counts: 不一定 is bu4 yi2 ding4.
      if (nextTone === 4 && !(line.hasBreaks && levelBetween(line, at, next) > 2)) tones[at] = 2;
    } else if (isOne) {
      const changed = nextTone === 4 ? 2 : 4;
      if (nextTone !== NEUTRAL && judge(at, describeOne(grammar, line, at, next, features), changed))
        tones[at] = changed;
    } else if (nextTone === 3 && judge(at, describeThirdTone(grammar, line, at, next, features), 2)) tones[at] = 2;
  }
}
