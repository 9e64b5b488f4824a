import { InputError } from "@yunlu/core";
import { type Tier, TIERS } from "@yunlu/evaluation";
import { type } from "arktype";
import { readJsonArtifact } from "./artifacts.ts";
import { readDataFile } from "./data-file.ts";
import type { Standings } from "./results.ts";

export const FLOORS_FILE = "data/floors.json";
/** A floor further below its figure than this would let a real loss pass. */
const WIDEST_GAP = 1.5;
const NEW_GAP = 0.5;

/** The least F1 of each model, at the tiers that it predicts. */
export type Floors = Record<string, Partial<Record<Tier, number>>>;
/** The F1 of each row of the leaderboard. */
export type Figures = Record<string, Record<Tier, number>>;

const schema = type({ "[string]": { "+": "reject", "PW?": "number", "PPH?": "number", "IPH?": "number" } });

export const readFloors = (): Floors => readDataFile(FLOORS_FILE, schema);

export function measuredFigures(): Figures {
  const { corpus, leaderboard } = readJsonArtifact<Standings>("leaderboard.json");
  if (corpus.starter) throw new InputError("the floors are for Baker; set YUNLU_DATA or run pipeline:fetch first");
  return Object.fromEntries(
    leaderboard.map(({ model, scores: { PW, PPH, IPH } }) => [model, { PW: PW.f1, PPH: PPH.f1, IPH: IPH.f1 }]),
  );
}

const tiersOf = (floor: Floors[string] = {}): Tier[] => TIERS.filter((tier) => tier in floor);

/** One sentence for each figure under its floor, and for each floor that could catch nothing. */
export function floorFaults(floors: Floors, figures: Figures): string[] {
  const models = new Set([...Object.keys(figures), ...Object.keys(floors)]);
  models.delete("baseline");
  return [...models].flatMap((model) => {
    const [floor, figure, tiers] = [floors[model]!, figures[model], tiersOf(floors[model])];
    if (tiers.length === 0) return [`${model} has no floor`];
    if (!figure) return [`${model} is not on the leaderboard`];
    const faults = tiers.flatMap((tier) => {
      const gap = figure[tier] - floor[tier]!;
      const stated = `${model} ${tier} is ${figure[tier].toFixed(2)}`;
      if (gap < 0) return [`${stated}, under its floor of ${floor[tier]}`];
      return gap > WIDEST_GAP ? [`${stated}, more than ${WIDEST_GAP} over its floor of ${floor[tier]}`] : [];
    });
    const toothless = tiers.every((tier) => (figures.baseline?.[tier] ?? 0) >= floor[tier]!);
    return toothless ? [...faults, `the baseline would pass for ${model}`] : faults;
  });
}

/** The file's text, with each floor just under its figure. A model that had none gets all three. */
export function floorsUnder(figures: Figures, old: Floors): string {
  const models = Object.keys(figures).filter((model) => model !== "baseline");
  const lines = models.map((model) => {
    const floors = tiersOf(old[model] ?? figures[model]).map(
      (tier) => `"${tier}": ${Math.floor(10 * (figures[model]![tier] - NEW_GAP)) / 10}`,
    );
    return `  ${JSON.stringify(model)}: { ${floors.join(", ")} }`;
  });
  return `{\n${lines.join(",\n")}\n}\n`;
}
