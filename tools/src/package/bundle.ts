// Builds the `yunlu` package into dist/: the predictor and the command, with the workspace's packages inside them.
// It uses only the root's dependencies, because npm runs it on a git install and knows nothing of the workspace.
import { execFileSync } from "node:child_process";
import { cpSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { dirname, join, relative } from "node:path";
import { fileURLToPath } from "node:url";
import { build } from "esbuild";

const root = fileURLToPath(new URL("../../..", import.meta.url));
const dist = join(root, "dist");
const packages = readdirSync(join(root, "packages"));

async function bundleCode(): Promise<void> {
  const { dependencies } = JSON.parse(readFileSync(join(root, "package.json"), "utf8")) as { dependencies: object };
  const { metafile } = await build({
    absWorkingDir: root,
    entryPoints: { index: "packages/predictor/src/index.ts", cli: "apps/cli/src/main.ts" },
    // Flat, so that "../weights" means the same from every chunk as from the source.
    outdir: "dist/lib",
    bundle: true,
    splitting: true,
    format: "esm",
    platform: "node",
    target: "node20",
    charset: "utf8",
    alias: Object.fromEntries(packages.map((name) => [`@yunlu/${name}`, `./packages/${name}/src/index.ts`])),
    external: Object.keys(dependencies),
    metafile: true,
  });
  const stray = Object.keys(metafile.inputs).find((path) => path.includes("node_modules"));
  if (stray) throw new Error(`the root package.json must list the dependency that holds ${stray}`);
}

function bundleTypes(): void {
  const compiler = join(root, "node_modules/typescript/bin/tsc");
  execFileSync(process.execPath, [compiler, "-p", join(root, "tools/tsconfig.package.json")], { stdio: "inherit" });
  const types = join(dist, "types");
  for (const name of readdirSync(types, { recursive: true, encoding: "utf8" })) {
    if (!name.endsWith(".d.ts")) continue;
    const file = join(types, name);
    const local = (_: string, target: string): string =>
      `"./${relative(dirname(file), join(types, target, "src/index.js")).replaceAll("\\", "/")}"`;
    writeFileSync(file, readFileSync(file, "utf8").replace(/"@yunlu\/([\w-]+)"/g, local));
  }
}

rmSync(dist, { recursive: true, force: true });
await bundleCode();
bundleTypes();
cpSync(join(root, "packages/model-neural/weights"), join(dist, "weights"), { recursive: true });
cpSync(join(root, "packages/model-neural/MODEL_CARD.md"), join(dist, "weights/MODEL_CARD.md"));
