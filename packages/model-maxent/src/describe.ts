import type { Adhesion } from "./adhesion.ts";
import { MARKS } from "./marks.ts";
import type { Stored } from "./payload.ts";
import type { PunctuationModel } from "./punctuation-model.ts";
import { compileTemplate, FIRST_NAME, RARE, type Term, type Vocabulary } from "./templates.ts";
import type { TopKTable } from "./top-k.ts";

const SHOWN = 4;

function valueName({ field }: Term, value: number, { words, tags }: Vocabulary): string {
  if (field === "boundary") return MARKS[value - 1] ?? "(start)";
  if (field !== "word" && field !== "pos") return String(value);
  return (field === "word" ? words : tags)[value - FIRST_NAME] ?? (value === RARE ? "(rare)" : "(edge)");
}

function featureName(terms: readonly Term[], key: number, vocabulary: Vocabulary): string {
  const parts: string[] = [];
  for (const term of terms.toReversed()) {
    parts.unshift(`${term.name}=${valueName(term, key % term.radix, vocabulary)}`);
    key = Math.floor(key / term.radix);
  }
  return parts.join(" ");
}

function describeFeatures({ features: { list }, weights }: PunctuationModel): string[] {
  let first = 0;
  return list.templates.flatMap(({ name, keys }) => {
    const terms = compileTemplate(name, list);
    const own = weights.subarray(2 * first, 2 * (first += keys.length));
    const strength = (index: number): number => Math.max(Math.abs(own[2 * index]!), Math.abs(own[2 * index + 1]!));
    const lines = Array.from({ length: keys.length }, (_, index) => index)
      .sort((a, b) => strength(b) - strength(a))
      .slice(0, SHOWN)
      .map((index) => {
        const pair = Array.from(own.subarray(2 * index, 2 * index + 2), (weight) => weight.toFixed(2).padStart(6));
        return `    ${pair.join(" ")}  ${featureName(terms, keys[index]!, list)}`;
      });
    return [`  ${name}: ${keys.length} features`, ...lines];
  });
}

function describeAdhesion({ pairs }: Adhesion): string[] {
  return pairs
    .toSorted((a, b) => b.seen - a.seen)
    .map(
      ({ left, right, information, seen, errors }) =>
        `  ${`${left} ${right}`.padEnd(10)} ${information.toFixed(2).padStart(6)}  ${errors}/${seen}`,
    );
}

export function describePhraser(
  { model, adhesion }: Stored,
  settings: TopKTable & { split: number; lambda1: number },
): string {
  const { split, lambda1, topK, wordsPerBreak } = settings;
  return [
    `Level 1 (λ1 = ${lambda1}): ${MARKS.slice(0, split).join(" ")}`,
    `Level 2 (λ2 = ${Number((1 - lambda1).toFixed(6))}): ${MARKS.slice(split).join(" ") || "no marks"}`,
    `K by words in the clause: ${[...topK.map((k, index) => `${index + 1} → ${k}`), `longer → ⌊words / ${wordsPerBreak}⌋`].join(", ")}`,
    "",
    "The strongest features of each template, with their log odds for level 1 and level 2 against no mark.",
    "W word, P POS, L length, B previous mark, D- and D+ distance class to the previous and the next mark.",
    ...describeFeatures(model),
    "",
    `${adhesion.pairs.length} adhesion pairs, with mutual information and labelled boundaries/occurrences`,
    ...describeAdhesion(adhesion),
  ].join("\n");
}
