import { BackoffCounts, type Boundary, Lexicon } from "@yunlu/lexical";
import { type FormationCounts, placeBetween, PLACES } from "./counts.ts";

/** How words form prosodic words: the pattern and juncture terms of formula 3.2.1. */
export interface Formation {
  /** P_pttn: the chance that `word` stands between junctures of these types. */
  pattern(before: Boundary, word: number, after: Boundary, smoothing: number): number;
  /** P_WJM: the chance that the juncture between two words has type t. */
  juncture(left: number, t: Boundary, right: number, smoothing: number): number;
}

/** Words back off to their lengths, of which this is the longest told apart. */
const LONGEST = 4;

/** M3 and M4: both terms are counted over words. */
export function wordFormation({ places, pairs }: FormationCounts, lexicon: Lexicon): Formation {
  const lengths = lexicon.spellings.map(({ length }) => Math.min(length, LONGEST));
  const lengthPair = (left: number, right: number): number => lengths[left]! * (LONGEST + 1) + lengths[right]!;
  const [placeByLength, placeByWord] = [new BackoffCounts(PLACES.length), new BackoffCounts(PLACES.length)];
  const [typeByLengths, typeByWords] = [new BackoffCounts(2), new BackoffCounts(2)];
  places.forEach((counts, word) =>
    counts.forEach((count, place) => {
      placeByLength.add(lengths[word]!, place, count);
      placeByWord.add(word, place, count);
    }),
  );
  for (const [left, right, ...counts] of pairs) {
    if (left === Lexicon.EDGE || right === Lexicon.EDGE) continue;
    counts.forEach((count, t) => {
      typeByLengths.add(lengthPair(left, right), t, count);
      typeByWords.add(left * lexicon.size + right, t, count);
    });
  }
  return {
    pattern(before, word, after, s) {
      const place = placeBetween(before, after);
      return placeByWord.estimate(word, place, placeByLength.estimate(lengths[word]!, place, 1 / PLACES.length, s), s);
    },
    juncture: (left, t, right, s) =>
      typeByWords.estimate(
        left * lexicon.size + right,
        t,
        typeByLengths.estimate(lengthPair(left, right), t, 1 / 2, s),
        s,
      ),
  };
}

/** M5: both terms are counted over characters, whatever words they were in. */
export function characterFormation({ places, pairs }: FormationCounts, lexicon: Lexicon): Formation {
  const spelt = lexicon.spellings.map((symbols) => symbols.map((symbol) => lexicon.id(symbol)));
  const facing = (left: number, right: number): number => spelt[left]!.at(-1)! * lexicon.size + spelt[right]![0]!;
  // The characters of one word are always joined.
  const placeOf = (word: number, index: number, before: Boundary, after: Boundary): number =>
    placeBetween(index === 0 ? before : 0, index === spelt[word]!.length - 1 ? after : 0);
  const [anyPlace, placeByCharacter] = [new BackoffCounts(PLACES.length), new BackoffCounts(PLACES.length)];
  const [anyType, typeByCharacters] = [new BackoffCounts(2), new BackoffCounts(2)];
  const addJuncture = (left: number, t: number, right: number, count: number): void => {
    anyType.add(0, t, count);
    typeByCharacters.add(facing(left, right), t, count);
  };
  places.forEach((counts, word) =>
    counts.forEach((count, wordPlace) =>
      spelt[word]!.forEach((character, index, characters) => {
        const place = placeOf(word, index, wordPlace >= 2 ? 1 : 0, wordPlace % 2 ? 1 : 0);
        anyPlace.add(0, place, count);
        placeByCharacter.add(character, place, count);
        if (index > 0) addJuncture(characters[index - 1]!, 0, character, count);
      }),
    ),
  );
  for (const [left, right, ...counts] of pairs) {
    if (left !== Lexicon.EDGE && right !== Lexicon.EDGE)
      counts.forEach((count, t) => addJuncture(left, t, right, count));
  }
  return {
    pattern: (before, word, after, s) =>
      spelt[word]!.reduce((product, character, index) => {
        const place = placeOf(word, index, before, after);
        return (
          product * placeByCharacter.estimate(character, place, anyPlace.estimate(0, place, 1 / PLACES.length, s), s)
        );
      }, 1),
    juncture: (left, t, right, s) =>
      typeByCharacters.estimate(facing(left, right), t, anyType.estimate(0, t, 1 / 2, s), s),
  };
}
