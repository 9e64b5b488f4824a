import type { Metafile } from "esbuild";

/** Files that every start loads, and that go into one chunk for each pattern. A module with the URL of weights stays apart. */
const GROUPS = [/^packages\/(core|text)\//, /^packages\/(lexical|model-neural)\/(?!.*url\.ts)/];

/** The source files in an output file and in those that it imports at once. */
function filesLoadedBy({ outputs }: Metafile, output: string): string[] {
  const reached = new Set([output]);
  for (const path of reached)
    for (const next of outputs[path]!.imports)
      if (next.kind === "import-statement" && !next.external) reached.add(next.path);
  return [...reached].flatMap((path) => Object.keys(outputs[path]!.inputs));
}

/**
 * esbuild makes a chunk for each set of entry points that share a file, which gives a start dozens of small files to
 * load, at about a millisecond each. If an entry point that reaches part of a group imports all of it, the group is one
 * chunk. From a first build, this returns those further imports for each entry point, dynamic ones included.
 */
export function joiningImports(metafile: Metafile, library: string): Map<string, string[]> {
  const entries = new Map(
    Object.entries(metafile.outputs).flatMap(([output, { entryPoint }]) =>
      entryPoint ? [[entryPoint, filesLoadedBy(metafile, output)] as const] : [],
    ),
  );
  const groups = GROUPS.map((group) => entries.get(library)!.filter((file) => group.test(file) && !entries.has(file)));
  const joining = (loaded: readonly string[]): string[] =>
    groups.filter((files) => files.some((file) => loaded.includes(file))).flat();
  return new Map([...entries].map(([entry, loaded]) => [entry, joining(loaded)]));
}
