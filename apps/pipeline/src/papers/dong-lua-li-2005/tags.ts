import { type BreakTree, chooseWindow, type LabelledClause, windowExamples } from "@yunlu/model-cart";
import { mean, sampleRankCorrelation } from "simple-statistics";
import type { Table } from "../../shared/results.ts";
import type { Published } from "./published.ts";

export interface TagWeight {
  tag: string;
  words: number;
  /** The tag's part of the mutual information between the break and the POS, summed over the four words. */
  bits: number;
}

const isPos = ({ name }: { name: string }): boolean => name.startsWith("POS");

/** Every tag, the most frequent first. A tag t at one place adds Σ_a p(t, a) · log₂(p(a | t) / p(a)), for break a. */
export function weighTags(clauses: readonly LabelledClause[]): TagWeight[] {
  const window = chooseWindow(clauses, { posClasses: Infinity, wordGroups: 0, previousBreak: false });
  const { features, rows, labels } = windowExamples(clauses, window);
  const weights = new Map(window.tags.map((tag) => [tag, { tag, words: 0, bits: 0 }]));
  for (const { tokens } of clauses) for (const { pos } of tokens) weights.get(pos)!.words++;

  const overall = [0, 1].map((label) => labels.filter((found) => found === label).length / labels.length);
  features.forEach((feature, column) => {
    if (!isPos(feature)) return;
    const counts = new Map(window.tags.map((tag) => [tag, [0, 0]]));
    rows.forEach((row, at) => {
      const ofTag = counts.get(row[column] as string);
      if (ofTag) ofTag[labels[at]!]!++;
    });
    for (const [tag, ofTag] of counts) {
      ofTag.forEach((count, label) => {
        const share = count / (ofTag[0]! + ofTag[1]!);
        if (count > 0) weights.get(tag)!.bits += (count / labels.length) * Math.log2(share / overall[label]!);
      });
    }
  });
  return [...weights.values()];
}

export const byContribution = (tags: readonly TagWeight[]): TagWeight[] => tags.toSorted((a, b) => b.bits - a.bits);

function questionsNaming(tag: string, { tree: { nodes, features } }: BreakTree): number {
  return nodes.filter(
    ({ split }) => split && "among" in split && isPos(features[split.feature]!) && split.among.includes(tag),
  ).length;
}

export function tagTable(tags: readonly TagWeight[], trees: readonly BreakTree[], { settings }: Published): Table {
  const kept = settings.posClasses - 1;
  const ranked = byContribution(tags);
  const agreement =
    tags.length < 2
      ? ""
      : ` Over all ${tags.length} tags, the rank correlation of the two orders is ${sampleRankCorrelation(
          tags.map(({ words }) => words),
          tags.map(({ bits }) => bits),
        ).toFixed(2)}.`;
  return {
    id: "tags",
    title: "Section 4.3: the tags by frequency and by contribution",
    columns: [
      { title: "Tag" },
      ...["Words", "Rank by frequency"].map((title) => ({ title, digits: 0 })),
      { title: "Bits", digits: 4 },
      { title: "Rank by contribution", digits: 0 },
      { title: "Questions that name it", digits: 1 },
    ],
    rows: tags.flatMap((weight, byFrequency) => {
      const { tag, words, bits } = weight;
      const rank = ranked.indexOf(weight);
      const questions = byFrequency < kept ? mean(trees.map((tree) => questionsNaming(tag, tree))) : null;
      return byFrequency < kept || rank < kept ? [[tag, words, byFrequency + 1, bits, rank + 1, questions]] : [];
    }),
    note:
      `The tags that either order keeps among ${settings.posClasses} classes, in the training split. Bits are the tag's ` +
      `part of the mutual information between the break and the POS of the four words.${agreement} A question names ` +
      "the tags on its rarer side; the count is the mean of the trees that keep the most frequent tags.",
  };
}
