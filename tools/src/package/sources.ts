import { readdirSync, readFileSync } from "node:fs";
import { join, posix } from "node:path";

interface Manifest {
  name: string;
  exports?: Record<string, { "@yunlu/source"?: string }>;
}

/** Each name that the workspace's packages are imported by, with its source file as a path from the root. */
export function workspaceSources(root: string): Record<string, string> {
  return Object.fromEntries(
    readdirSync(join(root, "packages")).flatMap((folder) => {
      const manifest = readFileSync(join(root, "packages", folder, "package.json"), "utf8");
      const { name, exports = {} } = JSON.parse(manifest) as Manifest;
      return Object.entries(exports).flatMap(([subpath, { "@yunlu/source": source }]) =>
        source ? [[posix.join(name, subpath), `./${posix.join("packages", folder, source)}`]] : [],
      );
    }),
  );
}
