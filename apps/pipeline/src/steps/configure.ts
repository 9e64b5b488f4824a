import { fingerprints } from "../config/fingerprints.ts";
import { writeJsonArtifact } from "../shared/artifacts.ts";

/** Writes one file for each fingerprint, so that a task can list only its own among its inputs. */
export default async function configure(): Promise<void> {
  for (const [name, value] of Object.entries(fingerprints()))
    await writeJsonArtifact(`fingerprints/${name}.json`, value);
}
