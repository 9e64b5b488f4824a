import { join, resolve } from "node:path";
import { fileURLToPath } from "node:url";

const WORKSPACE = fileURLToPath(new URL("../../../..", import.meta.url));

export function inWorkspace(...parts: string[]): string {
  return resolve(WORKSPACE, ...parts);
}

/** A path from an environment variable. A relative one starts at the workspace, wherever Nx runs the task. */
export function pathFromEnv(name: string): string | undefined {
  const value = process.env[name];
  return value ? inWorkspace(value) : undefined;
}

export function inArtifacts(...parts: string[]): string {
  return join(pathFromEnv("YUNLU_ARTIFACTS") ?? inWorkspace("artifacts"), ...parts);
}

export const DOWNLOADS = inWorkspace("data/downloads");

/** What $DATA stands for in the config. */
export function dataFolder(): string {
  return pathFromEnv("YUNLU_DATA") ?? DOWNLOADS;
}

export const inData = (file: string): string => join(dataFolder(), file);
