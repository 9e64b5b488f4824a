import type { Progress } from "@yunlu/core";
import { FEATURES } from "../features/catalogue.ts";
import { learnGreedily } from "./learn.ts";
import { proposeTemplates } from "./propose.ts";
import { RuleSpace } from "./rule-space.ts";
import type { ExampleTable } from "./table.ts";
import { formatTemplate, type Template } from "./template.ts";

export interface SearchOptions {
  maxTemplates: number;
  /** Whether proposals may ask about accents. */
  accents: boolean;
  progress?: Progress | undefined;
}

/** One utterance in this many judges the templates instead of being learnt from. */
const HOLD_OUT_EVERY = 4;
/** Rules started for each kind of error in a round. */
const STARTS = 4;
/** Proposals of a round that get a full run from the initial state. */
const FINALISTS = 3;
/** Rounds in a row that may find nothing, each looking further down the list of features. */
const PATIENCE = 4;
/** A proposal that allows more rules than this, for each row of the table, would only overfit. */
const MOST_RULES_PER_ROW = 4;

/**
 * The error-driven loop of the paper's section 4.2, with the analyst's two judgements automated: `proposeTemplates`
 * reads the errors, and held-out utterances decide whether a proposal is kept. Returns `given`, then those found.
 */
export function searchTemplates(table: ExampleTable, given: readonly Template[], options: SearchOptions): Template[] {
  const { maxTemplates, accents, progress } = options;
  if (given.length >= maxTemplates) return [...given];
  const features = FEATURES.filter(({ accent }) => accents || !accent);
  const heldOut = Uint8Array.from(table.utterances, (utterance) => Number((utterance + 1) % HOLD_OUT_EVERY === 0));
  // The gain that chance alone gives the best of many rules grows about as the root of the number of rows.
  const objective = { minGain: Math.max(2, Math.round(Math.sqrt(table.size) / 50)), missCost: 1, heldOut };
  const run = (spaces: RuleSpace[], start?: Uint8Array): { spaces: RuleSpace[]; states: Uint8Array; loss: number } => {
    const { states } = learnGreedily(table, spaces, { ...objective, ...(start && { start }) });
    let loss = 0;
    for (let row = 0; row < table.size; row++) if (heldOut[row] && states[row] !== table.gold[row]) loss++;
    return { spaces, states, loss };
  };

  let current = run(given.map((template) => new RuleSpace(template, table)));
  const tried = new Set(given.map(formatTemplate));
  for (let failures = 0; current.spaces.length < maxTemplates && failures < PATIENCE;) {
    const { spaces, states, loss } = current;
    const ranks = Array.from({ length: STARTS }, (_, index) => failures * STARTS + index);
    const proposals = [1, 0].flatMap((wanted) => {
      const rows = table.rows((row) => !heldOut[row] && states[row] !== wanted);
      return proposeTemplates(table, features, { rows, wanted, ranks });
    });
    const finalists = [...new Map(proposals.map((template) => [formatTemplate(template), template]))]
      .filter(([text]) => !tried.has(text))
      .map(([, template]) => new RuleSpace(template, table))
      .filter((space) => space.keys * space.points <= MOST_RULES_PER_ROW * Math.max(table.size, 1000))
      .map((space) => ({ space, loss: run([space], states).loss }))
      .sort((a, b) => a.loss - b.loss)
      .slice(0, FINALISTS);
    for (const { space } of finalists) {
      tried.add(formatTemplate(space.template));
      const trial = run([...spaces, space]);
      if (trial.loss < current.loss) current = trial;
    }
    failures = current.loss < loss ? 0 : failures + 1;
    progress?.("searching for templates", current.spaces.length, maxTemplates);
  }
  progress?.("searching for templates", maxTemplates, maxTemplates);
  return current.spaces.map(({ template }) => template);
}
