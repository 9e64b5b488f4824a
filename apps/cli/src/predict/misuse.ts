import { InputError } from "@yunlu/core";
import { isPhonemeFormat } from "@yunlu/output";
import { createFormatter } from "@yunlu/predictor";
import { type Io, STDIN } from "../io.ts";
import { columnNumber } from "./columns.ts";
import type { Settings } from "./flags.ts";
import { type AnyInput, inputOf, isDocument, isTable } from "./inputs.ts";
import { isRecipe } from "./recipes.ts";

/** The first of these flags that was given, as it is typed. */
function firstGiven(settings: Settings, names: readonly (keyof Settings)[]): string | undefined {
  const name = names.find((one) => settings[one] !== undefined && settings[one] !== false);
  return name && `--${name.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`)}`;
}

function outputFault(settings: Settings): string | undefined {
  const { format, engine, maxLength = Infinity, minLength = 0 } = settings;
  if (engine && format !== "speech" && format !== "json")
    return `--engine writes its own format, so it cannot be used with --format ${format}`;
  const ssmlOnly = firstGiven(settings, ["times", "strength", "voice", "lang"]);
  if (ssmlOnly && format !== "ssml" && !engine) return `${ssmlOnly} needs --format ssml or an --engine`;
  const speechOnly = firstGiven(settings, isPhonemeFormat(format) ? ["pauseText"] : ["phraseCommas", "pauseText"]);
  if (speechOnly && format !== "speech" && !engine) return `${speechOnly} needs --format speech or an --engine`;
  if (settings.forcePolyphones && !engine) return "--force-polyphones needs an --engine";
  if (settings.tree && format !== "json") return "--tree needs --format json";
  if (settings.number && (format === "json" || format === "wetts"))
    return `--number cannot be used with --format ${format}`;
  if (settings.clauses && !settings.stream) return "--clauses needs --stream";
  if (minLength > maxLength) return "--min-length cannot be more than --max-length";
  try {
    if (engine) createFormatter("speech", settings);
  } catch (error) {
    if (error instanceof InputError) return error.reason;
    throw error;
  }
  return undefined;
}

function inputFault(settings: Settings, input: AnyInput): string | undefined {
  const { header, column, stream, id } = settings;
  const needsHeader = header !== undefined || (column !== undefined && !columnNumber(column));
  if (isTable(input)) {
    if (id !== undefined) return `--id and --no-id are for file lists, not for ${input}`;
    if (input === "jsonl" && (settings.delimiter || header !== undefined))
      return "jsonl has no delimiter and no header";
    if (input !== "jsonl" && header === false && column && !columnNumber(column))
      return "with --no-header, --column must be a number";
    if (settings.number && !isRecipe(settings)) return "--number cannot add a column to a table";
    return settings.clauses ? `a row of ${input} is written whole, so --clauses does not apply` : undefined;
  }
  if (settings.content) return "--content needs a table: csv, tsv or jsonl";
  const byLine = firstGiven(settings, [
    "id",
    "column",
    "delimiter",
    ...(isRecipe(settings) ? [] : ["number" as const]),
  ]);
  if (byLine && isDocument(input)) return `${input} is read as a document, so it cannot be used with ${byLine}`;
  if (needsHeader) return "only csv, tsv and jsonl have column names";
  const whole = byLine ?? firstGiven(settings, ["tree"]);
  return whole && stream ? `--stream reads continuous text, so it cannot be used with ${whole}` : undefined;
}

/** A flag that would be ignored is a mistake worth telling of. */
export function misuse(files: readonly string[], settings: Settings, io: Io): string | undefined {
  const names = files.length === 0 || settings.text ? ["", ...files] : files;
  const fault =
    outputFault(settings) ?? names.map((name) => inputFault(settings, inputOf(name, settings))).find(Boolean);
  if (fault) return fault;
  if (files.length === 0 && !settings.text && io.stdin.isTTY)
    return "no input: pass a file or --text, or - to type the text";
  const readsStdin = files.length === 0 ? !settings.text : files.includes(STDIN);
  const lists = (["keepFile", "readings"] as const).filter((name) => settings[name]?.includes(STDIN));
  const readers = [...(readsStdin ? ["the text"] : []), ...lists.map((name) => firstGiven(settings, [name]))];
  return readers.length > 1 ? `${readers[0]} and ${readers[1]} cannot both be standard input` : undefined;
}
