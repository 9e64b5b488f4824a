import { judgementsOf, type Outline, type PaperOutline } from "../outline.ts";
import { formatCell, noteOf, type ReportTable } from "../table.ts";
import { escapeMarkdown, markdownTable } from "./markdown.ts";

const joinBlocks = (blocks: readonly string[]): string => `${blocks.map((block) => block.trimEnd()).join("\n\n")}\n`;

function overview({ method, shipped, leaderboard, published, details }: Outline): string[] {
  return [
    "## Leaderboard",
    ...[shipped, leaderboard, published, ...details].map(markdownTable),
    "## Method",
    method.map(({ label, text }) => `- **${label}:** ${escapeMarkdown(text)}`).join("\n"),
  ];
}

function claimsList({ claims, claimsTable }: PaperOutline): string[] {
  const items = claims.flatMap((claim) => [
    `- ${escapeMarkdown(claim.claim)}`,
    ...judgementsOf(claim).map(({ settings, verdict, difference, evidence }, index) => {
      const size = difference ? `, ${formatCell(difference, { title: "Difference" })}` : "";
      return `  - At ${settings}${index === 0 ? " settings" : ""}: **${verdict}**${size}. ${escapeMarkdown(evidence)}`;
    }),
  ]);
  return items.length > 0 ? [`### ${claimsTable.title}`, items.join("\n"), noteOf(claimsTable)] : [];
}

// The paper's id is its heading, so that other pages can link to it.
function paperSection(paper: PaperOutline, more: readonly ReportTable[] = []): string[] {
  return [
    `## ${escapeMarkdown(paper.id)}`,
    ...[paper.title, paper.citation, paper.conditions].map(escapeMarkdown),
    ...claimsList(paper),
    ...[...paper.tables, ...more].map(markdownTable),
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
    "The [pipeline](pipeline.md) generates this page; do not edit it. `pipeline:fetch` and then `pipeline:report` give " +
      "these figures digit for digit, sizes and speeds aside. The report's `index.html` adds the plots and each " +
      "model's worst sentences.",
    ...overview(outline),
    ...outline.papers.flatMap((paper) => paperSection(paper)),
  ]);
}
