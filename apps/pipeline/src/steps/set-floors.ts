import { writeFileAtomic } from "@yunlu/corpus";
import { FLOORS_FILE, floorsUnder, measuredFigures, readFloors } from "../shared/floors.ts";
import { inWorkspace } from "../shared/paths.ts";

export default function setFloors(): Promise<void> {
  return writeFileAtomic(inWorkspace(FLOORS_FILE), floorsUnder(measuredFigures(), readFloors()));
}
