import type { Example } from "../features/examples.ts";
import { learnGreedily, type Objective } from "./learn.ts";
import type { RuleList } from "./rule.ts";
import { RuleSpace } from "./rule-space.ts";
import { type SearchOptions, searchTemplates } from "./search.ts";
import { ExampleTable } from "./table.ts";
import { formatTemplate, type Template, usesAccents } from "./template.ts";

/** Learns rule lists from one set of examples, sharing the work between runs. */
export class RuleLearner {
  readonly #table: ExampleTable;
  readonly #spaces = new WeakMap<Template, RuleSpace>();

  constructor(examples: readonly Example[]) {
    this.#table = new ExampleTable(examples);
  }

  /** The given templates, less those that need accents if there are none, and then as many more as the search finds. */
  templates(given: readonly Template[], options: SearchOptions): Template[] {
    const usable = given.filter((template) => options.accents || !usesAccents(template));
    return searchTemplates(this.#table, usable, options);
  }

  rules(templates: readonly Template[], { minGain, missCost }: Objective): RuleList {
    const spaces = templates.map((template) => {
      if (!this.#spaces.has(template)) this.#spaces.set(template, new RuleSpace(template, this.#table));
      return this.#spaces.get(template)!;
    });
    const { rules } = learnGreedily(this.#table, spaces, { minGain, missCost });
    return { templates: templates.map(formatTemplate), rules };
  }
}
