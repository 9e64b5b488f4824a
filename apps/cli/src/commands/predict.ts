import { locate } from "@yunlu/core";
import { loadPredictor, type TextPredictor } from "@yunlu/predictor";
import { type Command, InvalidArgumentError, Option } from "commander";
import { inputList, type Io, output, STDIN } from "../io.ts";
import { locateModel } from "../locate-model.ts";
import { encodingOption, modelOption, outputOption, repeated, wholeNumber } from "../options.ts";
import { type ColumnOptions, rowReader } from "../predict/columns.ts";
import { withProgress } from "../predict/progress.ts";
import { OUTPUT_FORMATS, renderChunk, type RenderOptions, renderRow } from "../predict/render.ts";
import { linesOf, LONGEST_LINE, openSources, piecesOf, type Source } from "../predict/sources.ts";

interface Flags extends Omit<RenderOptions, "colored">, ColumnOptions {
  text?: string[];
  model?: string;
  output?: string;
  encoding?: string;
  keep?: string[];
  keepFile?: string[];
  marks?: boolean;
  pauses?: number;
  longestPhrase?: number;
  stream?: boolean;
  clauses?: boolean;
}

const NAMED_PAUSES = new Map([
  ["fewest", -1],
  ["fewer", -0.5],
  ["normal", 0],
  ["more", 0.5],
  ["most", 1],
]);

function parsePauses(value: string): number {
  const pauses = NAMED_PAUSES.get(value) ?? (value.trim() ? Number(value) : NaN);
  if (Math.abs(pauses) <= 1) return pauses;
  throw new InvalidArgumentError(`It must be ${[...NAMED_PAUSES.keys()].join(", ")} or a number from -1 to 1.`);
}

function parseTimes(value: string): Flags["times"] {
  const times = /^(\d{1,6})(?:ms)?,(\d{1,6})(?:ms)?,(\d{1,6})(?:ms)?,(\d{1,6})(?:ms)?$/.exec(value.replaceAll(" ", ""));
  if (!times) throw new InvalidArgumentError("It must be four times in milliseconds, such as 0,100,300,500.");
  return Object.fromEntries([1, 2, 3, 4].map((level) => [level, Number(times[level])]));
}

function parseDelimiter(value: string): string {
  if (value === "") throw new InvalidArgumentError("It must not be empty.");
  return value === "\\t" || value === "tab" ? "\t" : value;
}

/** A flag that would be ignored is a mistake worth telling of. */
function misuse(files: readonly string[], flags: Flags, io: Io): string | undefined {
  const ssmlOnly = (["times", "strength", "voice", "lang"] as const).find((name) => flags[name] !== undefined);
  if (ssmlOnly && flags.format !== "ssml") return `--${ssmlOnly} needs --format ssml`;
  if (flags.tree && flags.format !== "json") return "--tree needs --format json";
  if (flags.clauses && !flags.stream) return "--clauses needs --stream";
  const byLine = (["id", "column", "delimiter", "tree"] as const).find((name) => flags[name]);
  if (byLine && flags.stream) return `--stream reads running text, so it cannot be used with --${byLine}`;
  if (files.length === 0 && !flags.text && io.stdin.isTTY) return "give a file, --text, or - to type the lines";
  const readsStdin = files.length === 0 ? !flags.text : files.includes(STDIN);
  if (readsStdin && flags.keepFile?.includes(STDIN)) return "the text and --keep-file cannot both be standard input";
  return undefined;
}

async function* markLines(
  predictor: TextPredictor,
  sources: Source[],
  flags: Flags & RenderOptions,
): AsyncGenerator<string> {
  for (const source of sources) {
    const readRow = rowReader(flags);
    let line = 0;
    for await (const text of linesOf(source, flags.encoding)) {
      yield locate({ file: source.name, line: ++line }, () => renderRow(predictor, readRow(text), flags));
    }
  }
}

async function* markStream(
  predictor: TextPredictor,
  sources: Source[],
  flags: Flags & RenderOptions,
): AsyncGenerator<string> {
  for (const source of sources) {
    for await (const chunk of predictor.stream(piecesOf(source, flags.encoding))) yield renderChunk(chunk, flags);
  }
}

