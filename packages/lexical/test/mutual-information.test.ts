import { expect, it } from "vitest";
import { MutualInformation } from "../src/index.ts";

const tagged = (tags) => tags.split(" ").map((pos, start) => ({ text: pos === "w" ? "，" : "字", pos, start }));

it("scores adjacent tags, but not across punctuation or sentences", () => {
  const information = new MutualInformation();
  information.add(tagged("d v n w n n"));
  information.add(tagged("d v n"));
  // N = 8; d and v occur twice and n four times.
  expect(information.pairs()).toEqual([
    { left: "d", right: "v", count: 2, information: 2 },
    { left: "v", right: "n", count: 2, information: 1 },
    { left: "n", right: "n", count: 1, information: -1 },
  ]);
});

it("takes any string for a tag", () => {
  const information = new MutualInformation();
  information.add(tagged("__proto__ constructor"));
  expect(information.pairs()).toEqual([{ left: "__proto__", right: "constructor", count: 1, information: 1 }]);
});
