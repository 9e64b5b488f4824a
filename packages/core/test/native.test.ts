import { deflateSync } from "fflate";
import { expect, test } from "vitest";
import * as native from "../src/native.ts";
import * as portable from "../src/portable.ts";

test("the results are the same without Node's modules", () => {
  const bytes = new TextEncoder().encode("今天天气真好。".repeat(500));
  const results = ({ sha256, inflate }) => [[...sha256(bytes)], [...inflate(deflateSync(bytes))]];
  expect(results(portable)).toEqual(results(native));
  expect(results(native)[1]).toEqual([...bytes]);
});
