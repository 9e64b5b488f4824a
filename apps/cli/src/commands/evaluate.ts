import { InputError, type MarkedText, progressTo, spokenText, unlabelled, type Utterance } from "@yunlu/core";
import type { CorpusFormat } from "@yunlu/corpus";
import { loadPredictor, modelKind, readModel } from "@yunlu/predictor";
import { type Command, Option } from "commander";
import { type Corpus, inputCorpus, labelledCorpus } from "../corpora.ts";
import { inputList, inputName, type Io, output, STDIN } from "../io.ts";
import { locateModel } from "../locate-model.ts";
import { encodingOption, fromOption, modelOption, outputOption } from "../options.ts";

interface Flags {
  model?: string;
  predictions?: string;
  raw?: boolean;
  ids?: string;
  json?: boolean;
  from?: CorpusFormat;
  encoding?: string;
  output?: string;
}

function select({ name, utterances, lines }: Corpus, ids: ReadonlySet<string>): Corpus {
  const listed = (_: unknown, index: number): boolean => ids.has(utterances[index]!.id ?? "");
  return { name, utterances: utterances.filter(listed), lines: lines.filter(listed) };
}

function selectGold(gold: Corpus, ids: ReadonlySet<string>, file: string): Corpus {
  if (ids.size === 0) throw new InputError("the list of ids is empty", { file });
  const known = new Set(gold.utterances.map(({ id }) => id));
  const missing = [...ids].find((id) => !known.has(id));
  if (missing !== undefined) throw new InputError(`${gold.name} has no utterance with the id "${missing}"`, { file });
  return select(gold, ids);
}

/** The JSON that `predict` writes for a file list has the whole line as its text, id and all. */
function withoutId(utterance: Utterance): Utterance {
  const { id, text, breaks } = utterance;
  if (!id || !text.startsWith(id) || !/[\t| ]/.test(text[id.length] ?? "")) return utterance;
  const shift = id.length + 1;
  return { id, text: text.slice(shift), breaks: breaks.map((found) => ({ ...found, offset: found.offset - shift })) };
}

const excerpt = (text: string): string => (text.length > 40 ? `${[...text].slice(0, 36).join("")}…` : text);

/** Names the first place where the two files part, which is more use than their lengths. */
function checkAligned(gold: Corpus, predicted: Corpus): void {
  predicted.utterances.slice(0, gold.utterances.length).forEach(({ text }, index) => {
    const wanted = gold.utterances[index]!.text;
    if (spokenText(text) === spokenText(wanted)) return;
    const where = gold.lines[index] ? `${gold.name}:${gold.lines[index]}` : gold.name;
    const place = { file: predicted.name, line: predicted.lines[index] };
    throw new InputError(`the text "${excerpt(text)}" differs from "${excerpt(wanted)}" at ${where}`, place);
  });
  const [want, got] = [gold.utterances.length, predicted.utterances.length];
  if (want !== got)
    throw new InputError(`it has ${got} utterance${got === 1 ? "" : "s"}, but ${gold.name} has ${want}`, {
      file: predicted.name,
    });
}

async function loadMarker({ model, raw }: Flags, io: Io): Promise<(utterance: Utterance) => MarkedText> {
  const path = locateModel(model, io);
  if (!raw) {
    const predictor = await loadPredictor({ model: path });
    return ({ text }) => predictor.mark(text);
  }
  const file = await readModel(path);
  const bare = await (await modelKind(file.card.name)).load(file);
  return (utterance) => ({ text: utterance.text, breaks: bare.predict(unlabelled(utterance)) });
}

async function predictAll({ utterances }: Corpus, flags: Flags, io: Io): Promise<MarkedText[]> {
  const mark = await loadMarker(flags, io);
  const progress = progressTo(io.stderr);
  return utterances.map((utterance, index) => {
    const marked = mark(utterance);
    progress("predicting", index + 1, utterances.length);
    return marked;
  });
}

async function evaluate(goldPath: string, flags: Flags, io: Io): Promise<void> {
  const { encoding } = flags;
  const all = await labelledCorpus(goldPath, { format: flags.from, encoding }, io);
  const ids = flags.ids === undefined ? undefined : new Set(await inputList(flags.ids, encoding, io));
  const gold = ids ? selectGold(all, ids, inputName(flags.ids!)) : all;
  let predicted: readonly MarkedText[];
  if (flags.predictions === undefined) predicted = await predictAll(gold, flags, io);
  else {
    const file = await inputCorpus(flags.predictions, { encoding }, io);
    const read = { ...file, utterances: file.utterances.map(withoutId) };
    const chosen = ids && read.utterances.some(({ id }) => id) ? select(read, ids) : read;
    checkAligned(gold, chosen);
    predicted = chosen.utterances;
  }
  // Only this command needs the statistics library, so the others start without it.
  const { formatReport, scoreReport } = await import("../report.ts");
  const report = scoreReport(gold.utterances, predicted);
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
    .argument("[predictions]", "the same utterances as another program marked them")
    .addOption(modelOption())
    .addOption(new Option("-p, --predictions <file>", "the same as the second argument"))
    .option("--raw", "score the bare model, without the rules that `predict` adds for real text")
    .option("--ids <file>", "score only the utterances with these ids, one to a line")
    .option("--json", "write the scores as JSON")
    .addOption(fromOption("the gold corpus"))
    .addOption(outputOption())
    .addOption(encodingOption())
    .addHelpText("after", EXAMPLES)
    .action(async (gold: string, second: string | undefined, flags: Flags, command: Command) => {
      if (second !== undefined && flags.predictions !== undefined) command.error("error: give one file of predictions");
      const predictions = second ?? flags.predictions;
      if (predictions !== undefined && (flags.model !== undefined || flags.raw)) {
        command.error("error: give either a model or a file of predictions, not both");
      }
      if ([gold, predictions, flags.ids].filter((path) => path === STDIN).length > 1) {
        command.error("error: only one file can be standard input");
      }
      await evaluate(gold, predictions === undefined ? flags : { ...flags, predictions }, io);
    });
}
