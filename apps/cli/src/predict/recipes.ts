import { InputError } from "@yunlu/core";
import type { Settings } from "./flags.ts";
import type { Row } from "./row.ts";

/** Whether the output is a training recipe's file, which has a layout of its own in place of the input's columns. */
export const isRecipe = ({ format, pinyin }: Settings): boolean =>
  format === "wetts" || (pinyin === true && (format === "baker" || format === "aishell3"));

/** Returns a function that writes each row in turn as an entry of the recipe. `write` marks and formats a text. */
export function recipeWriter(job: {
  settings: Settings;
  nextId(): string;
}): (row: Row, write: (text: string) => string[]) => string {
  const { format, number } = job.settings;
  let hasIds = number === true;
  return (row, write) => {
    const text = row.text.trim().replace(/\s*[\r\n]\s*/g, " ");
    hasIds ||= row.id !== undefined || row.cell !== undefined || row.kind !== undefined;
    // Recipes count lines, so a list's header, blank lines and old pinyin have no place.
    if (!text && row.id === undefined) return hasIds ? "" : "\n";
    const entries = write(text).map((entry) => {
      // WeTTS skips a line with an odd number of fields, which an id would give it.
      const id = format === "wetts" ? undefined : (row.id ?? (number ? job.nextId() : undefined));
      if (id === undefined) return entry;
      if ((format === "baker" ? /[\t\r\n]/ : /[|\r\n]/).test(id))
        throw new InputError(`the format ${format} cannot hold the id ${JSON.stringify(id)}`);
      return format === "baker" ? `${id}\t${entry || "\n\t"}` : `${id}|${entry || "|"}`;
    });
    return `${entries.join("\n")}\n`;
  };
}
