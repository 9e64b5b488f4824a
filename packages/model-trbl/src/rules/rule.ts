import { type } from "arktype";
import { columnOf, featureNamed } from "../features/catalogue.ts";
import type { Decide } from "../predictor.ts";
import { holds, type Operator, OPERATORS, type Question } from "./template.ts";

const count = type("number.integer >= 0");

const ruleSchema = type({
  questions: type({
    feature: type("string").narrow((name, context) => columnOf(name) >= 0 || context.mustBe("a known feature")),
    operator: type.enumerated(...OPERATORS),
    values: "(string | number)[] > 0",
  }).array(),
  /** What the rule changes a juncture to. */
  boundary: "boolean",
  /** The place of its template in the list. */
  template: count,
  /** Training junctures that it put right, that it made wrong, and that were still wrong after it. */
  fixed: count,
  broken: count,
  remaining: count,
});
export type Rule = typeof ruleSchema.infer;

/** Rules in the order in which they apply, and the templates that they come from. */
export const ruleListSchema = type({ templates: "string[]", rules: ruleSchema.array() });
export type RuleList = typeof ruleListSchema.infer;

/** Starts from no boundary and applies the rules in turn. None reads another juncture, so the last that matches wins. */
export function ruleDecider(rules: readonly Rule[]): Decide {
  const lastFirst = rules.toReversed().map(({ questions, boundary }) => ({
    questions,
    columns: questions.map(({ feature }) => columnOf(feature)),
    boundary,
  }));
  return (row) => {
    const rule = lastFirst.find(({ questions, columns }) =>
      questions.every((question, index) => holds(question, row[columns[index]!]!)),
    );
    return { boundary: rule?.boundary ?? false };
  };
}

const VERBS: Record<Operator, string> = {
  "=": "is",
  "!=": "is not",
  ">": "is over",
  ">=": "is at least",
  "<": "is under",
  "<=": "is at most",
};

function describeQuestion(question: Question): string {
  const { phrase, accent } = featureNamed(question.feature);
  if (accent)
    return `${phrase} ${holds(question, "yes") ? "bears an" : "bears no"} accent`.replace(
      /^either(.*)no/,
      "neither$1an",
    );
  const values = question.values.map((value) => (question.feature.startsWith("Word") ? `“${value}”` : value));
  return `${phrase} ${VERBS[question.operator]} ${values.join(" or ")}`;
}

/** A rule as an English sentence. */
export function describeRule({ questions, boundary }: Rule): string {
  const parts = questions.map(describeQuestion);
  const conditions = parts.length > 1 ? `${parts.slice(0, -1).join(", ")} and ${parts.at(-1)}` : parts[0];
  return `If ${conditions}, ${boundary ? "put a boundary" : "remove the boundary"}.`;
}

/** What a rule gained in training, where a missed boundary costs `missCost` and a false one 1. */
export function gainOf({ boundary, fixed, broken }: Rule, missCost: number): number {
  const gain = boundary ? fixed * missCost - broken : fixed - broken * missCost;
  return Math.round(100 * gain) / 100;
}

export function describeRuleList({ templates, rules }: RuleList, missCost: number): string {
  const ruleLines = rules.flatMap((rule, index) => [
    `${String(index + 1).padStart(4)}. ${describeRule(rule)}`,
    `      gain ${gainOf(rule, missCost)} (${rule.fixed} fixed, ${rule.broken} broken), ` +
      `remaining errors ${rule.remaining}; template ${rule.template + 1}`,
  ]);
  return [
    `Rules (${rules.length}), applied in order to junctures that start with no boundary.`,
    `In a gain, a missed boundary counts ${missCost} and a false one 1.`,
    ...ruleLines,
    "",
    `Templates (${templates.length}), as the parameter "templates" takes them:`,
    ...templates.map((template) => `  ${template}`),
  ].join("\n");
}
