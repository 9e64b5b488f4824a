import { rm } from "node:fs/promises";
import { writeFileAtomic } from "@yunlu/corpus";
import { TIERS } from "@yunlu/evaluation";
import { type } from "arktype";
import { renderReport } from "../report/index.ts";
import { readJsonArtifact } from "../shared/artifacts.ts";
import { readDataFile } from "../shared/data-file.ts";
import { PAPERS } from "../shared/families.ts";
import { headlineTable } from "../shared/headlines.ts";
import { inArtifacts } from "../shared/paths.ts";
import type { PaperResults, Standings, Table } from "../shared/results.ts";

const publishedSchema = type({
  system: "string",
  f1: ["number", "number", "number"],
  conditions: "string",
  source: "string",
}).array();

function publishedTable(): Table {
  return {
    id: "published",
    title: "Published results on Baker",
    columns: [
      { title: "System" },
      ...TIERS.map((tier) => ({ title: `${tier} F1`, published: true })),
      { title: "Conditions", aside: true },
      { title: "Source", aside: true },
    ],
    rows: readDataFile("data/published.json", publishedSchema).map(({ system, f1, conditions, source }) => [
      system,
      ...f1,
      conditions,
      source,
    ]),
    note: "Rows with different conditions do not compare.",
  };
}

export default async function report(): Promise<void> {
  const { worst, ...standings } = readJsonArtifact<Standings>("leaderboard.json");
  const papers = Object.keys(PAPERS).map((id) => ({ id, ...readJsonArtifact<PaperResults>(`studies/${id}.json`) }));
  const files = renderReport({ ...standings, shipped: headlineTable(), published: publishedTable(), papers }, worst);
  // Another corpus may have had tables that this one lacks.
  await rm(inArtifacts("report/tables"), { recursive: true, force: true });
  for (const [path, content] of Object.entries(files)) await writeFileAtomic(inArtifacts("report", path), content);
  console.error(`Wrote the report on ${standings.corpus.name} to ${inArtifacts("report/index.html")}.`);
}
