import { writeJsonArtifact } from "../shared/artifacts.ts";
import { studyContext } from "../shared/context.ts";
import type { Study } from "../shared/experiment.ts";
import { FAMILIES, importDefault, lookUp, PAPERS } from "../shared/families.ts";

export default async function study(paper: string): Promise<void> {
  const data = lookUp(PAPERS, paper).flatMap((family) => lookUp(FAMILIES, family).data ?? []);
  const run = await importDefault<Study>(`papers/${paper}/study.ts`);
  await writeJsonArtifact(`studies/${paper}.json`, await run(await studyContext(paper, data)));
}
