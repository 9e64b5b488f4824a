import { loadConfig } from "../config/config.ts";
import { writeJsonArtifact } from "../shared/artifacts.ts";
import { trainingContext } from "../shared/context.ts";
import type { Family } from "../shared/experiment.ts";
import { FAMILIES, importDefault, lookUp } from "../shared/families.ts";

const LONGEST_SHOWN = 200;

export default async function calibrate(name: string): Promise<void> {
  const { entry, data = [] } = lookUp(FAMILIES, name);
  const family = await importDefault<Family>(entry);
  const grid = loadConfig().grid(name, family.grid);
  const calibration = await family.calibrate(await trainingContext(data), grid);
  await writeJsonArtifact(`calibration/${name}.json`, calibration);
  for (const [model, parameters] of Object.entries(calibration.parameters)) {
    const shown = JSON.stringify(parameters);
    console.error(`${model}: ${shown.length > LONGEST_SHOWN ? `${shown.slice(0, LONGEST_SHOWN)}…` : shown}`);
  }
}
