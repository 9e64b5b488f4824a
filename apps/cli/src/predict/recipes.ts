import { hasSpoken, InputError } from "@yunlu/core";
import type { Settings } from "./flags.ts";
import type { RecipeFile } from "./recipe-entries.ts";
import type { Row } from "./row.ts";

/** Whether the output is a training recipe's file, which has a layout of its own in place of the input's columns. */
export const isRecipe = ({ format, pinyin }: Settings): boolean =>
  format === "wetts" || format === "paddlespeech" || (pinyin === true && (format === "baker" || format === "aishell3"));

interface Run {
  settings: Settings;
  recipe: RecipeFile | undefined;
  nextId(): string;
}

/** Undefined for an entry that --recipe leaves out. It still takes a number, so that the others keep theirs. */
function withId(entry: string, own: string | undefined, { settings, recipe, nextId }: Run): string | undefined {
  const { format, number } = settings;
  // WeTTS skips a line with an odd number of fields, and PaddleSpeech would take an id for text.
  if (format === "wetts" || (format === "paddlespeech" && !number)) return entry;
  const id = own ?? (number || recipe ? nextId() : undefined);
  if (id === undefined) return entry;
  if (recipe && !entry) return undefined;
  if ((format === "aishell3" ? /[|\r\n]/ : /[\t\r\n]/).test(id))
    throw new InputError(`the format ${format} cannot represent the id ${JSON.stringify(id)}`);
  const line =
    format === "aishell3" ? `${id}|${entry || "|"}` : `${id}\t${entry || (format === "baker" ? "\n\t" : "")}`;
  return (recipe?.before(id) ?? "") + line;
}

/** Returns a function that writes each row in turn as an entry of the recipe. `write` marks and formats a text. */
export function recipeWriter(run: Run): (row: Row, write: (text: string) => string[]) => string {
  let hasIds = run.settings.number === true || run.recipe !== undefined;
  return (row, write) => {
    const text = row.text.trim().replace(/\s+/g, (space) => (/[\t\r\n]/.test(space) ? " " : space));
    hasIds ||= row.id !== undefined || row.cell !== undefined || row.kind !== undefined;
    // Recipes count lines, so a list's header, blank lines and old pinyin have no place.
    if (row.id === undefined && (hasIds ? !hasSpoken(text) : !text)) return hasIds ? "" : "\n";
    const entries = write(text).flatMap((entry) => withId(entry, row.id, run) ?? []);
    return entries.map((entry) => `${entry}\n`).join("");
  };
}

/** The entries in what was written for a document or a chunk: one for each line that has something to say. */
export function entriesOf(written: string, run: Run): string[] {
  // In Baker's file, each line that is not blank has its pinyin on the next.
  const entries = written.match(run.settings.format === "baker" ? /\S[^\n]*\n[^\n]*/g : /[^\n]+/g) ?? [];
  return entries.filter(hasSpoken).flatMap((entry) => withId(entry, undefined, run) ?? []);
}
