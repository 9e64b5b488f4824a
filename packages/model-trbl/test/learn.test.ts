import { seededRandom } from "@yunlu/core";
import fc from "fast-check";
import { expect, test } from "vitest";
import { columnOf } from "../src/features/catalogue.ts";
import { ruleDecider, RuleLearner } from "../src/index.ts";
import { holds, parseTemplate } from "../src/rules/template.ts";
import { example } from "./helpers.ts";

const PLAIN = { minGain: 1, missCost: 1, accents: false };
const errorsOf = (rules, examples) => {
  const decide = ruleDecider(rules);
  return examples.filter(({ row, boundary }) => decide(row).boundary !== boundary).length;
};

test("finds both thresholds, and then the exception", () => {
  const sizes = [1, 2, 3, 4, 5];
  const examples = sizes.flatMap((Lllc) =>
    sizes.flatMap((Lrlc) =>
      ["n", "v", "uj"].map((Pos3) => example({ Lllc, Lrlc, Pos3 }, Lllc > 3 && Lrlc > 1 && Pos3 !== "uj")),
    ),
  );
  const { rules } = new RuleLearner(examples).learn(
    ["if Lllc > M and Lrlc > N then boundary", "if Pos3 = ? then no boundary"],
    PLAIN,
  );
  expect(rules).toEqual([
    { ...parseTemplate("if Lllc > 3 and Lrlc > 1 then boundary"), template: 0, fixed: 16, broken: 8, remaining: 8 },
    { ...parseTemplate("if Pos3 = uj then no boundary"), template: 1, fixed: 8, broken: 0, remaining: 0 },
  ]);
});

test("the incremental scores choose as a count from scratch does", () => {
  const templates = [
    "if Pos2 = ? and Lllc > M and Lew <= N then ?",
    "if Pos2 != n and Lew >= N then boundary",
    "if Lllc < N and Pos2 = ? and Pos3 = ? then no boundary",
    "if Lew = ? then ?",
  ];
  const tags = ["n", "v", "a"];
  const everyRule = templates.map(parseTemplate).flatMap(({ questions, boundary }) => {
    const filled = questions.reduce(
      (lists, question) => {
        const choices = question.feature.startsWith("Pos") ? tags : [0, 1, 2, 3, 4, 5];
        const options = question.values.length > 0 ? [question.values] : choices.map((value) => [value]);
        return lists.flatMap((list) => options.map((values) => [...list, { ...question, values }]));
      },
      [[]],
    );
    return filled.flatMap((list) =>
      (boundary === undefined ? [true, false] : [boundary]).map((to) => ({ questions: list, boundary: to })),
    );
  });
  const [tag, size] = [fc.constantFrom(...tags), fc.integer({ min: 1, max: 4 })];
  const anyExample = fc
    .tuple(fc.record({ Pos2: tag, Pos3: tag, Lllc: size, Lew: size }), fc.boolean())
    .map(([features, boundary]) => example(features, boundary));

  fc.assert(
    fc.property(
      fc.array(anyExample, { minLength: 20, maxLength: 50 }),
      fc.constantFrom(1, 1.5),
      (examples, missCost) => {
        const { rules } = new RuleLearner(examples).learn(templates, { ...PLAIN, missCost });
        let states = examples.map(() => false);
        const after = ({ questions, boundary }) =>
          examples.map(({ row }, at) =>
            questions.every((q) => holds(q, row[columnOf(q.feature)])) ? boundary : states[at],
          );
        const cost = (some) =>
          examples.reduce((sum, { boundary }, at) => sum + (some[at] === boundary ? 0 : boundary ? missCost : 1), 0);
        const leastCost = () => Math.min(...everyRule.map((rule) => cost(after(rule))));
        rules.forEach((rule, index) => {
          expect(cost(after(rule))).toBe(leastCost());
          states = after(rule);
          expect(errorsOf(rules.slice(0, index + 1), examples)).toBe(rule.remaining);
        });
        expect(cost(states) - leastCost()).toBeLessThan(1);
      },
    ),
    { seed: 1, numRuns: 30 },
  );
});

function randomExamples(label, accents = false) {
  const random = seededRandom(1);
  const pick = (options) => options[Math.floor(random() * options.length)];
  return Array.from({ length: 1500 }, (_, utterance) => {
    const accent = pick(["yes", "no"]);
    const features = {
      Pos2: pick(["n", "v", "a"]),
      Pos3: pick(["n", "v", "a"]),
      Lllc: pick([1, 2, 3, 4, 5, 6]),
      ...(accents && { Acc2: accent, Acc: accent }),
    };
    return example(features, label(features), utterance);
  });
}

test("the search finds a conjunction that single questions cannot express", () => {
  const examples = randomExamples(({ Pos2, Pos3, Lllc }) => Pos2 === Pos3 && Lllc > 2);
  const learner = new RuleLearner(examples);
  const found = learner.search([], { maxTemplates: 5, accents: false });
  expect(found).toEqual(["if Pos2 = ? and Pos3 = ? and Lllc > M then ?"]);
  expect(errorsOf(learner.learn(found, PLAIN).rules, examples)).toBe(0);
  expect(errorsOf(learner.learn("constrained", PLAIN).rules, examples)).toBeGreaterThan(200);
});

test("the search keeps the given templates first, and keeps to its limit", () => {
  const learner = new RuleLearner(randomExamples(({ Pos2 }) => Pos2 === "n"));
  const given = ["if Lllc > M then boundary"];
  expect(learner.search(given, { maxTemplates: 1, accents: false })).toEqual(given);
  expect(learner.search(given, { maxTemplates: 9, accents: false })).toEqual([...given, "if Pos2 = ? then ?"]);
});

test("templates about accents are searched for with accents, and are off without", () => {
  const examples = randomExamples(({ Pos2, Acc2 }) => Pos2 === "v" && Acc2 === "yes", true);
  const learner = new RuleLearner(examples);
  const found = learner.search("printed", { maxTemplates: 30, accents: true });
  expect(errorsOf(learner.learn(found, { ...PLAIN, accents: true }).rules, examples)).toBe(0);
  expect(JSON.stringify(learner.learn(found, PLAIN))).not.toContain("Acc");
});
