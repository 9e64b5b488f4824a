import type { Word } from "@yunlu/core";

const RENAMED = new Map([
  ["dobj", "obj"],
  ["nsubjpass", "nsubj:pass"],
  ["csubjpass", "csubj:pass"],
  ["auxpass", "aux:pass"],
  ["neg", "advmod"],
  ["name", "flat:name"],
  ["foreign", "flat:foreign"],
  ["mwe", "fixed"],
  ["remnant", "orphan"],
  ["aux:caus", "obl:patient"],
  ["case:aspect", "aux"],
  ["case:dec", "case"],
  ["case:pref", "compound"],
  ["case:suff", "compound"],
]);

/** Only a treebank's own tags are trusted to tell a predicate; a segmenter's are dictionary look-ups. */
const PREDICATE_TAG = /^(?:VERB|ADJ|VV|VC|VA|JJ)$/;

/** A word's relation in Universal Dependencies v2, whichever version it is written in. */
export function modernRelation(words: readonly Word[], index: number): string {
  const { relation = "dep", head = 0, text } = words[index]!;
  // v1 has one label for modifiers of nouns and of predicates, and calls the 的 of a relative clause the clause.
  const underPredicate = PREDICATE_TAG.test(words[head - 1]?.pos ?? "");
  if (relation === "nmod" && underPredicate) return "obl";
  if (relation === "acl" && underPredicate) return "advcl";
  if (relation === "acl:relcl" && head <= index && /^[的之]$/.test(text)) return "mark:rel";
  return RENAMED.get(relation) ?? relation;
}

/** The six functions of Chinese grammar, then the parts that it leaves unnamed. */
export const FUNCTIONS = [
  "subject",
  "predicate",
  "object",
  "attribute",
  "adverbial",
  "complement",
  "head",
  "conjunct",
  "marker",
  "punctuation",
] as const;
export type GrammaticalFunction = (typeof FUNCTIONS)[number];

const RELATIONS: Partial<Record<GrammaticalFunction, string>> = {
  subject: "nsubj csubj dislocated vocative",
  object: "obj iobj ccomp",
  attribute: "nmod amod acl det nummod clf compound appos flat",
  adverbial: "advmod advcl obl nmod:tmod",
  complement: "xcomp compound:ext compound:dir compound:vv",
  conjunct: "conj",
  marker: "case mark aux cop cc discourse fixed",
  punctuation: "punct",
};
const BY_RELATION = new Map(
  FUNCTIONS.flatMap((name) => (RELATIONS[name]?.split(" ") ?? []).map((relation) => [relation, name])),
);

/** The function of a dependent with a v2 relation; undefined for a root or a clause loosely joined to another. */
export function functionOf(relation: string, beforeHead: boolean): GrammaticalFunction | undefined {
  const found = BY_RELATION.get(relation) ?? BY_RELATION.get(relation.split(":")[0]!);
  // In Chinese grammar position tells these two apart: adverbials precede their head and complements follow it.
  if (found === "adverbial" || found === "complement") return beforeHead ? "adverbial" : "complement";
  return found;
}
