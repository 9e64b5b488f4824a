import { progressTo } from "@yunlu/core";
import { download, sourcesSchema } from "../prepare/download.ts";
import { readDataFile } from "../shared/data-file.ts";
import { DOWNLOADS } from "../shared/paths.ts";

export default function fetchCorpora(): Promise<void> {
  return download(readDataFile("data/sources.json", sourcesSchema), {
    host: process.env.YUNLU_MIRROR || "https://raw.githubusercontent.com",
    folder: DOWNLOADS,
    say: console.error,
    progress: progressTo(process.stderr),
  });
}
