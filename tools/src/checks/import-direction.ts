import { readdirSync, readFileSync } from "node:fs";
import { join, posix } from "node:path";
import { importsOf } from "../nx/code-inputs.ts";

/** A project may import from its own layer and earlier ones. */
const LAYERS = [
  /^packages\/core$/,
  /^packages\/(corpus|evaluation|lexical|syntax|text)$/,
  /^packages\/(model-|reading$)/,
  /^packages\/output$/,
  /^packages\/predictor$/,
  /^packages\/kokoro$/,
  /^apps\//,
  // Last, so that only tests can import it.
  /^packages\/test-toys$/,
];

const layerOf = (project: string): number => LAYERS.findIndex((layer) => layer.test(project));

/** Why `file` (a path from the workspace root) may not import `imported`, or undefined if it may. */
export function importFault(file: string, imported: string, dependencies: readonly string[]): string | undefined {
  const project = file.split("/", 2).join("/");
  if (layerOf(project) < 0) return "its project belongs to no layer";
  if (imported.startsWith(".")) {
    const inside = posix.join(posix.dirname(file), imported).startsWith(`${project}/`);
    return inside ? undefined : "it reaches outside its project";
  }
  if (!imported.startsWith("@yunlu/")) return undefined;
  const name = imported.split("/")[1]!;
  const layer = layerOf(`packages/${name}`);
  if (layer < 0 || layer > layerOf(project)) return "imports must point towards core";
  if (name === "corpus" && project.startsWith("packages/")) return "packages that run in browsers cannot use files";
  return dependencies.includes(`@yunlu/${name}`) ? undefined : "package.json does not list it";
}

/** The source files of all packages and applications, by path from the workspace root. */
export function readSources(root: string): Map<string, string> {
  const projects = ["packages", "apps"].flatMap((top) => readdirSync(join(root, top)).map((name) => `${top}/${name}`));
  const files = projects.flatMap((project) =>
    readdirSync(join(root, project, "src"), { recursive: true, encoding: "utf8" })
      .filter((name) => name.endsWith(".ts"))
      .map((name) => `${project}/src/${name.replaceAll("\\", "/")}`),
  );
  return new Map(files.map((file) => [file, readFileSync(join(root, file), "utf8")]));
}

/** Every import in the workspace's sources that points the wrong way. */
export function importFaults(root: string): string[] {
  return [...readSources(root)].flatMap(([file, source]) => {
    const manifest = readFileSync(join(root, ...file.split("/", 2), "package.json"), "utf8");
    const { dependencies = {} } = JSON.parse(manifest) as { dependencies?: object };
    return importsOf(source).flatMap((imported) => {
      const fault = importFault(file, imported, Object.keys(dependencies));
      return fault ? [`${file} imports ${imported}: ${fault}`] : [];
    });
  });
}
