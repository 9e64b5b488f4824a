// Nx loads this file; the plugin itself is TypeScript.
import { tsImport } from "tsx/esm/api";

export const name = "yunlu-pipeline";
export const createNodes = [
  "apps/pipeline/families.json",
  async ([file], _options, { workspaceRoot }) => {
    const { pipelineTargets } = await tsImport("./src/nx/pipeline-targets.ts", import.meta.url);
    return [[file, { projects: { "apps/pipeline": { targets: pipelineTargets(workspaceRoot) } } }]];
  },
];
