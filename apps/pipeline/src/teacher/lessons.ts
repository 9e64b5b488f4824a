// Chooses the sentences that a BERT labels. It is slow, so most are of the kind that the labelled corpora lack: long.
import { type DataSource, seededRandom, spokenText } from "@yunlu/core";
import { withKnownName } from "@yunlu/model-neural";
import { spellOut } from "@yunlu/reading/numbers";
import { shown } from "../prepare/held-out.ts";

/** Passages, and the thousands of characters to take from them in sentences with and without a long clause. */
export interface Quota {
  source: Pick<DataSource, "name" | "terms">;
  passages: readonly string[];
  long: number;
  short: number;
}

export interface Lessons {
  /** As a model is shown them. */
  sentences: string[];
  sources: DataSource[];
  /** How many more were chosen, and left out for want of labels. */
  unlabelled: number;
}

type TextTest = (text: string) => boolean;

const SENTENCE = /[^。！？!?]*[。！？!?]+[”’」』）》]*/g;
const LONG_CLAUSE = /[^，。、？！：；…—]{16}/;
const [SHORTEST, LONGEST] = [8, 96];
/** Of the short sentences that have a pronoun. Text seldom names people as talk does. */
const NAMED_SHARE = 0.4;

/** Every other passage has its numbers spelled out. A change to one passage's reading leaves the other lessons alone. */
function sentencesOf({ passages, ...wanted }: Quota, isHeldOut: TextTest): string[] {
  const left = { long: 1000 * wanted.long, short: 1000 * wanted.short };
  const taken = new Set<string>();
  for (let index = 0; index < passages.length && (left.long > 0 || left.short > 0); index++) {
    const passage = passages[index]!;
    const random = seededRandom(index + 1);
    for (const sentence of shown(index % 2 ? spellOut(passage) : passage).match(SENTENCE) ?? []) {
      const kind = LONG_CLAUSE.test(sentence) ? "long" : "short";
      const named = random() < NAMED_SHARE && kind === "short" ? withKnownName(sentence, random) : sentence;
      if (left[kind] <= 0 || spokenText(sentence).length < SHORTEST || sentence.length > LONGEST) continue;
      if (taken.has(named) || isHeldOut(sentence)) continue;
      taken.add(named);
      left[kind] -= named.length;
    }
  }
  return [...taken];
}

export function chooseLessons(
  quotas: readonly Quota[],
  isHeldOut: TextTest,
  isLabelled: TextTest = () => true,
): Lessons {
  let unlabelled = 0;
  const sentences = new Set<string>();
  const sources = new Map<string, DataSource>();
  for (const quota of quotas) {
    const { name, terms } = quota.source;
    const before = sentences.size - (sources.get(name)?.size ?? 0);
    for (const sentence of sentencesOf(quota, isHeldOut)) {
      if (isLabelled(sentence)) sentences.add(sentence);
      else unlabelled++;
    }
    sources.set(name, { name, role: "text", size: sentences.size - before, ...(terms && { terms }) });
  }
  return { sentences: [...sentences], sources: [...sources.values()], unlabelled };
}
