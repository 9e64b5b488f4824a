import { spawnSync } from "node:child_process";
import { fileURLToPath } from "node:url";
import { expect, it } from "vitest";

const path = (relative) => fileURLToPath(new URL(relative, import.meta.url));

it("the compiler refuses to mix the three kinds of offset", () => {
  const tsc = [path("../../../node_modules/typescript/bin/tsc"), "--noEmit", "-p", path("offsets")];
  expect(spawnSync(process.execPath, tsc, { encoding: "utf8" })).toMatchObject({ stdout: "", status: 0 });
});
