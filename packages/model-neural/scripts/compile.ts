import { existsSync, readFileSync } from "node:fs";
import { resolve } from "node:path";
import { fileURLToPath } from "node:url";
import asc from "assemblyscript/asc";

const ENTRY = fileURLToPath(new URL("../assembly/index.ts", import.meta.url));
const FLAGS = ["-O3", "--runtime", "stub", "--noAssert", "--enable", "simd", "--importMemory", "--noExportMemory"];
const SHARED_FLAGS = ["--enable", "threads", "--sharedMemory", "--maximumMemory", "32768"];

async function compile(flags: string[]): Promise<string> {
  let binary: Uint8Array | undefined;
  const { error, stderr } = await asc.main([ENTRY, "--outFile", "kernels.wasm", ...flags], {
    // TypeScript's tools reject a decorator on a function, so the source keeps it in a comment.
    readFile(name, folder) {
      const path = resolve(folder, name);
      return existsSync(path) ? readFileSync(path, "utf8").replaceAll("// @inline", "@inline") : null;
    },
    writeFile(_name, contents) {
      if (typeof contents !== "string") binary = contents;
    },
  });
  if (error || !binary) throw new Error(`the kernels do not compile:\n${stderr.toString()}`);
  return Buffer.from(binary).toString("base64");
}

/** The text of src/kernels.generated.ts. */
export async function kernelsModule(): Promise<string> {
  return `// Generated from assembly/ by \`pnpm kernels\`. Do not edit.

/** For ordinary memory, which any page may have. */
export const PLAIN_KERNELS: string = "${await compile(FLAGS)}";

/** For memory shared between threads. */
export const SHARED_KERNELS: string = "${await compile([...FLAGS, ...SHARED_FLAGS])}";
`;
}
