import { afterEach, expect, test, vi } from "vitest";
import { deflateSync } from "fflate";
import { inflate, sha256 } from "../src/native.ts";

afterEach(() => vi.restoreAllMocks());

test.skipIf(!process.getBuiltinModule)("the results are the same without Node's modules", () => {
  const bytes = new TextEncoder().encode("今天天气真好。".repeat(500));
  const results = () => [[...sha256(bytes)], [...inflate(deflateSync(bytes))]];
  const native = results();
  const absent = vi.spyOn(process, "getBuiltinModule").mockReturnValue(undefined);
  expect(results()).toEqual(native);
  expect(absent).toHaveBeenCalledTimes(2);
  expect(native[1]).toEqual([...bytes]);
});
