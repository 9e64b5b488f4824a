import { InputError } from "@yunlu/core";
import { FEATURES } from "../features/catalogue.ts";
import { formatTemplate, parseTemplate, type Template } from "./template.ts";

/** The 13 templates of the paper's section 4.3, in its order. */
const PRINTED = [
  "if Sll.function = subject and Lllc > M and Lrlc > N then boundary",
  "if Sll.function = predicate and Acc = yes then boundary",
  "if Sll.function = adverbial and Sll.category = preposition and Lllc > M and Lrlc > N then boundary",
  "if Word2 = ，|, then boundary",
  "if Word2 = 和 and Lllc > M and Lrlc > N then boundary",
  "if Sll.function = object and Pos3.group = verb and Lllc > N then boundary",
  "if Word1 = 的 and Acc2 = yes then boundary",
  "if Sll.function = adverbial and Sll.category != preposition and Lllc > N then boundary",
  "if Sll.function = attribute and Lllc > N and Acc2 = yes then boundary",
  // jieba has no tag for a person's title, so any common noun before a name stands in.
  "if Sll.function = attribute and Pos2 = n and Pos3 = nr|nrfg|nrt then boundary",
  "if Word1 = 的 and Lllc > M and Lrlc > N then boundary",
  "if Sll.function = predicate and Srl.function = subject and Lllc > N then boundary",
  "if Sll.category = noun and Srl.category = preposition and Lllc > N then boundary",
];

/** The questions that a node of the decision tree can ask: one feature each. */
const CONSTRAINED = FEATURES.filter(({ templatesOnly }) => !templatesOnly).flatMap(({ name, ladder }) =>
  (ladder ? ["> N", "<= N"] : ["= ?"]).map((question) => `if ${name} ${question} then ?`),
);

const SETS = new Map([
  ["printed", PRINTED],
  ["constrained", CONSTRAINED],
]);

export type TemplateSource = string | readonly string[];

/**
 * Reads templates from a list, or from a text with one on each line or between "; ". An entry may also be the name
 * of a set, "printed" or "constrained". Blank lines, lines that start with # and repeats are skipped.
 */
export function readTemplates(source: TemplateSource): Template[] {
  const entries = [source]
    .flat()
    .flatMap((text) => text.split("\n"))
    .filter((line) => !line.trimStart().startsWith("#"))
    .flatMap((line) => line.split(/(?<=printed|constrained|boundary|then \?)\s*;/))
    .map((entry) => entry.trim())
    .filter(Boolean);
  const templates = entries.flatMap((entry) => {
    if (!SETS.has(entry) && !/\s/.test(entry))
      throw new InputError(`"${entry}" is neither a template nor one of the sets ${[...SETS.keys()].join(" and ")}`);
    return (SETS.get(entry) ?? [entry]).map(parseTemplate);
  });
  return [...new Map(templates.map((template) => [formatTemplate(template), template])).values()];
}

/** Checks templates, and returns each in its standard spelling, with the sets spelt out. */
export function listTemplates(source: TemplateSource): string[] {
  return readTemplates(source).map(formatTemplate);
}
