// The evidence for each reading of a character that has several.
import { addClause } from "./clause.ts";
import { type Features, mix } from "./features.ts";
import { COMMA, FIRST_HAN, type Line, STOP } from "./line.ts";
import { type Dictionary, FIRST_FORM, listedCandidate, listedRival } from "./tables.ts";
import { nodeAfter, nodeBefore, placeInWord } from "./words.ts";

/** Scores before any learning: of a word's listed reading, of its rival, and of the character's commonest reading. */
const [LISTED_SCORE, RIVAL_SCORE, COMMONEST_SCORE] = [5, 4, 1];
/** How far to either side words tell the topic. */
const TOPIC_REACH = 10;
/** How many words to either side count by their class. */
const CLASS_REACH = 4;
const [SHARED, SURNAME] = [0x1000, 0x2000];

/** A bit for each candidate that the unit can have. */
export const candidateMask = (dictionary: Dictionary, line: Line, at: number): number =>
  dictionary.formMasks[line.entries[at]! - FIRST_FORM]!;

const scopeOf = (line: Line, at: number, candidate: number): number => mix(line.symbols[at]!, candidate);

function addTopic(line: Line, at: number, scope: number, features: Features): void {
  for (let step = -1; step <= 1; step += 2) {
    for (let other = at + step; Math.abs(other - at) <= TOPIC_REACH && line.symbols[other]! > STOP; other += step)
      if (line.symbols[other]! >= FIRST_HAN) features.addWeak(scope, 7, line.symbols[other]!);
  }
}

/** What holds of a reading in any word, and so can be learnt from the words whose readings are listed. */
export function describeNeighbours(
  { tags }: Dictionary,
  line: Line,
  at: number,
  candidate: number,
  features: Features,
): number {
  // Only differences between candidates count, so the first needs no weights of its own.
  if (candidate === 0) return COMMONEST_SCORE;
  const scope = scopeOf(line, at, candidate);
  const { symbols } = line;
  features.add(scope, 0);
  features.add(scope, 1, symbols[at - 1]!);
  features.add(scope, 2, symbols[at + 1]!);
  features.add(scope, 3, tags[symbols[at - 1]!]!);
  features.add(scope, 4, tags[symbols[at + 1]!]!);
  addTopic(line, at, scope, features);
  return 0;
}

/** 1 in 查查, and 2 in 查一查 and 查了查. */
function repetition({ symbols }: Line, at: number): number {
  const symbol = symbols[at];
  if (symbols[at - 1] === symbol || symbols[at + 1] === symbol) return 1;
  return symbols[at - 2] === symbol || symbols[at + 2] === symbol ? 2 : 0;
}

/** The words around the character. Its own word, if listed, has weights of its own for them. */
function addSyntax(dictionary: Dictionary, line: Line, at: number, scope: number, features: Features): void {
  const { tags, classes } = dictionary;
  if (dictionary.layout >= 3) addClause(dictionary, line, at, scope, features);
  const { symbols, nodes } = line;
  const before = nodeBefore(line, at);
  const after = nodeAfter(line, at);
  const farBefore = nodes[line.wordStarts[at - 1]! - 1]!;
  const farAfter = nodes[line.wordEnds[at + 1]!]!;
  features.add(scope, 10, placeInWord(line, at));
  features.add(scope, 11, before);
  features.add(scope, 12, after);
  features.add(scope, 13, tags[before]!);
  features.add(scope, 14, tags[after]!);
  features.add(scope, 15, tags[before]!, tags[after]!);
  features.add(scope, 16, tags[after]!, tags[farAfter]!);
  features.add(scope, 17, tags[before]!, tags[farBefore]!);
  features.add(scope, 18, farBefore);
  features.add(scope, 19, farAfter);
  features.add(scope, 20, symbols[at - 1]!, symbols[at + 1]!);
  features.add(scope, 21, symbols[at - 2]!, symbols[at - 1]!);
  features.add(scope, 22, symbols[at + 1]!, symbols[at + 2]!);
  features.add(scope, 23, symbols[at - 1]!, tags[after]!);
  features.add(scope, 24, tags[before]!, symbols[at + 1]!);
  features.add(scope, 25, symbols[at - 1]!);
  features.add(scope, 26, symbols[at + 1]!);
  features.add(scope, 29, classes[before]!);
  features.add(scope, 30, classes[after]!);
  features.add(scope, 31, classes[farBefore]!);
  features.add(scope, 32, classes[farAfter]!);
  features.add(scope, 33, repetition(line, at));
  // What is carried, poured or played may stand a few words away.
  for (let [count, other] = [0, line.wordEnds[at]!]; count < CLASS_REACH && symbols[other]! > COMMA; count++) {
    features.addWeak(scope, 34, classes[nodes[other]!]!);
    other = line.wordEnds[other]!;
  }
  for (let [count, other] = [0, line.wordStarts[at]! - 1]; count < CLASS_REACH && symbols[other]! > COMMA; count++) {
    features.addWeak(scope, 34, classes[nodes[other]!]!);
    other = line.wordStarts[other]! - 1;
  }
}

