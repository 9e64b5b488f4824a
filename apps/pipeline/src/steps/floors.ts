import { InputError } from "@yunlu/core";
import { floorFaults, FLOORS_FILE, measuredFigures, readFloors } from "../shared/floors.ts";

/** Fails if a model scores under its floor on Baker, or so far over it that the floor would catch nothing. */
export default function floors(): void {
  const all = readFloors();
  const faults = floorFaults(all, measuredFigures());
  if (faults.length > 0)
    throw new InputError(`${faults.join("; ")}. If that is meant, run pipeline:set-floors`, { file: FLOORS_FILE });
  console.log(`All ${Object.keys(all).length} models are just over their floors.`);
}
