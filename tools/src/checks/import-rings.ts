import { posix } from "node:path";
import { importsOf } from "../nx/code-inputs.ts";

/** The files and the packages that a file imports, types and dynamic imports included. */
function edgesOf(file: string, source: string): [from: string, to: string][] {
  const project = file.split("/", 2).join("/");
  return importsOf(source).flatMap((imported): [string, string][] => {
    if (imported.startsWith(".")) return [[file, posix.join(posix.dirname(file), imported)]];
    const other = `packages/${imported.split("/")[1]}`;
    return imported.startsWith("@yunlu/") && other !== project ? [[project, other]] : [];
  });
}

/** The rings of imports among some files, by path from the workspace root, and among their packages. */
export function importRings(sources: ReadonlyMap<string, string>): string[] {
  const graph = new Map<string, Set<string>>();
  for (const [file, source] of sources)
    for (const [from, to] of edgesOf(file, source)) graph.set(from, (graph.get(from) ?? new Set<string>()).add(to));
  const rings: string[] = [];
  const done = new Set<string>();
  const visit = (node: string, path: readonly string[]): void => {
    if (path.includes(node)) rings.push([...path.slice(path.indexOf(node)), node].join(" → "));
    else if (!done.has(node)) {
      for (const next of graph.get(node) ?? []) visit(next, [...path, node]);
      done.add(node);
    }
  };
  for (const node of graph.keys()) visit(node, []);
  return rings;
}
