import type { Word } from "@yunlu/core";
import { isSpoken, TAGS } from "@yunlu/lexical";

/** For each group: the first letters of its jieba and PKU tags, then its whole tags (universal, Penn and our own). */
const GROUPS = {
  noun: ["nj", `NOUN PROPN NN NNP NR SFN vn an ${TAGS.unknown} ${TAGS.latin}`],
  verb: ["v", "VERB AUX VV VC VE MD"],
  adjective: ["abz", "ADJ JJ VA"],
  adverb: ["d", "ADV RB AD ad vd"],
  preposition: ["p", "ADP IN P BB"],
  conjunction: ["c", "CONJ CCONJ SCONJ CC CS"],
  particle: ["uyk", "PART DEC DEG DEV AS SP"],
  numeral: ["m", `NUM CD OD ${TAGS.number}`],
  classifier: ["q", "NNB M"],
  pronoun: ["r", "PRON DET PRP PRD PN DT"],
  time: ["t", "NT"],
  place: ["fs", "LC"],
  idiom: ["il", ""],
  punctuation: ["", ""],
  other: ["", ""],
} as const;

export type PosGroup = keyof typeof GROUPS;
export const POS_GROUPS = Object.keys(GROUPS) as readonly PosGroup[];

const BY_LETTER = new Map(POS_GROUPS.flatMap((group) => Array.from(GROUPS[group][0], (letter) => [letter, group])));
const BY_TAG = new Map(
  POS_GROUPS.flatMap((group) => (GROUPS[group][1].match(/\S+/g) ?? []).map((tag) => [tag, group])),
);

/** The broad class of a word, whichever of the usual tag sets it is tagged in. */
export function posGroup(word: Word): PosGroup {
  if (!isSpoken(word)) return "punctuation";
  return BY_TAG.get(word.pos) ?? BY_LETTER.get(word.pos.charAt(0)) ?? "other";
}
