import { InputError, type MarkedText, progressTo, unlabelled, type Utterance } from "@yunlu/core";
import type { CorpusFormat } from "@yunlu/corpus";
import { TIERS } from "@yunlu/evaluation";
import { loadPredictor, modelKind, readModel } from "@yunlu/predictor";
import { type Command, Option } from "commander";
import { checkLabelled, type Corpus, fromOption, inputCorpus } from "../corpora.ts";
import { type Predictions, readPredictions, selectGold } from "../evaluate/predictions.ts";
import { formatReport, type Report, scoreBreaks, scorePinyin } from "../evaluate/report.ts";
import { inputList, inputName, inputText, type Io, output, STDIN } from "../io.ts";
import { locateModel } from "../locate-model.ts";
import { encodingOption, modelOption, outputOption, pinyinModelOption } from "../options.ts";

interface Flags {
  model?: string;
  pinyinModel?: string;
  predictions?: string;
  raw?: boolean;
  /** Undefined: wherever there is pinyin to score. */
  pinyin?: boolean;
  ids?: string;
  json?: boolean;
  from?: CorpusFormat;
  encoding?: string;
  output?: string;
}

async function loadBare(model: string | undefined): Promise<(utterance: Utterance) => MarkedText> {
  const file = await readModel(model);
  const bare = await (await modelKind(file.card.name)).load(file);
  return (utterance) => ({ text: utterance.text, breaks: bare.predict(unlabelled(utterance)) });
}

async function predictAll({ utterances }: Corpus, pinyin: boolean, flags: Flags, io: Io): Promise<Predictions> {
  const model = locateModel(flags.model, io);
  const progress = progressTo(io.stderr);
  const each = <T>(task: string, predict: (utterance: Utterance) => T): T[] =>
    utterances.map((utterance, index) => {
      const result = predict(utterance);
      progress(task, index + 1, utterances.length);
      return result;
    });
  if (flags.raw) return { breaks: each("predicting", await loadBare(model)) };
  const predictor = await loadPredictor({ model, pinyinModel: flags.pinyinModel });
  const breaks = each("predicting", ({ text }) => predictor.mark(text));
  if (!pinyin) return { breaks };
  // Apart from the breaks, so that spelling out does not change their score.
  await predictor.prepare({ pinyin });
  const read = ({ text }: Utterance): string =>
    predictor
      .mark(text, { pinyin })
      .syllables!.map((one) => one.pinyin)
      .join(" ");
  return { breaks, pinyin: each("reading", read) };
}

async function evaluate(goldPath: string, flags: Flags, io: Io): Promise<void> {
  const { encoding, predictions: path } = flags;
  const all = await inputCorpus(goldPath, { format: flags.from, encoding }, io);
  const readsPinyin = flags.pinyin !== false && !flags.raw && all.utterances.some(({ pinyin }) => pinyin);
  if (flags.pinyin && !readsPinyin)
    throw new InputError("the corpus has no pinyin to score against", { file: all.name });
  if (!readsPinyin) checkLabelled(all);
  const ids = flags.ids === undefined ? undefined : new Set(await inputList(flags.ids, encoding, io));
  const gold = ids ? selectGold(all, ids, inputName(flags.ids!)) : all;
  const predicted =
    path === undefined
      ? await predictAll(gold, readsPinyin, flags, io)
      : readPredictions(await inputText(path, encoding, io), inputName(path), gold, ids);

  // AISHELL-3 has one sign for #2 and #3.
  const tiers = [gold.format, predicted.format].includes("aishell3") ? TIERS.slice(0, 2) : TIERS;
  const isLabelled = all.utterances.some(({ breaks }) => breaks.length > 0);
  const report: Report = {
    utterances: gold.utterances.length,
    ...(isLabelled && predicted.breaks && scoreBreaks(gold.utterances, predicted.breaks, tiers)),
    pinyin: readsPinyin && predicted.pinyin ? scorePinyin(gold.utterances, predicted.pinyin) : undefined,
  };
  if (!report.pinyin && (flags.pinyin || !report.inner)) {
    if (!predicted.pinyin) throw new InputError("the file has no pinyin to score", { file: inputName(path!) });
    const reason = readsPinyin
      ? "no utterance has pinyin that matches its text"
      : "the predictions have only pinyin, which --no-pinyin excludes";
    throw new InputError(reason, { file: gold.name });
  }
  await output(flags.json ? `${JSON.stringify(report, undefined, 2)}\n` : formatReport(report), flags.output, io);
}

const EXAMPLES = `
Examples:
  yunlu evaluate 000001-010000.txt --ids test.ids
  yunlu evaluate gold.txt --model mine.model
  yunlu evaluate gold.txt predicted.txt`;

export function addEvaluate(program: Command, io: Io): void {
  program
    .command("evaluate")
    .description("score a model, or a file of predictions, against a labelled corpus")
    .argument("<gold>", "the labelled corpus")
    .argument("[predictions]", "another program's predictions for the same utterances")
    .addOption(modelOption())
    .addOption(new Option("-p, --predictions <file>", "the same as the second argument"))
    .option("--raw", "score the model alone, without the fixed rules of `predict`")
    .addOption(new Option("--pinyin", "fail if there is no pinyin to score").conflicts("raw"))
    .option("--no-pinyin", "score only the breaks")
    .addOption(pinyinModelOption().conflicts("raw"))
    .option("--ids <file>", "score only the utterances with these ids, one per line")
    .option("--json", "write the scores as JSON")
    .addOption(fromOption("the gold corpus"))
    .addOption(outputOption())
    .addOption(encodingOption())
    .addHelpText("after", EXAMPLES)
    .action(async (gold: string, second: string | undefined, flags: Flags, command: Command) => {
      if (second !== undefined && flags.predictions !== undefined) command.error("error: give one file of predictions");
      const predictions = second ?? flags.predictions;
      if (predictions !== undefined && ((flags.model ?? flags.pinyinModel) !== undefined || flags.raw)) {
        command.error("error: give either a model or a file of predictions, not both");
      }
      if ([gold, predictions, flags.ids].filter((path) => path === STDIN).length > 1) {
        command.error("error: only one file can be standard input");
      }
      await evaluate(gold, predictions === undefined ? flags : { ...flags, predictions }, io);
    });
}
