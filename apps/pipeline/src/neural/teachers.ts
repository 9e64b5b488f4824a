// The teachers are too large and too slow to ship, so they stay among the artifacts.
import { encodeModel, type ModelFile } from "@yunlu/core";
import { writeFileAtomic } from "@yunlu/corpus";
import { inArtifacts } from "../shared/paths.ts";

type Teacher = "encoder" | "open" | "pku";

export const teacherPath = (name: Teacher): string => inArtifacts("teachers", `${name}.model`);

/** Returns the file's path. */
export async function keepTeacher(name: Teacher, model: ModelFile | Uint8Array): Promise<string> {
  await writeFileAtomic(teacherPath(name), model instanceof Uint8Array ? model : encodeModel(model));
  return teacherPath(name);
}
