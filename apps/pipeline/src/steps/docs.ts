import { writeFileAtomic } from "@yunlu/corpus";
import { renderResultsPage } from "../report/index.ts";
import { readJsonArtifact } from "../shared/artifacts.ts";
import { inWorkspace } from "../shared/paths.ts";

export default function docs(): Promise<void> {
  return writeFileAtomic(inWorkspace("docs/results.md"), renderResultsPage(readJsonArtifact("report/results.json")));
}
