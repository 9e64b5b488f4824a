import type { Example } from "../features/examples.ts";
import { learnGreedily, type Objective } from "./learn.ts";
import type { RuleList } from "./rule.ts";
import { RuleSpace } from "./rule-space.ts";
import { type SearchOptions, searchTemplates } from "./search.ts";
import { ExampleTable } from "./table.ts";
import { formatTemplate, withoutAccents } from "./template.ts";
import { readTemplates, type TemplateSource } from "./template-sets.ts";

/** Learns rule lists from one set of examples, sharing the work between runs. */
export class RuleLearner {
  readonly #table: ExampleTable;
  readonly #spaces = new Map<string, RuleSpace>();

  constructor(examples: readonly Example[]) {
    this.#table = new ExampleTable(examples);
  }

  /** The given templates, and then as many more as the search finds. */
  search(given: TemplateSource, options: SearchOptions): string[] {
    return searchTemplates(this.#table, readTemplates(given), options).map(formatTemplate);
  }

  /** Without `accents`, the templates that ask about them are off. */
  learn(source: TemplateSource, { minGain, missCost, accents }: Objective & { accents: boolean }): RuleList {
    const all = readTemplates(source);
    const templates = accents ? all : withoutAccents(all);
    const spaces = templates.map((template) => {
      const text = formatTemplate(template);
      if (!this.#spaces.has(text)) this.#spaces.set(text, new RuleSpace(template, this.#table));
      return this.#spaces.get(text)!;
    });
    const { rules } = learnGreedily(this.#table, spaces, { minGain, missCost });
    return { templates: templates.map(formatTemplate), rules };
  }
}
