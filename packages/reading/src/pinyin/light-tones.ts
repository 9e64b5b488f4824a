// Whether a syllable loses its tone. The same choice decides whether 儿 joins the syllable before it.
import { type Features, mix } from "./features.ts";
import type { Grammar } from "./grammar.ts";
import { type Line, RARE } from "./line.ts";
import { FULL, LIGHT, listedLightness, SOMETIMES_LIGHT } from "./tables.ts";
import { nodeAfter, nodeBefore, placeInWord } from "./words.ts";

const SCOPE = 0x3000;
/** The score of what the rules are sure of, and of what the dictionaries disagree on. */
const [SURE, DOUBTFUL] = [3, -0.5];

/** What a rule makes of a syllable. */
const [KEPT, IN_DOUBT, LISTED_LIGHT, ERHUA, REPEATED_VERB, BETWEEN_REPEATS, SUFFIX] = [0, 1, 2, 3, 4, 5, 6];

function ruleFor(grammar: Grammar, line: Line, at: number): number {
  const { symbols, wordStarts, wordEnds } = line;
  const symbol = symbols[at]!;
  const listed = line.listed[at]! || (placeInWord(line, at) > 1 ? line.covered[at]! : 0);
  if (listedLightness(listed) !== FULL) return listedLightness(listed) === LIGHT ? LISTED_LIGHT : IN_DOUBT;

  if (symbol === grammar.yi || symbol === grammar.bu) {
    // 看一看 and 是不是, but not 一步一步 or 不管不管.
    const isBetween = symbols[at - 1] === symbols[at + 1] && symbols[at - 2] !== symbol && symbols[at - 1] !== symbol;
    if (!isBetween || line.readings[at - 1]!.endsWith("5") || (listed && wordEnds[at]! - wordStarts[at]! > 3))
      return KEPT;
    return symbol === grammar.bu || grammar.classOf(symbols[at - 1]!) === "v" ? BETWEEN_REPEATS : KEPT;
  }
  if (listed) return KEPT;
  if (symbol === grammar.er)
    return placeInWord(line, at) === 1 || grammar.follows(line, at, "beforeChild") ? KEPT : ERHUA;
  if (symbol === symbols[at - 1]) {
    const isPair = wordStarts[at - 1] === at - 1 && wordEnds[at] === at + 1;
    const isAabb = symbols[at + 1] === symbols[at + 2] || symbols[at - 2] === symbols[at - 3];
    const isVerb = grammar.classOf(symbol) === "v" && !grammar.startsWith(line, at, "neverDoubled");
    return isPair && isVerb && !(isAabb && symbols[at + 1]! > RARE && symbols[at - 2]! > RARE) ? REPEATED_VERB : KEPT;
  }
  const isSuffix = wordEnds[at] === at + 1 && grammar.startsWith(line, at, "nounSuffix");
  return isSuffix &&
    placeInWord(line, at) === 3 &&
    grammar.dictionary.tagNames[grammar.dictionary.tags[line.nodes[at]!]!] === "n"
    ? SUFFIX
    : KEPT;
}

/** False for most syllables, which spares them the features. */
export function mayBeLight({ dictionary }: Grammar, line: Line, at: number): boolean {
  const { symbols } = line;
  if (symbols[at - 1]! < RARE) return false;
  return (
    dictionary.mayBeLight[symbols[at]!] === 1 ||
    symbols[at] === symbols[at - 1] ||
    listedLightness(line.listed[at]! || line.covered[at]!) >= SOMETIMES_LIGHT
  );
}

/** Adds the features for losing the tone, and returns the rules' score for it. */
export function describeLightness(grammar: Grammar, line: Line, at: number, features: Features): number {
  const { tags, classes } = grammar.dictionary;
  const { symbols, levels } = line;
  const rule = ruleFor(grammar, line, at);
  const place = placeInWord(line, at);
  const node = line.nodes[at]!;
  const before = nodeBefore(line, at);
  const after = nodeAfter(line, at);
  const own = mix(SCOPE, symbols[at]!);
  features.add(own, 0, rule, place);
  features.add(own, 1, node);
  features.add(own, 2, symbols[at - 1]!);
  features.add(own, 3, symbols[at + 1]!);
  features.add(own, 4, tags[before]!, place);
  features.add(own, 5, tags[after]!, place);
  features.add(own, 6, node, line.nodes[line.wordStarts[at]! - 1]!);
  features.add(own, 7, node, line.nodes[line.wordEnds[at]!]!);
  features.add(own, 8, symbols[at - 2]!, symbols[at - 1]!);
  features.add(own, 10, classes[before]!, place);
  features.add(own, 11, classes[after]!, place);
  if (symbols[at] === symbols[at - 1]) features.add(SCOPE, 0, rule, tags[symbols[at]!]!);
  if (line.hasBreaks) {
    features.add(own, 9, levels[at - 1]!, levels[at]!);
    features.add(SCOPE, 1, rule * 4 + place, levels[at - 1]! * 8 + levels[at]!);
  }
  return rule === KEPT ? -SURE : rule === IN_DOUBT ? DOUBTFUL : SURE;
}
