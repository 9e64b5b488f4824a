import type { Outline, PaperOutline } from "../outline.ts";
import type { ReportTable } from "../table.ts";
import { escapeMarkdown, markdownTable } from "./markdown.ts";

const joinBlocks = (blocks: readonly string[]): string => `${blocks.map((block) => block.trimEnd()).join("\n\n")}\n`;

function overview({ method, leaderboard, published, details }: Outline): string[] {
  return [
    "## Leaderboard",
    ...[leaderboard, published, ...details].map(markdownTable),
    "## Method",
    method.map(({ label, text }) => `- **${label}:** ${escapeMarkdown(text)}`).join("\n"),
  ];
}

// The paper's id is its heading, so that other pages can link to it.
function paperSection(paper: PaperOutline, more: readonly ReportTable[] = []): string[] {
  const claims = paper.claims.length > 0 ? [paper.claimsTable] : [];
  return [
    `## ${escapeMarkdown(paper.id)}`,
    ...[paper.title, paper.citation, paper.conditions].map(escapeMarkdown),
    ...[...claims, ...paper.tables, ...more].map(markdownTable),
  ];
}

/** Every table of the report, with the figures' data. */
export function tablesDocument(outline: Outline): string {
  return joinBlocks([
    `# yunlu results on ${escapeMarkdown(outline.corpus.name)}`,
    ...(outline.notice ? [`> **${outline.notice}**`] : []),
    ...overview(outline),
    ...outline.papers.flatMap((paper) =>
      paperSection(
        paper,
        paper.figures.map(({ data }) => data),
      ),
    ),
    "## Confusion matrices",
    ...Array.from(outline.confusions.values(), markdownTable),
  ]);
}

/** The manual's page of results. */
export function resultsDocument(outline: Outline): string {
  const links = outline.papers.map(({ id }) => `[${escapeMarkdown(id)}](#${id.toLowerCase()})`);
  return joinBlocks([
    "# Results",
    `Every model on ${escapeMarkdown(outline.corpus.name)}, then each paper's tables and claims: ${links.join(", ")}.`,
    "The [pipeline](pipeline.md) generates this page; do not edit it. `nx run pipeline:report` measures these figures, " +
      "and its `artifacts/report/index.html` adds the plots and each model's worst sentences.",
    ...overview(outline),
    ...outline.papers.flatMap((paper) => paperSection(paper)),
  ]);
}
