import type { Word } from "@yunlu/core";
import { adaptTreebank, Parser, type ParserOptions, scoreAttachment, trainParser } from "@yunlu/syntax";
import type { StudyContext } from "../../shared/experiment.ts";
import type { Cell, Table } from "../../shared/results.ts";

/** The usual floor for a mostly head-final language. */
const nextWord = {
  parse: (words: readonly Word[]): Word[] =>
    words.map((word, index) => ({ ...word, head: index + 1 < words.length ? index + 2 : 0 })),
};

export async function parserTable(context: StudyContext, parser: Parser): Promise<Table> {
  const trees = context.testTrees();
  const [segmented, own] = [await adaptTreebank(trees, context.segmenter), await adaptTreebank(trees)];
  const row = (name: string, scores: ReturnType<typeof scoreAttachment>, labels: boolean = true): Cell[] =>
    scores.words ? [name, scores.words, scores.unlabelled, labels ? scores.labelled : null] : [name, 0, null, null];
  const { seed, segmenter, progress } = context;
  const variant = async (options: ParserOptions): Promise<Parser> =>
    new Parser(await trainParser(context.treebank().train, { seed, segmenter, progress, ...options }), segmenter);
  const sources = context.treebank().sources.map(({ name, size }) => `${size} trees of ${name}`);
  return {
    id: "parser",
    title: "Attachment scores of the dependency parser",
    columns: [{ title: "Parser and words" }, { title: "Words", digits: 0 }, { title: "UAS" }, { title: "LAS" }],
    rows: [
      row("Ours, on jieba's words", scoreAttachment(parser, segmented)),
      row("Ours, on the treebank's words", scoreAttachment(parser, own)),
      row("Without a tagger, on jieba's words and tags", scoreAttachment(await variant({ tagger: false }), segmented)),
      row("Trained and run on gold words and tags", scoreAttachment(await variant({ ownWords: true }), own)),
      row("Each word on the next, on jieba's words", scoreAttachment(nextWord, segmented), false),
    ],
    note:
      `Trained on ${sources.join(" and ")}, and scored on its ${trees.length} test trees without punctuation. ` +
      "Ours starts from jieba's tags and, given a large enough treebank, retags the words in context. The gold row is " +
      "no prediction: it shows what automatic words and tags cost. The paper parsed by hand.",
  };
}
