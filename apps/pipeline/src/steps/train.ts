import { encodeModel } from "@yunlu/core";
import { writeFileAtomic } from "@yunlu/corpus";
import { readJsonArtifact } from "../shared/artifacts.ts";
import { trainingContext } from "../shared/context.ts";
import type { Family } from "../shared/experiment.ts";
import { FAMILIES, importDefault, lookUp } from "../shared/families.ts";
import { inArtifacts } from "../shared/paths.ts";

export default async function train(name: string): Promise<void> {
  const { entry, models, data = [] } = lookUp(FAMILIES, name);
  const family = await importDefault<Family>(entry);
  const files = await family.train(await trainingContext(data), readJsonArtifact(`calibration/${name}.json`));
  for (const model of models) {
    const file = files.find(({ card }) => card.name === model);
    if (!file) throw new Error(`families.json lists ${model} for ${name}, which did not train it`);
    const bytes = encodeModel(file);
    await writeFileAtomic(inArtifacts(`models/${model}.model`), bytes);
    console.error(`Wrote models/${model}.model (${Math.ceil(bytes.length / 1000)} kB).`);
  }
}
