import { expect, test } from "vitest";
import { floorFaults, floorsUnder, readFloors } from "../src/shared/floors.ts";
import { publishedFigures } from "./published-figures.ts";

const figures = { baseline: { PW: 83, PPH: 51, IPH: 83 }, tree: { PW: 93.27, PPH: 52, IPH: 83 } };

test("each floor is within 1.5 points under its published figure, and beyond the baseline", () => {
  expect(floorFaults(readFloors(), publishedFigures("Boundary F1 on the test split"))).toEqual([]);
});

test.each([
  [{ tree: { PW: 93 } }, []],
  [{ tree: { PW: 93.3 } }, ["tree PW is 93.27, under its floor of 93.3"]],
  [{ tree: { PW: 91.7 } }, ["tree PW is 93.27, more than 1.5 over its floor of 91.7"]],
  [{ tree: { IPH: 82.5 } }, ["the baseline would pass for tree"]],
  [{ gone: { PW: 90 } }, ["tree has no floor", "gone is not on the leaderboard"]],
])("the floors %j have the faults %j", (floors, faults) => {
  expect(floorFaults(floors, figures)).toEqual(faults);
});

test("new floors keep their tiers, and a new model gets all three", () => {
  expect(JSON.parse(floorsUnder(figures, { tree: { PW: 1 } }))).toEqual({ tree: { PW: 92.7 } });
  expect(JSON.parse(floorsUnder(figures, {}))).toEqual({ tree: { PW: 92.7, PPH: 51.5, IPH: 82.5 } });
});
