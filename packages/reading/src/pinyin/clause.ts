// Evidence from the whole clause, for polyphones that turn on syntax: 为 is wei4 if a verb follows its object.
import type { Features } from "./features.ts";
import { COMMA, type Line } from "./line.ts";
import type { Dictionary } from "./tables.ts";
import { nodeAfter, nodeBefore } from "./words.ts";

/** In words. */
const [LEFT_REACH, RIGHT_REACH] = [10, 14];

const isVerb = ({ tagNames, tags }: Dictionary, node: number): boolean => tagNames[tags[node]!]![0] === "v";

/** Templates 40 to 59 of the scope. */
export function addClause(dictionary: Dictionary, line: Line, at: number, scope: number, features: Features): void {
  const { tags, classes } = dictionary;
  const { symbols, nodes, wordStarts, wordEnds } = line;
  const [before, after] = [nodeBefore(line, at), nodeAfter(line, at)];

  let wordsBefore = 0;
  for (let unit = wordStarts[at]! - 1; wordsBefore < LEFT_REACH && symbols[unit]! > COMMA; wordsBefore++) {
    features.addWeak(scope, 40, nodes[unit]!);
    unit = wordStarts[unit]! - 1;
  }

  // The last verb after the next word, and the two words that end the clause.
  let [wordsAfter, verb, wordsAfterVerb, last, beforeLast] = [0, 0, 0, 0, 0];
  for (let unit = wordEnds[at]!; wordsAfter < RIGHT_REACH && symbols[unit]! > COMMA; wordsAfter++) {
    const node = nodes[unit]!;
    features.addWeak(scope, 41, node);
    wordsAfterVerb++;
    if (wordsAfter > 0 && isVerb(dictionary, node)) {
      [verb, wordsAfterVerb] = [node, 0];
      features.add(scope, 42, node);
      features.addWeak(scope, 43, classes[node]!);
    }
    if (wordsAfter > 0) features.addWeak(scope, 44, tags[last]! * 256 + tags[node]!);
    [beforeLast, last] = [last, node];
    unit = wordEnds[unit]!;
  }
  const verbPlace = verb && 1 + Math.min(wordsAfterVerb, 3);
  features.add(scope, 45, verbPlace, Math.min(wordsAfter, 5));
  features.add(scope, 46, before, Number(verb > 0));
  features.add(scope, 47, tags[after]!, verbPlace);
  features.add(scope, 48, classes[last]!);
  features.add(scope, 49, tags[beforeLast]!, tags[last]!);
  features.add(scope, 50, Math.min(wordsBefore, 3), tags[before]!);
  features.add(scope, 51, classes[before]!, tags[after]!);
  features.add(scope, 52, tags[before]!, classes[after]!);
}
