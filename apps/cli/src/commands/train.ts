import { accessSync, constants, existsSync, realpathSync, statSync } from "node:fs";
import { basename, dirname, resolve } from "node:path";
import { type DataSource, encodeModel, InputError, type ModelKind, progressTo, type Utterance } from "@yunlu/core";
import { type CorpusFormat, writeFileAtomic } from "@yunlu/corpus";
import { MODEL_NAMES, modelKind, trainingView } from "@yunlu/predictor";
import { Argument, type Command, InvalidArgumentError } from "commander";
import { checkLabelled, type Corpus, fromOption, inputCorpus } from "../corpora.ts";
import type { Io } from "../io.ts";
import { encodingOption, repeated, wholeNumber } from "../options.ts";

interface Flags {
  output: string;
  dev?: string;
  treebank?: string[];
  text?: string[];
  set?: [string, string][];
  seed: number;
  terms?: string;
  ignoreWords?: boolean;
  from?: CorpusFormat;
  encoding?: string;
}

function parseSetting(setting: string, earlier: [string, string][] = []): [string, string][] {
  const [, name, value] = /^([^=]+)=(.*)$/s.exec(setting) ?? [];
  if (name === undefined || value === undefined) throw new InvalidArgumentError("It must be NAME=VALUE.");
  return [...earlier, [name, value]];
}

/** A value is JSON if it can be, and else a string. A list may go without its brackets. */
function parameterValues(kind: ModelKind, settings: readonly [string, string][]): Record<string, unknown> {
  const parse = (name: string, value: string): unknown => {
    const fallback = kind.parameters.find((parameter) => parameter.name === name)?.default;
    if (typeof fallback === "string") return value;
    if (Array.isArray(fallback) && !value.startsWith("["))
      return value ? value.split(",").map((item) => parse("", item)) : [];
    try {
      return JSON.parse(value);
    } catch {
      return value.trim() && Number.isFinite(Number(value)) ? Number(value) : value;
    }
  };
  return Object.fromEntries(settings.map(([name, value]) => [name, parse(name, value)]));
}

/** Training can take long, so a fault of the output path is found before it starts. */
function checkOutput(output: string, inputs: readonly string[]): void {
  const refuse = (reason: string): InputError => new InputError(`cannot write: ${reason}`, { file: output });
  if (output === "-") throw refuse("a model is binary, so -o must name a file");
  if (existsSync(output)) {
    if (statSync(output).isDirectory()) throw refuse("it is a folder, not a file");
    const same = inputs.some((input) => existsSync(input) && realpathSync(input) === realpathSync(output));
    if (same) throw refuse("it is one of the inputs");
    if (!statSync(output).isFile()) return;
  }
  let folder = dirname(resolve(output));
  while (!existsSync(folder)) folder = dirname(folder);
  if (!statSync(folder).isDirectory()) throw refuse("part of the path is not a folder");
  try {
    accessSync(folder, constants.W_OK);
  } catch {
    throw refuse("permission denied");
  }
}

async function treebankCorpus(path: string, encoding: string | undefined, io: Io): Promise<Corpus> {
  const corpus = await inputCorpus(path, { encoding }, io);
  const utterances = corpus.utterances.filter(({ words }) => words?.some(({ head }) => head !== undefined));
  if (utterances.length > 0) return { ...corpus, utterances };
  throw new InputError("the treebank has no dependency trees; it must be CoNLL-U, or JSON Lines with heads", {
    file: corpus.name,
  });
}

async function train(family: string, paths: readonly string[], flags: Flags, io: Io): Promise<void> {
  const { encoding, seed, output, terms } = flags;
  const devPaths = flags.dev === undefined ? [] : [flags.dev];
  checkOutput(output, [...paths, ...devPaths, ...(flags.treebank ?? []), ...(flags.text ?? [])]);
  const kind = await modelKind(family);

  const sources: DataSource[] = [];
  const gather = async (
    role: string,
    files: readonly string[],
    read: (path: string) => Promise<Corpus>,
  ): Promise<Utterance[]> => {
    const parts: Utterance[][] = [];
    for (const path of files) {
      const { name, utterances } = await read(path);
      // The base name alone, so that the model's bytes do not depend on where its corpus lies.
      sources.push({
        name: basename(name),
        role,
        size: utterances.length,
        ...(terms && role === "train" && { terms }),
      });
      const keepsWords = role === "treebank" || !flags.ignoreWords;
      parts.push(utterances.map(({ words, ...rest }) => trainingView(words && keepsWords ? { ...rest, words } : rest)));
    }
    return parts.flat();
  };
  const labelled = async (path: string): Promise<Corpus> =>
    checkLabelled(await inputCorpus(path, { format: flags.from, encoding }, io));
  const data = {
    train: await gather("train", paths, labelled),
    ...(flags.dev !== undefined && { dev: await gather("dev", devPaths, labelled) }),
    ...(flags.treebank && {
      treebank: await gather("treebank", flags.treebank, (path) => treebankCorpus(path, encoding, io)),
    }),
    ...(flags.text && { text: await gather("text", flags.text, (path) => inputCorpus(path, { encoding }, io)) }),
  };

  const file = await kind.train(
    { ...data, sources, seed, progress: progressTo(io.stderr) },
    parameterValues(kind, flags.set ?? []),
  );
  const bytes = encodeModel(file);
  await writeFileAtomic(output, bytes);
  const size = bytes.length.toLocaleString("en");
  io.stderr.write(`Wrote ${output}: ${family}, ${size} bytes, from ${data.train.length} utterances\n`);
}

const EXAMPLES = `
\`yunlu models TYPE\` lists the parameters of a model type.

Examples:
  yunlu train svm corpus.txt -o mine.model
  yunlu train probability corpus.txt --set eta=0.3 -o mine.model
  yunlu train trbl corpus.txt --dev dev.txt --treebank train.conllu -o mine.model`;

export function addTrain(program: Command, io: Io): void {
  program
    .command("train")
    .description("train a model on your own corpus")
    .addArgument(new Argument("<type>", "the model type").choices(MODEL_NAMES))
    .argument("<corpus...>", "labelled corpora, in any format that `convert` reads")
    .requiredOption("-o, --output <file>", "the model file to write")
    .option("--dev <corpus>", "a development set, for thresholds and early stopping")
    .option("--treebank <file>", "dependency trees, for phrase-cart and trbl; can be repeated", repeated)
    .option("--text <file>", "unlabelled text with punctuation, for maxent and neural; can be repeated", repeated)
    .option("--set <name=value>", "a model parameter; can be repeated", parseSetting)
    .option("--seed <number>", "the random seed; training is deterministic", wholeNumber(0, 2 ** 31 - 1), 1)
    .option("--ignore-words", "segment with jieba, as `predict` does, even if the corpus is already segmented")
    .option("--terms <text>", "the corpus's licence or terms of use, for the model card")
    .addOption(fromOption("the labelled corpora"))
    .addOption(encodingOption())
    .addHelpText("after", EXAMPLES)
    .action((family: string, corpora: string[], flags: Flags) => train(family, corpora, flags, io));
}
