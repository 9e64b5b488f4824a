import { existsSync, readFileSync } from "node:fs";
import { join, posix } from "node:path";

const IMPORT = /\b(?:from|import)\s*\(?\s*"([^"]+)"/g;
// Type imports vanish at run time, so they cannot change a result.
const TYPE_IMPORT = /^(?:import|export) type [^;]*;/gm;

export function importsOf(source: string): string[] {
  return Array.from(source.matchAll(IMPORT), (match) => match[1]!);
}

/**
 * The Nx inputs that cover the code run from `entries` (paths from the workspace root): the application's files one by
 * one, and workspace packages whole. Nx's own `^default` would tie every task to every model package.
 */
export function codeInputs(root: string, entries: readonly string[]): string[] {
  const files = new Set<string>();
  const packages = new Set<string>();

  function addPackage(name: string): void {
    const folder = `packages/${name.split("/")[1]}`;
    if (!name.startsWith("@yunlu/") || packages.has(folder)) return;
    packages.add(folder);
    const manifest = JSON.parse(readFileSync(join(root, folder, "package.json"), "utf8")) as { dependencies?: object };
    Object.keys(manifest.dependencies ?? {}).forEach(addPackage);
  }
  function addFile(file: string): void {
    if (files.has(file)) return;
    files.add(file);
    if (!file.endsWith(".ts") || !existsSync(join(root, file))) return;
    for (const imported of importsOf(readFileSync(join(root, file), "utf8").replace(TYPE_IMPORT, ""))) {
      if (imported.startsWith(".")) addFile(posix.join(posix.dirname(file), imported));
      else addPackage(imported);
    }
  }
  entries.forEach(addFile);
  // Of the weights, training reads only the encoder; a new shipped model must not retrain anything.
  const packaged = [...packages].flatMap((folder) =>
    ["package.json", "src/**/*", "weights/encoder.model"].map((part) => `${folder}/${part}`),
  );
  return [...files, ...packaged, "pnpm-lock.yaml"].sort().map((path) => `{workspaceRoot}/${path}`);
}
