import { fold, scanUnits } from "../../src/index.ts";

/** The text has a ‸ at one gap. Gives the levels that the text allows there, or undefined if it is inside a token. */
export function allowedAt(example) {
  const unit = scanUnits(fold(example.replace("‸", ""))).find(({ end }) => end === example.indexOf("‸"));
  return unit && { floor: unit.floor, ceiling: unit.ceiling };
}

export const lines = (text) =>
  text
    .trim()
    .split("\n")
    .map((line) => line.trim());
