import type { Progress } from "@yunlu/core";
import { UNKNOWN } from "../features/catalogue.ts";
import { learnGreedily } from "./learn.ts";
import { proposeTemplates } from "./propose.ts";
import { RuleSpace } from "./rule-space.ts";
import type { ExampleTable } from "./table.ts";
import { formatTemplate, type Template, withoutAccents } from "./template.ts";

const STEP = "searching for templates";
/** One utterance in this many judges the templates instead of being learnt from. */
const HOLD_OUT_EVERY = 4;
/** Rules started for each kind of error in a round. */
const STARTS = 4;
/** Proposals of a round that get a full run from the initial state. */
const FINALISTS = 3;
/** Rounds in a row that may find nothing, each looking further down the list of features. */
const PATIENCE = 4;
/** A proposal that allows more rules than the table has rows, or than this, would only overfit. */
const FEWEST_RULES_ALLOWED = 4000;
/** The share of the search that is kept for templates about accents, where the corpus has accents. */
const ACCENT_SHARE = 0.25;

interface Run {
  spaces: RuleSpace[];
  states: Uint8Array;
  /** On the held-out utterances. */
  errors: number;
}

/**
 * The error-driven loop of the paper's section 4.2, with the analyst's two judgements automated: `proposeTemplates`
 * reads the errors, and held-out utterances decide whether a proposal is kept.
 */
class TemplateSearch {
  readonly #table: ExampleTable;
  readonly #heldOut: Uint8Array;
  readonly #heldOutRows: Int32Array;
  readonly #onFound: () => void;

  constructor(table: ExampleTable, onFound: () => void) {
    this.#table = table;
    this.#heldOut = Uint8Array.from(table.utterances, (utterance) => Number((utterance + 1) % HOLD_OUT_EVERY === 0));
    this.#heldOutRows = table.rows((row) => this.#heldOut[row] === 1);
    this.#onFound = onFound;
  }

  /** Up to `most` templates that lower the errors of `known`: all about accents, or none. */
  find(known: readonly Template[], most: number, accents: boolean): Template[] {
    if (most <= 0) return [];
    let current = this.#run(known.map((template) => new RuleSpace(template, this.#table)));
    const tried = new Set(known.map(formatTemplate));
    for (let failures = 0; current.spaces.length < known.length + most && failures < PATIENCE;) {
      const before = current;
      for (const space of this.#finalists(this.#propose(before, failures, accents), before, tried)) {
        tried.add(formatTemplate(space.template));
        const trial = this.#run([...before.spaces, space]);
        if (trial.errors < current.errors) current = trial;
      }
      failures = current === before ? failures + 1 : 0;
      if (current !== before) this.#onFound();
    }
    return current.spaces.slice(known.length).map(({ template }) => template);
  }

  #propose({ states }: Run, failures: number, accents: boolean): Template[] {
    const table = this.#table;
    const ranks = Array.from({ length: STARTS }, (_, index) => failures * STARTS + index);
    return [1, 0].flatMap((wanted) => {
      const open = table.rows((row) => !this.#heldOut[row] && states[row] !== wanted);
      const rows = accents ? table.select([{ feature: "Acc", operator: "!=", values: [UNKNOWN] }], open) : open;
      return proposeTemplates(table, { rows, wanted, ranks, accents });
    });
  }

  /** The new proposals that do best when their rules are added after the present ones, which is quick to try. */
  #finalists(proposals: Template[], { states }: Run, tried: ReadonlySet<string>): RuleSpace[] {
    return [...new Map(proposals.map((template) => [formatTemplate(template), template]))]
      .filter(([text]) => !tried.has(text))
      .map(([, template]) => new RuleSpace(template, this.#table))
      .filter((space) => space.keys * space.points <= Math.max(this.#table.size, FEWEST_RULES_ALLOWED))
      .map((space) => ({ space, errors: this.#run([space], states).errors }))
      .sort((a, b) => a.errors - b.errors)
      .slice(0, FINALISTS)
      .map(({ space }) => space);
  }

  #run(spaces: RuleSpace[], start?: Uint8Array): Run {
    const table = this.#table;
    // The gain that chance alone gives the best of many rules grows about as the root of the number of rows.
    const minGain = Math.max(2, Math.round(Math.sqrt(table.size) / 40));
    const { states } = learnGreedily(table, spaces, { minGain, missCost: 1, heldOut: this.#heldOut, start });
    let errors = 0;
    for (const row of this.#heldOutRows) if (states[row] !== table.gold[row]) errors++;
    return { spaces, states, errors };
  }
}

export interface SearchOptions {
  maxTemplates: number;
  /** Whether the examples have accents. Without, the given templates that ask about them are dropped. */
  accents: boolean;
  progress?: Progress | undefined;
}

/** The given templates, then those found. Accents come last, so that the list serves plain text well without them. */
export function searchTemplates(table: ExampleTable, given: readonly Template[], options: SearchOptions): Template[] {
  const { maxTemplates, accents, progress } = options;
  const usable = accents ? [...given] : withoutAccents(given);
  const room = maxTemplates - usable.length;
  if (room <= 0) return usable;
  let found = 0;
  const search = new TemplateSearch(table, () => progress?.(STEP, ++found, room));
  const reserved = accents ? Math.floor(room * ACCENT_SHARE) : 0;
  const templates = [...usable, ...search.find(withoutAccents(usable), room - reserved, false)];
  if (accents) templates.push(...search.find(templates, maxTemplates - templates.length, true));
  if (found < room) progress?.(STEP, room, room);
  return templates;
}
