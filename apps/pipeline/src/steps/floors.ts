import { InputError } from "@yunlu/core";
import { TIERS } from "@yunlu/evaluation";
import { type } from "arktype";
import { readJsonArtifact } from "../shared/artifacts.ts";
import { readDataFile } from "../shared/data-file.ts";
import type { Standings } from "../shared/results.ts";

const floorsSchema = type({ "[string]": { "+": "reject", "PW?": "number", "PPH?": "number", "IPH?": "number" } });

/** Fails if a model trained on Baker scores under its floor in data/floors.json. */
export default function floors(): void {
  const { corpus, leaderboard } = readJsonArtifact<Standings>("leaderboard.json");
  if (corpus.starter) throw new InputError("the floors are for Baker; set YUNLU_DATA or run pipeline:fetch first");
  const missed: string[] = [];
  for (const [model, floor] of Object.entries(readDataFile("data/floors.json", floorsSchema))) {
    for (const tier of TIERS.filter((name) => name in floor)) {
      const f1 = leaderboard.find((row) => row.model === model)?.scores[tier].f1 ?? 0;
      console.log(`${model} ${tier}: ${f1.toFixed(2)}, floor ${floor[tier]}`);
      if (f1 < floor[tier]!) missed.push(`${model} ${tier}`);
    }
  }
  if (missed.length > 0) throw new InputError(`under the floor: ${missed.join(", ")}`);
}
