import { readFileSync } from "node:fs";
import { inWorkspace } from "../src/shared/paths.ts";

/** The first three figures in each row of a table of docs/results.md. */
export function publishedFigures(title: string) {
  const [, after] = readFileSync(inWorkspace("docs/results.md"), "utf8").split(`### ${title}\n\n`);
  const rows = after.split("\n\n")[0].split("\n").slice(2);
  return Object.fromEntries(
    rows.map((row) => {
      const [, model, ...cells] = row.split("|");
      const [PW, PPH, IPH] = cells.map((cell) => parseFloat(cell));
      return [model.trim(), { PW, PPH, IPH }];
    }),
  );
}
