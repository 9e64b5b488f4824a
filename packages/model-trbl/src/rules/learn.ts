import type { Rule } from "./rule.ts";
import type { RuleSpace } from "./rule-space.ts";
import { type Candidate, Scoreboard } from "./scoreboard.ts";
import type { ExampleTable } from "./table.ts";
import { holds, isThreshold, type Question } from "./template.ts";

export interface Objective {
  /** Learning stops when no rule gains this much. */
  minGain: number;
  /** What a missed boundary costs, where a false one costs 1. */
  missCost: number;
}

/** Costs are counted in whole hundredths, so that adding and removing rows leaves no rounding error. */
const UNIT = 100;

export interface LearnOptions extends Objective {
  /** By row: 1 for a row that the rules change but are not learnt from. */
  heldOut?: Uint8Array;
  /** By row: the states to start from. Default no boundary anywhere. */
  start?: Uint8Array | undefined;
}

/** Drops the thresholds that every example passes, such as a length over 0, but never a rule's last question. */
function withoutIdle(questions: Question[], table: ExampleTable): Question[] {
  const telling = questions.filter(
    (question) =>
      !isThreshold(question) || table.column(question.feature).values.some((value) => !holds(question, value)),
  );
  return telling.length > 0 ? telling : questions;
}

/** Greedy error-driven learning: takes the rule that gains most, applies it, and repeats. */
export function learnGreedily(
  table: ExampleTable,
  spaces: readonly RuleSpace[],
  { minGain, missCost, heldOut, start }: LearnOptions,
): { rules: Rule[]; states: Uint8Array } {
  const states = start?.slice() ?? new Uint8Array(table.size);
  const gains = new Float64Array(table.size);
  let remaining = 0;
  for (let row = 0; row < table.size; row++) {
    if (heldOut?.[row]) continue;
    const cost = table.gold[row] ? Math.round(UNIT * missCost) : UNIT;
    gains[row] = states[row] === table.gold[row] ? -cost : cost;
    if (gains[row]! > 0) remaining++;
  }
  const boards = spaces.map((space) => new Scoreboard(space));
  boards.forEach((board, index) => board.count(spaces[index]!.rows, states, gains, 1));

  const rules: Rule[] = [];
  for (;;) {
    let best: (Candidate & { template: number }) | undefined;
    for (const [template, board] of boards.entries()) {
      const found = board.best(best?.gain ?? UNIT * minGain - 0.5);
      if (found) best = { ...found, template };
    }
    if (!best) return { rules, states };

    const { questions, boundary, template } = best;
    const changed = table.select(questions, spaces[template]!.rows).filter((row) => states[row] !== Number(boundary));
    let [fixed, broken] = [0, 0];
    for (const board of boards) board.count(changed, states, gains, -1);
    for (const row of changed) {
      if (gains[row]! > 0) fixed++;
      if (gains[row]! < 0) broken++;
      states[row] = Number(boundary);
      gains[row]! *= -1;
    }
    for (const board of boards) board.count(changed, states, gains, 1);
    remaining += broken - fixed;
    rules.push({ questions: withoutIdle(questions, table), boundary, template, fixed, broken, remaining });
  }
}
