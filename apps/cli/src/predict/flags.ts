import { needsPinyin } from "@yunlu/output";
import { ENGINES, type FormatOptions, FORMATS, type Input } from "@yunlu/predictor";
import { INPUTS } from "@yunlu/text";
import { type Command, InvalidArgumentError, Option } from "commander";
import { encodingOption, modelOption, outputOption, pinyinModelOption, repeated, wholeNumber } from "../options.ts";
import type { ColumnOptions } from "./columns.ts";
import { ALL_INPUTS, type AnyInput } from "./inputs.ts";
import { type RecipeName, RECIPES } from "./recipe-table.ts";

const OUTPUT_FORMATS = [...FORMATS, "color", "plain"] as const;
type OutputFormat = (typeof OUTPUT_FORMATS)[number];

export interface Flags extends FormatOptions, ColumnOptions {
  text?: string[];
  input?: AnyInput;
  content?: Input;
  skipStageDirections?: boolean;
  model?: string;
  format?: OutputFormat;
  output?: string;
  encoding?: string;
  keep?: string[];
  keepFile?: string[];
  marks?: boolean;
  pauses?: number;
  longestPhrase?: number;
  spellOut?: boolean;
  pinyin?: boolean;
  readings?: string[];
  forcePolyphones?: boolean;
  recipe?: RecipeName;
  pinyinModel?: string;
  maxLength?: number;
  minLength?: number;
  stream?: boolean;
  clauses?: boolean;
  number?: boolean;
  tree?: boolean;
}

/** The flags, with what they imply. */
export interface Settings extends Flags {
  format: OutputFormat;
  /** Whether a text is cut into chunks. */
  cuts: boolean;
}

export function settingsOf(flags: Flags): Settings {
  const format = flags.format ?? (flags.engine ? "speech" : flags.recipe ? RECIPES[flags.recipe].format : "baker");
  const pinyin =
    flags.pinyin === true ||
    needsPinyin(format) ||
    (flags.readings ?? flags.pinyinModel ?? flags.forcePolyphones ?? flags.recipe) !== undefined;
  const cuts = flags.maxLength !== undefined || flags.minLength !== undefined;
  return { ...flags, format, pinyin, spellOut: pinyin || flags.spellOut === true, cuts };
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
  if (!times) throw new InvalidArgumentError("It must be four durations in milliseconds, such as 0,100,300,500.");
  return Object.fromEntries([1, 2, 3, 4].map((level) => [level, Number(times[level])]));
}

function parsePauseText(value: string, earlier: Flags["pauseText"]): Flags["pauseText"] {
  const [, level, text] = /^#?([1-4])=(.*)$/.exec(value) ?? [];
  if (level) return { ...earlier, [level]: text };
  throw new InvalidArgumentError("It must be LEVEL=TEXT on one line, with a level from 1 to 4, such as 3=[pause].");
}

function parseDelimiter(value: string): string {
  if (value === "") throw new InvalidArgumentError("It must not be empty.");
  return value === "\\t" || value === "tab" ? "\t" : value;
}

function parseColumn(value: string): string {
  if (value.trim() && !/^(?:0+|-\d+|\d+\.\d+)$/.test(value)) return value;
  throw new InvalidArgumentError("It must be a name, or a whole number of at least 1.");
}

function parseEngine(value: string): string {
  if (ENGINES.some((name) => name === value.toLowerCase())) return value.toLowerCase();
  throw new InvalidArgumentError(`Allowed choices are ${ENGINES.join(", ")}.`);
}

export function addFlags(command: Command): Command {
  return command
    .optionsGroup("Common options:")
    .option("-t, --text <text>", "the text to read; can be repeated", repeated)
    .addOption(outputOption())
    .addOption(modelOption())
    .option("--pinyin", "add pinyin to baker, aishell3 and json output; implies --spell-out")
    .addOption(
      new Option("-i, --input <format>", "the input format (default: detected, else lines)").choices(ALL_INPUTS),
    )
    .addOption(new Option("-f, --format <format>", "the output format (default: baker)").choices(OUTPUT_FORMATS))
    .option("-e, --engine <name>", `write one request per line for an engine: ${ENGINES.join(", ")}`, parseEngine)
    .helpOption("-h, --help", "show this help")
    .optionsGroup("Input:")
    .addOption(encodingOption())
    .option("--skip-stage-directions", "do not speak Chinese text in brackets, such as （叹气） and 【开心】")
    .optionsGroup("Prosodic breaks:")
    .option("--pauses <amount>", "fewest, fewer, normal, more, most, or a number from -1 to 1", parsePauses)
    .option("--keep <word>", "put no break inside this word; can be repeated", repeated)
    .option("--keep-file <file>", "a file of words for --keep, one per line", repeated)
    .option("--marks", "treat #1 to #4 in the input as fixed breaks, and #0 as no break")
    .option("--longest-phrase <syllables>", "split phrases longer than this (default: 18)", wholeNumber(4))
    .optionsGroup("Text normalisation and G2P (the last three imply --pinyin):")
    .option("--spell-out", "spell out numbers, signs and units in Han characters")
    .option("--readings <file>", "your own pinyin, in lines such as `单于 chan2 yu2`; can be repeated", repeated)
    .option("--force-polyphones", "with --engine, also send a polyphone's uncommon reading if the model is confident")
    .addOption(pinyinModelOption())
    .optionsGroup("Chunks and streaming:")
    .option("--stream", "write each sentence as soon as it arrives (default --max-length: 100)")
    .option("--clauses", "with --stream, also end a chunk at each comma")
    .option("--max-length <characters>", "split into chunks of at most this length, one per line", wholeNumber(2))
    .option("--min-length <characters>", "join a chunk with fewer spoken characters to the next", wholeNumber(0))
    .optionsGroup("Tables and file lists (the layout is usually detected):")
    .addOption(
      new Option("--column <name|number>", "the column or JSON key with the text; the first column is 1")
        .argParser(parseColumn)
        .conflicts("id"),
    )
    .option("--delimiter <text>", "the column separator", parseDelimiter)
    .option("--header", "the first row is a header")
    .option("--no-header", "the first row is data")
    .addOption(
      new Option("--content <format>", "the input format of each text in a table (default: lines)").choices(INPUTS),
    )
    .option("--id", "every line starts with an id, followed by a tab, | or space")
    .option("--no-id", "lines have no ids")
    .optionsGroup("Training data:")
    .addOption(
      new Option("--recipe <name>", "write the transcript file for a TTS training recipe")
        .choices(Object.keys(RECIPES))
        .conflicts(["format", "engine"]),
    )
    .option("--number", "number the lines that have no id, from 000001")
    .optionsGroup("Speech, SSML and JSON output:")
    .option("--phrase-commas", "in speech output, write a comma at #2 as well as at #3")
    .option(
      "--pause-text <level=text>",
      "in speech output, write this text at a level; can be repeated",
      parsePauseText,
    )
    .option("--times <ms,ms,ms,ms>", "the pause durations for #1 to #4 (default: 0,100,300,500)", parseTimes)
    .option("--strength", "write SSML break strengths instead of durations")
    .option("--voice <name>", "the voice name in SSML")
    .option("--lang <tag>", "the xml:lang value in SSML (default: zh-CN)")
    .option("--tree", "add sentences, phrases and words to JSON output");
}