async function predict(files: string[], flags: Flags, io: Io): Promise<void> {
  const opened = openSources(files.length > 0 || flags.text ? files : [STDIN], flags.text ?? [], io);
  const toFile = flags.output !== undefined && flags.output !== "-";
  const sources =
    toFile && io.stderr.isTTY && !(files.includes(STDIN) && io.stdin.isTTY) ? withProgress(opened, io) : opened;
  let keepTogether = flags.keep ?? [];
  for (const path of flags.keepFile ?? []) {
    keepTogether = keepTogether.concat((await inputList(path, flags.encoding, io)).map(listedWord));
  }
  const { marks, pauses, longestPhrase, maxLength, clauses } = flags;
  const model = locateModel(flags.model, io);
  const predictor = await loadPredictor({ model, keepTogether, marks, pauses, longestPhrase, maxLength, clauses });
  const mark = flags.stream ? markStream : markLines;
  await output(mark(predictor, sources, { ...flags, colored: !io.env.NO_COLOR }), flags.output, io);
}

/** The word of a line, without the frequency and tag that a jieba dictionary has after it, or any further column. */
const listedWord = (line: string): string =>
  line.replace(/\t.*|(?<=\p{sc=Han})(?: \d+(?: [a-z]{1,4})?| [a-z]{1,4})$/u, "");

const EXAMPLES = `
Examples:
  yunlu predict --text "今天天气真好，我们去公园散步吧。"
  yunlu predict book.txt --format ssml --voice zh-CN-XiaoxiaoNeural
  yunlu predict filelist.txt -o filelist.txt --keep-file names.txt
  chatbot | yunlu predict --stream --max-length 60 --format json

A line may have up to ${LONGEST_LINE.toLocaleString("en")} characters.`;

export function addPredict(program: Command, io: Io): void {
  program
    .command("predict")
    .description("mark the breaks in text, one output line for each input line")
    .argument("[file...]", "text files, or - for standard input (the default)")
    .option("-t, --text <text>", "mark this text; may be repeated", repeated)
    .addOption(modelOption())
    .addOption(new Option("-f, --format <format>", "of the output").choices(OUTPUT_FORMATS).default("baker"))
    .addOption(outputOption())
    .addOption(encodingOption())
    .optionsGroup("Breaks:")
    .option("--pauses <amount>", "fewest, fewer, normal, more, most, or a number from -1 to 1", parsePauses)
    .option("--keep <word>", "put no break inside this word; may be repeated", repeated)
    .option("--keep-file <file>", "a list of such words, one to a line", repeated)
    .option("--marks", "obey #1 to #4 in the input as fixed breaks, and #0 as no break")
    .option("--longest-phrase <syllables>", "split longer phrases (default: 18)", wholeNumber(4))
    .optionsGroup("Chunks for a speech engine:")
    .option("--max-length <characters>", "cut into chunks of at most this length, one to a line", wholeNumber(2))
    .option("--stream", "write each sentence as soon as it has arrived (default length: 100)")
    .option("--clauses", "with --stream, end a chunk at each comma too")
    .optionsGroup("File lists (an ASCII id before a tab or | is found without these):")
    .option("--id", "every line starts with an id, ended by a tab, | or space")
    .option("--no-id", "no line does")
    .addOption(
      new Option("--column <number>", "the column to mark, counted from 1").argParser(wholeNumber(1)).conflicts("id"),
    )
    .option("--delimiter <text>", "between columns (default: tab or |)", parseDelimiter)
    .optionsGroup("SSML and JSON:")
    .option("--times <ms,ms,ms,ms>", "the pause at #1 to #4 (default: 0,100,300,500)", parseTimes)
    .option("--strength", "write strengths in place of times")
    .option("--voice <name>", "wrap the text in a <voice>")
    .option("--lang <tag>", "xml:lang (default: zh-CN)")
    .option("--tree", "add sentences, phrases and words to JSON")
    .addHelpText("after", EXAMPLES)
    .action(async (files: string[], flags: Flags, command: Command) => {
      const fault = misuse(files, flags, io);
      if (fault) command.error(`error: ${fault}`);
      await predict(files, flags, io);
    });
}
