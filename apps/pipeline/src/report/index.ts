import { InputError } from "@yunlu/core";
import type { Results, WorstErrors } from "../shared/results.ts";
import { renderPage } from "./html/page.ts";
import { allTables, outlineOf } from "./outline.ts";
import { resultsDocument, tablesDocument } from "./text/documents.ts";
import { TABLE_FORMATS } from "./text/formats.ts";

/** The report's files by relative path. Only index.html holds corpus sentences. */
export function renderReport(results: Results, errors: WorstErrors): Record<string, string> {
  const outline = outlineOf(results);
  const files: Record<string, string> = {
    "index.html": renderPage(outline, errors),
    "tables.md": tablesDocument(outline),
    "results.json": `${JSON.stringify(results, null, 2)}\n`,
  };
  for (const table of allTables(outline)) {
    for (const { extension, write } of TABLE_FORMATS) {
      const path = `tables/${table.id}.${extension}`;
      if (path in files) throw new Error(`two tables have the id ${table.id}`);
      files[path] = write(table);
    }
  }
  return files;
}

/** The contents of docs/results.md. */
export function renderResultsPage(results: Results): string {
  if (results.corpus.starter) {
    throw new InputError(
      "docs/results.md is not written from the starter corpus, whose figures do not compare with published ones; " +
        "set YUNLU_DATA or run pipeline:fetch first",
    );
  }
  return resultsDocument(outlineOf(results));
}
