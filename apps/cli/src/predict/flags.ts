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
  if (!times) throw new InvalidArgumentError("It must be four times in milliseconds, such as 0,100,300,500.");
  return Object.fromEntries([1, 2, 3, 4].map((level) => [level, Number(times[level])]));
}

function parsePauseText(value: string, earlier: Flags["pauseText"]): Flags["pauseText"] {
  const [, level, text] = /^#?([1-4])=(.*)$/.exec(value) ?? [];
  if (level) return { ...earlier, [level]: text };
  throw new InvalidArgumentError("It must be a level from 1 to 4, = and a text on one line, such as 3=[pause].");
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
    .option("-t, --text <text>", "mark this text; may be repeated", repeated)
    .addOption(
      new Option("-i, --input <kind>", "of the text (default: by a file's extension, else lines)").choices(ALL_INPUTS),
    )
    .option("--skip-stage-directions", "do not speak Chinese text in brackets, such as （叹气） and 【开心】")
    .addOption(modelOption())
    .addOption(new Option("-f, --format <format>", "of the output (default: baker)").choices(OUTPUT_FORMATS))
    .option("-e, --engine <name>", `write its requests, one to a line: ${ENGINES.join(", ")}`, parseEngine)
    .addOption(
      new Option("--recipe <name>", "write the transcript file of a TTS training recipe")
        .choices(Object.keys(RECIPES))
        .conflicts(["format", "engine"]),
    )
    .addOption(outputOption())
    .addOption(encodingOption())
    .optionsGroup("Breaks:")
    .option("--pauses <amount>", "fewest, fewer, normal, more, most, or a number from -1 to 1", parsePauses)
    .option("--keep <word>", "put no break inside this word; may be repeated", repeated)
    .option("--keep-file <file>", "a list of such words, one to a line", repeated)
    .option("--marks", "obey #1 to #4 in the input as fixed breaks, and #0 as no break")
    .option("--longest-phrase <syllables>", "split longer phrases (default: 18)", wholeNumber(4))
    .optionsGroup("Readings (the last three imply --pinyin, which implies --spell-out):")
    .option("--spell-out", "write numbers and their signs in Han characters")
    .option("--pinyin", "add pinyin, with the tones as spoken, to baker, aishell3 and json")
    .option("--readings <file>", "your own pinyin, in lines such as `单于 chan2 yu2`; may be repeated", repeated)
    .option("--force-polyphones", "with --engine, also send the uncommon readings that the model is sure of")
    .addOption(pinyinModelOption())
    .optionsGroup("Chunks for a speech engine:")
    .option("--max-length <characters>", "cut into chunks of at most this length, one to a line", wholeNumber(2))
    .option("--min-length <characters>", "join a chunk that says less than this to the next", wholeNumber(0))
    .option("--stream", "write each sentence as soon as it has arrived (default length: 100)")
    .option("--clauses", "with --stream, end a chunk at each comma too")
    .optionsGroup("Tables and file lists (the text is usually found without these):")
    .addOption(
      new Option("--column <name|number>", "the column or JSON key to mark; numbers count from 1")
        .argParser(parseColumn)
        .conflicts("id"),
    )
    .option("--delimiter <text>", "between columns", parseDelimiter)
    .option("--header", "the table starts with the names of its columns")
    .option("--no-header", "it does not")
    .addOption(new Option("--content <kind>", "what each text of a table is (default: lines)").choices(INPUTS))
    .option("--id", "every line starts with an id, ended by a tab, | or space")
    .option("--no-id", "no line does")
    .option("--number", "give each line without an id one, from 000001")
    .optionsGroup("Speech, SSML and JSON:")
    .option("--phrase-commas", "in speech, write a comma at #2 as well as at #3")
    .option("--pause-text <level=text>", "in speech, your own string for a level; may be repeated", parsePauseText)
    .option("--times <ms,ms,ms,ms>", "the pause at #1 to #4 (default: 0,100,300,500)", parseTimes)
    .option("--strength", "write strengths in place of times")
    .option("--voice <name>", "the voice to name in SSML")
    .option("--lang <tag>", "xml:lang (default: zh-CN)")
    .option("--tree", "add sentences, phrases and words to JSON");
}
