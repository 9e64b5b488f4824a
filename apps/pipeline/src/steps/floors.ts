import { InputError } from "@yunlu/core";
import { loadPredictor } from "@yunlu/predictor";
import { floorFaults, FLOORS_FILE, measuredFigures, readFloors } from "../shared/floors.ts";
import { pauseFaults, pauseScores } from "../shared/pause-scores.ts";
import { hasPauseTests } from "../shared/pause-tests.ts";

async function checkPauses(): Promise<void> {
  if (!hasPauseTests()) return console.log("Skipping the floors for added pauses: the data folder lacks their tests.");
  for (const model of ["neural", "open"]) {
    const predictor = await loadPredictor({ model, spellOut: true });
    const faults = [false, true].flatMap((spellOut) => pauseFaults(model, pauseScores(predictor, spellOut), spellOut));
    if (faults.length > 0) throw new InputError(faults.join("; "));
  }
  console.log("The pauses that both shipped models add are within their bounds.");
}

/** Fails if a model scores under its floor on Baker, or so far over it that the floor would catch nothing. */
export default async function floors(): Promise<void> {
  const all = readFloors();
  const faults = floorFaults(all, measuredFigures());
  if (faults.length > 0)
    throw new InputError(`${faults.join("; ")}. If that is meant, run pipeline:set-floors`, { file: FLOORS_FILE });
  console.log(`All ${Object.keys(all).length} models are just over their floors.`);
  await checkPauses();
}
