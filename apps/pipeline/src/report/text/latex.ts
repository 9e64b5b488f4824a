import { columnKinds, formatCell, headingOf, noteOf, type ReportTable } from "../table.ts";

// Special characters, then the signs of these tables that text fonts lack.
const COMMANDS: Record<string, string> = {
  "\\": "\\textbackslash{}",
  "~": "\\textasciitilde{}",
  "^": "\\textasciicircum{}",
  "<": "\\textless{}",
  ">": "\\textgreater{}",
  "|": "\\textbar{}",
  "`": "\\textasciigrave{}",
  // At the start of a row, these would be read as arguments of the line break before it.
  "[": "{[}",
  "]": "{]}",
  "*": "{*}",
  "†": "\\dag{}",
  "–": "--",
  "−": "$-$",
  "×": "$\\times$",
  "±": "$\\pm$",
  "≤": "$\\leq$",
  "≥": "$\\geq$",
  "≠": "$\\neq$",
  "≈": "$\\approx$",
  "→": "$\\rightarrow$",
  "⌊": "$\\lfloor$",
  "⌋": "$\\rfloor$",
  "₁": "$_1$",
  "₂": "$_2$",
  α: "$\\alpha$",
  β: "$\\beta$",
  γ: "$\\gamma$",
  η: "$\\eta$",
  θ: "$\\theta$",
  λ: "$\\lambda$",
  σ: "$\\sigma$",
  Δ: "$\\Delta$",
};

function escapeLatex(text: string): string {
  return text
    .replace(/[\s\p{Cc}]+/gu, " ")
    .replace(/./gu, (sign) => COMMANDS[sign] ?? ("#$%&_{}".includes(sign) ? `\\${sign}` : sign));
}

const ALIGNMENT = { number: "r", label: "l", prose: ">{\\raggedright\\arraybackslash}p{14em}" };
const SHRINK_TO_FIT = "\\resizebox{\\ifdim\\width>\\linewidth\\linewidth\\else\\width\\fi}{!}";

/** A booktabs table to \input; its first line names the packages that it needs. */
export function latexTable(table: ReportTable): string {
  const { id, title, columns, rows } = table;
  const layout = columnKinds(table)
    .map((kind) => ALIGNMENT[kind])
    .join("");
  const wraps = layout.includes(ALIGNMENT.prose);
  const line = (cells: string[]): string => `    ${cells.map(escapeLatex).join(" & ")} \\\\`;
  const note = noteOf(table);
  const body = [
    "\\begin{table}",
    "  \\centering",
    `  \\caption{${escapeLatex(title)}}`,
    `  \\label{tab:${id}}`,
    `  ${SHRINK_TO_FIT}{\\begin{tabular}{${layout}}`,
    "    \\toprule",
    line(columns.map(headingOf)),
    "    \\midrule",
    ...rows.map((row) => line(columns.map((column, index) => formatCell(row[index], column)))),
    "    \\bottomrule",
    "  \\end{tabular}}",
    ...(note ? [`  \\par\\smallskip{\\footnotesize ${escapeLatex(note)}\\par}`] : []),
    "\\end{table}",
  ].join("\n");
  const chinese = /[\p{Script=Han}\u3000-\u303f\uff00-\uffef]/u.test(body);
  const packages = ["booktabs", "graphicx", wraps && "array", chinese && "ctex"].filter(Boolean);
  return `% \\usepackage{${packages.join(",")}}\n${body}\n`;
}
