import { progressTo } from "@yunlu/core";
import { neural } from "@yunlu/model-neural";
import { RECIPES } from "../neural/recipes.ts";
import { writeWeights } from "../neural/write-weights.ts";
import { lookUp } from "../shared/families.ts";
import { inArtifacts } from "../shared/paths.ts";
import { taughtBy } from "../teacher/taught.ts";

/** Trains a shipped model from its teacher's stored labels and its own corpus. */
export default async function ship(name: string): Promise<void> {
  const { url, teacher, data, parameters } = lookUp(RECIPES, name);
  const [own, { labels, sources }] = [await data(), await taughtBy(teacher)];
  const model = await neural.train(
    { ...own, sources: [...own.sources!, ...sources], progress: progressTo(process.stderr) },
    { ...parameters, labels, checkpoints: inArtifacts("checkpoints", name) },
  );
  await writeWeights(url, model);
}