/** All surnames share these weights, so 王先生 teaches 单先生. */
function addSurname({ tags, classes }: Dictionary, line: Line, at: number, features: Features): void {
  const { symbols } = line;
  const scope = mix(SURNAME, line.listed[at] ? 1 : 0);
  const after = nodeAfter(line, at);
  features.add(scope, 0, placeInWord(line, at), tags[line.nodes[at]!]! * Number(placeInWord(line, at) > 0));
  features.add(scope, 1, nodeBefore(line, at));
  features.add(scope, 2, after);
  features.add(scope, 3, symbols[at + 1]!);
  features.add(scope, 4, symbols[at + 2]!);
  features.add(scope, 5, tags[after]!, placeInWord(line, at + 1));
  features.add(scope, 6, tags[nodeBefore(line, at)]!);
  features.add(scope, 7, symbols[at + 3]!);
  features.add(scope, 8, placeInWord(line, at + 1), placeInWord(line, at + 2));
  features.add(scope, 9, classes[after]!);
  features.add(scope, 10, classes[nodeBefore(line, at)]!);
  features.add(scope, 11, classes[symbols[at + 2]!]!);
}

const agreement = (listed: number, candidate: number): number =>
  listed === 0 ? 0 : listedCandidate(listed) === candidate ? 1 : listedRival(listed) === candidate ? 2 : 3;

/** Adds the features of one candidate, and returns its score before their weights. */
export function describeReading(
  dictionary: Dictionary,
  line: Line,
  at: number,
  candidate: number,
  features: Features,
): number {
  const listed = line.listed[at]!;
  const node = line.nodes[at]!;
  const [start, end] = [line.wordStarts[at]!, line.wordEnds[at]!];
  const scope = scopeOf(line, at, candidate);
  const inWord = agreement(listed, candidate);
  const inCover = agreement(line.covered[at]!, candidate);
  const isSettled = listed !== 0 && listedCandidate(listed) === listedRival(listed);

  features.add(SHARED, 0, inWord * 4 + inCover, Math.min(end - start, 3));
  if (dictionary.surnames[line.symbols[at]!] === candidate + 1 && start === at)
    addSurname(dictionary, line, at, features);
  if (listed === 0) {
    features.add(SHARED, 1, inCover, line.coverRanks[at]! >> 5);
    if (inCover === 1) features.add(SHARED, 2, line.symbols[at]!);
    if (candidate === 0) return COMMONEST_SCORE;
    features.addBroad(scope, 8, line.entries[at]!, Number(line.isTraditional));
    if (end - start > 1) {
      features.add(scope, 9, node);
      features.add(scope, 27, placeInWord(line, at), dictionary.tags[node]!);
    }
    addSyntax(dictionary, line, at, scope, features);
    return describeNeighbours(dictionary, line, at, candidate, features);
  }

  if (inWord !== 1) {
    const own = mix(scope, node);
    features.addBroad(own, 0);
    features.add(scope, 28, inWord);
    // A word of two characters may be two words that happen to meet, as in 都会 and 还是.
    if (end - start === 2) {
      const before = line.nodes[start - 1]!;
      const after = line.nodes[end]!;
      features.add(own, 1, before);
      features.add(own, 2, after);
      features.add(own, 3, dictionary.tags[before]!);
      features.add(own, 4, dictionary.tags[after]!);
    }
    if (!isSettled) addTopic(line, at, own, features);
  }
  // Where the word does not decide, what holds of the character alone may.
  if (!isSettled && candidate !== 0) addSyntax(dictionary, line, at, scope, features);
  return inWord === 1 ? LISTED_SCORE : inWord === 2 ? RIVAL_SCORE : 0;
}
