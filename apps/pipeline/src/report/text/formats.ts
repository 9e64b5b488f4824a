import { csvTable } from "./csv.ts";
import { latexTable } from "./latex.ts";
import { markdownTable } from "./markdown.ts";

/** The formats in which every table is exported. */
export const TABLE_FORMATS = [
  { name: "Markdown", extension: "md", mediaType: "text/markdown", write: markdownTable },
  { name: "CSV", extension: "csv", mediaType: "text/csv", write: csvTable },
  { name: "LaTeX", extension: "tex", mediaType: "application/x-tex", write: latexTable },
] as const;
