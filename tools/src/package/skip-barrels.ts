import { readFileSync } from "node:fs";
import { dirname, relative, resolve } from "node:path";
import type { Plugin } from "esbuild";

const NAMED = /^(import|export) \{([^}]*)\} from "([^"]+)";$/gm;

/** The values in a list of names, such as `a, type B, c as d`. */
const valuesIn = (list: string): string[] =>
  list
    .split(",")
    .map((name) => name.trim())
    .filter((name) => name && !name.startsWith("type "));

/** For each value that a module only hands on under the same name, the file that it comes from. */
function originsOf(barrel: string): Map<string, string> {
  return new Map(
    [...readFileSync(barrel, "utf8").matchAll(NAMED)]
      .filter(([, keyword, , from]) => keyword === "export" && from!.startsWith("."))
      .flatMap(([, , list, from]) => valuesIn(list!).map((name) => [name, resolve(dirname(barrel), from!)] as const)),
  );
}

/**
 * Rewrites imports from the workspace's packages to the files that define the names. esbuild splits chunks by whole
 * files, so through a package's index, whoever wants one small function would load the schema library too.
 * `added` has further imports for some files, by path from the root.
 */
export function skipBarrels(
  root: string,
  sources: Readonly<Record<string, string>>,
  added?: ReadonlyMap<string, readonly string[]>,
): Plugin {
  const origins = new Map(Object.entries(sources).map(([name, file]) => [name, originsOf(resolve(root, file))]));
  const rewrite = (statement: string, keyword: string, list: string, from: string): string => {
    const known = origins.get(from);
    if (!known) return statement;
    return valuesIn(list)
      .map((name) => `${keyword} { ${name} } from ${JSON.stringify(known.get(name.split(" ")[0]!) ?? from)};`)
      .join(" ");
  };
  const addedTo = (path: string): string =>
    (added?.get(relative(root, path).replaceAll("\\", "/")) ?? [])
      .map((file) => `import ${JSON.stringify(resolve(root, file))};`)
      .join("");
  return {
    name: "skip-barrels",
    setup(build) {
      build.onLoad({ filter: /\.ts$/ }, ({ path }) => ({
        contents: readFileSync(path, "utf8").replace(NAMED, rewrite) + addedTo(path),
        loader: "ts",
      }));
    },
  };
}
