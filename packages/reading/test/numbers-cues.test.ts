import { readdirSync } from "node:fs";
import { fold } from "@yunlu/text";
import { afterEach, describe, expect, test, vi } from "vitest";
import { spellOut } from "../src/numbers/index.ts";

const folder = new URL("../src/numbers/cues/", import.meta.url);
const cues = [];
for (const file of readdirSync(folder)) {
  const table = await import(new URL(file, folder).href);
  cues.push(...Object.entries(table).map(([name, cue]) => [`${file} ${name}`, cue]));
}

afterEach(() => vi.restoreAllMocks());

describe.each(cues)("%s", (_, cue) => {
  const [written, spoken] = cue.example.split(" → ");

  test("reads its example, and does not without the cue", () => {
    expect(spellOut(written)).toBe(spoken);
    vi.spyOn(cue, "test").mockReturnValue(false);
    expect(spellOut(written)).not.toBe(spoken);
  });

  test("has only words that a folded text can hold", () => {
    expect(fold(cue.words)).toBe(cue.words);
  });
});
