// Builds the `yunlu` package into dist/: the predictor and the command, with the workspace's packages inside them.
// It uses only the root's dependencies, because npm runs it on a git install and knows nothing of the workspace.
import { execFileSync } from "node:child_process";
import { cpSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { dirname, join, relative } from "node:path";
import { fileURLToPath } from "node:url";
import { build, type BuildOptions } from "esbuild";
import { joiningImports } from "./join-chunks.ts";
import { skipBarrels } from "./skip-barrels.ts";
import { workspaceSources } from "./sources.ts";

const root = fileURLToPath(new URL("../../..", import.meta.url));
const dist = join(root, "dist");
const sources = workspaceSources(root);
const LIBRARY = {
  index: "packages/predictor/src/index.ts",
  open: "packages/predictor/src/open.ts",
  kokoro: "packages/kokoro/src/index.ts",
  livekit: "packages/predictor/src/livekit.ts",
  numbers: "packages/reading/src/numbers/index.ts",
};
/** What the root's "imports" give for #platform and #kokoro-runtime. */
const PLATFORMS = {
  native: "packages/core/src/native.ts",
  portable: "packages/core/src/portable.ts",
  "kokoro-node": "packages/kokoro/src/node/runtime.ts",
  "kokoro-web": "packages/kokoro/src/web-runtime.ts",
};

async function bundleCode(): Promise<void> {
  const { dependencies } = JSON.parse(readFileSync(join(root, "package.json"), "utf8")) as { dependencies: object };
  const options = {
    absWorkingDir: root,
    entryPoints: { ...LIBRARY, ...PLATFORMS, cli: "apps/cli/src/main.ts" },
    // Flat, so that "../weights" means the same from every chunk as from the source.
    outdir: "dist/lib",
    bundle: true,
    splitting: true,
    format: "esm",
    platform: "node",
    target: "node20",
    charset: "utf8",
    alias: sources,
    external: [...Object.keys(dependencies), "kokoro-js", "@livekit/agents", "#platform", "#kokoro-runtime"],
    metafile: true,
    logOverride: { "ignored-bare-import": "silent" },
  } satisfies BuildOptions;
  const { metafile } = await build({ ...options, plugins: [skipBarrels(root, sources)], write: false });
  await build({ ...options, plugins: [skipBarrels(root, sources, joiningImports(metafile, LIBRARY.open))] });
  const stray = Object.keys(metafile.inputs).find((path) => path.includes("node_modules"));
  if (stray) throw new Error(`the root package.json must list the dependency that holds ${stray}`);
}

function bundleTypes(): void {
  const types = join(dist, "types");
  const project = join(dist, "tsconfig.json");
  const paths = Object.fromEntries(Object.entries(sources).map(([name, source]) => [name, [`.${source}`]]));
  const compilerOptions = { emitDeclarationOnly: true, noCheck: true, rootDir: "../packages", outDir: "types", paths };
  const files = Object.values(LIBRARY).map((entry) => `../${entry}`);
  writeFileSync(project, JSON.stringify({ extends: "../tsconfig.base.json", compilerOptions, files, include: [] }));
  execFileSync(process.execPath, [join(root, "node_modules/typescript/bin/tsc"), "-p", project], { stdio: "inherit" });
  rmSync(project);
  for (const name of readdirSync(types, { recursive: true, encoding: "utf8" })) {
    if (!name.endsWith(".d.ts")) continue;
    const file = join(types, name);
    const local = (_: string, target: string): string => {
      const declared = join(types, relative("packages", sources[target]!)).replace(/\.ts$/, ".js");
      return `"./${relative(dirname(file), declared).replaceAll("\\", "/")}"`;
    };
    writeFileSync(file, readFileSync(file, "utf8").replace(/(?<=from |import\()"(@yunlu\/[\w/-]+)"/g, local));
  }
}

/** Each package's weights, and the cards that give their terms. */
function copyWeights(folder: string): void {
  cpSync(join(folder, "weights"), join(dist, "weights"), { recursive: true });
  for (const card of readdirSync(folder).filter((name) => name.endsWith("CARD.md")))
    cpSync(join(folder, card), join(dist, "weights", card));
}

rmSync(dist, { recursive: true, force: true });
await bundleCode();
bundleTypes();
for (const name of ["model-neural", "reading"]) copyWeights(join(root, "packages", name));
