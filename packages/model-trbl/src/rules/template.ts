import { InputError } from "@yunlu/core";
import type { FeatureValue } from "@yunlu/model-cart";
import { columnOf, featureNamed, FEATURES } from "../features/catalogue.ts";

export const OPERATORS = ["=", "!=", ">", ">=", "<", "<="] as const;
export type Operator = (typeof OPERATORS)[number];

export interface Question {
  feature: string;
  operator: Operator;
  /** Alternatives for = and !=; one number otherwise. Empty in a template where the learner is to choose. */
  values: FeatureValue[];
}

export interface Template {
  questions: Question[];
  /** What its rules change a juncture to; left out if they may go either way. */
  boundary?: boolean;
}

/** Each open threshold multiplies the rules of a template by about 20. */
export const MOST_THRESHOLDS = 3;

export const isOpen = ({ values }: Question): boolean => values.length === 0;
export const isThreshold = ({ operator }: Question): boolean => operator !== "=" && operator !== "!=";

export function withoutAccents(templates: readonly Template[]): Template[] {
  return templates.filter(({ questions }) => !questions.some(({ feature }) => featureNamed(feature).accent));
}

export function holds({ operator, values }: Question, value: FeatureValue): boolean {
  switch (operator) {
    case "=":
      return values.includes(value);
    case "!=":
      return !values.includes(value);
    case ">":
      return value > values[0]!;
    case ">=":
      return value >= values[0]!;
    case "<":
      return value < values[0]!;
    case "<=":
      return value <= values[0]!;
  }
}

function parseValue(feature: string, text: string): FeatureValue {
  const { ladder, values } = featureNamed(feature);
  if (ladder) {
    if (/^\d*\.?\d+$/.test(text)) return Number(text);
    throw new InputError(`${feature} needs a number, or a capital letter for a threshold to be found, not "${text}"`);
  }
  if (values && !values.includes(text))
    throw new InputError(`${feature} is one of ${values.join(", ")}, not "${text}"`);
  if (!text) throw new InputError(`${feature} has an empty value`);
  return text;
}

function parseQuestion(text: string): Question {
  const match = /^([\w.]+)\s*(!=|>=|<=|=|>|<)\s*([^\s=]\S*)$/.exec(text);
  if (!match) throw new InputError(`"${text}" is not a question such as "Pos2 = v" or "Lllc > N"`);
  const [feature, operator, value] = match.slice(1) as [string, Operator, string];
  if (columnOf(feature) < 0)
    throw new InputError(`there is no feature "${feature}"; there are ${FEATURES.map(({ name }) => name).join(", ")}`);
  const numeric = featureNamed(feature).ladder !== undefined;
  const open = value === "?" || (numeric && /^[A-Z]$/.test(value));
  const question = { feature, operator, values: open ? [] : value.split("|").map((one) => parseValue(feature, one)) };
  if (isThreshold(question) && !numeric) throw new InputError(`${feature} is not a number, so it takes only = and !=`);
  if (isThreshold(question) && question.values.length > 1) throw new InputError(`${operator} takes one number`);
  if (open && operator === "!=") throw new InputError(`!= needs a value of its own, not "${value}"`);
  return question;
}

/** Reads `if QUESTION and QUESTION… then boundary`. The outcome may also be `no boundary`, or `?` for either. */
export function parseTemplate(text: string): Template {
  try {
    const match = /^if (.+) then (boundary|no boundary|\?)$/.exec(text.trim().replace(/\s+/g, " "));
    if (!match) throw new InputError('expected "if … then boundary", "if … then no boundary" or "if … then ?"');
    const questions = match[1]!.split(" and ").map(parseQuestion);
    if (questions.filter((question) => isOpen(question) && isThreshold(question)).length > MOST_THRESHOLDS)
      throw new InputError(`at most ${MOST_THRESHOLDS} thresholds may be left open`);
    return match[2] === "?" ? { questions } : { questions, boundary: match[2] === "boundary" };
  } catch (error) {
    throw error instanceof InputError ? new InputError(`in the template "${text}": ${error.reason}`) : error;
  }
}

/** The inverse of `parseTemplate`. */
export function formatTemplate({ questions, boundary }: Template): string {
  const letters = [..."MNK"];
  const parts = questions.map((question) => {
    const value = isOpen(question) ? (isThreshold(question) ? letters.shift() : "?") : question.values.join("|");
    return `${question.feature} ${question.operator} ${value}`;
  });
  return `if ${parts.join(" and ")} then ${boundary === undefined ? "?" : boundary ? "boundary" : "no boundary"}`;
}
