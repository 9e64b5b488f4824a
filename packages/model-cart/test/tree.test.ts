import { seededRandom, validate } from "@yunlu/core";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { describeTree, growTree, TreeClassifier, treeSchema } from "../src/index.ts";

const colour = { name: "colour", kind: "categorical" };
const size = { name: "size", kind: "numeric" };
const unpruned = { stopSize: 1, heldOut: 0 };
const table = (features, classes, cases) => ({
  features,
  classes,
  rows: cases.map((values) => values.slice(0, -1)),
  labels: cases.map((values) => values.at(-1)),
});
const total = (counts) => counts.reduce((a, b) => a + b, 0);
const impurity = (counts) => total(counts) - total(counts.map((count) => count * count)) / (total(counts) || 1);

const fruit = table(
  [colour, size],
  ["berry", "apple", "melon"],
  [
    ["red", 1, 0],
    ["blue", 1, 0],
    ["green", 1, 0],
    ["green", 1, 0],
    ["red", 9, 1],
    ["green", 9, 2],
    ["green", 9, 2],
  ],
);

describe("growing", () => {
  it("grows the tree that one finds by hand", () => {
    expect(describeTree(growTree(fruit, unpruned)).split("\n")).toEqual([
      "5 nodes, 3 of them leaves",
      "size ≤ 5?  (7 rows)",
      "  yes: berry 1.000, apple 0.000, melon 0.000  (4 rows)",
      "  no: colour in {red}?  (3 rows)",
      "    yes: berry 0.000, apple 1.000, melon 0.000  (1 rows)",
      "    no: berry 0.000, apple 0.000, melon 1.000  (2 rows)",
    ]);
  });

  it("sends a category that it never saw after the majority", () => {
    expect(new TreeClassifier(growTree(fruit, unpruned)).classify(["__proto__", 20])).toBe(2);
  });

  it("keeps the class shares of a leaf that the stop size leaves mixed", () => {
    const classifier = new TreeClassifier(growTree(fruit, { stopSize: 2, heldOut: 0 }));
    expect(classifier.distribution(["red", 9])).toEqual([0, 1 / 3, 2 / 3]);
  });

  it.each([2, 3, 4])("finds the subset that brute force finds, with %i classes", (classCount) => {
    const categories = [..."abcdefg"];
    const classes = [..."wxyz"].slice(0, classCount);
    const example = fc.tuple(fc.constantFrom(...categories), fc.nat(classCount - 1));
    const property = fc.property(fc.array(example, { minLength: 1, maxLength: 60, size: "max" }), (cases) => {
      const side = (subset, bit) =>
        classes.map(
          (_, label) => cases.filter(([c, l]) => l === label && ((subset >> categories.indexOf(c)) & 1) === bit).length,
        );
      const all = Array.from({ length: 128 }, (_, subset) => impurity(side(subset, 0)) + impurity(side(subset, 1)));
      const { nodes } = growTree(table([colour], classes, cases), unpruned);
      const found = total((nodes[0].split ? nodes.slice(1, 3) : nodes).map(({ counts }) => impurity(counts)));
      expect(found).toBeCloseTo(Math.min(...all), 8);
    });
    fc.assert(property, { seed: 1, numRuns: 50 });
  });

  it("separates three classes over more categories than it can enumerate", () => {
    const cases = Array.from({ length: 30 }, (_, index) => [`c${index}`, index % 3]);
    const tree = growTree(table([colour], ["x", "y", "z"], cases), unpruned);
    expect(tree.nodes).toHaveLength(5);
    expect(cases.map(([value]) => new TreeClassifier(tree).classify([value]))).toEqual(cases.map(([, label]) => label));
  });

  it("gives valid trees that count every row once and respect the stop size", () => {
    const example = fc.tuple(fc.constantFrom(..."abcde"), fc.double({ noNaN: true, min: -9, max: 9 }), fc.nat(2));
    const cases = fc.array(example, { minLength: 20, maxLength: 120, size: "max" });
    const property = fc.property(
      cases,
      fc.integer({ min: 1, max: 8 }),
      fc.constantFrom(0, 0.3),
      (all, stopSize, heldOut) => {
        const examples = table([colour, size], ["x", "y", "z"], all);
        const tree = validate(
          treeSchema,
          JSON.parse(JSON.stringify(growTree(examples, { stopSize, heldOut }))),
          "tree",
        );
        const classifier = new TreeClassifier(tree);
        const reached = tree.nodes.map(() => [0, 0, 0]);
        examples.rows.forEach((row, index) => reached[classifier.leaf(row)][examples.labels[index]]++);
        expect(reached).toEqual(tree.nodes.map(({ counts, split }) => (split ? [0, 0, 0] : counts)));
        expect(Math.min(...tree.nodes.map(({ counts }) => total(counts)))).toBeGreaterThanOrEqual(stopSize);
      },
    );
    fc.assert(property, { seed: 1, numRuns: 50 });
  });

  it.each([
    [{ ...fruit, rows: [], labels: [] }, {}, "at least one example"],
    [{ ...fruit, labels: [0] }, {}, "7 rows, but 1 labels"],
    [{ ...fruit, classes: ["berry"] }, {}, "the label 1"],
    [table([size], ["x"], [[NaN, 0]]), {}, "size needs a finite number"],
    [table([colour], ["x"], [[3, 0]]), {}, "colour needs a string"],
    [fruit, { stopSize: 0 }, "stop size"],
    [fruit, { heldOut: 1 }, "held-out share"],
  ])("refuses bad examples and options (%#)", (examples, options, message) => {
    expect(() => growTree(examples, options)).toThrow(message);
  });
});

describe("pruning", () => {
  // The colour sets the chance of class 1; the size is noise.
  const noisy = (chances) => {
    const random = seededRandom(3);
    const cases = Array.from({ length: 3000 }, (_, index) => [
      "ab"[index % 2],
      random(),
      Number(random() < chances[index % 2]),
    ]);
    return table([colour, size], ["x", "y"], cases);
  };

  it("drops splits on noise and keeps the real one", () => {
    const examples = noisy([0.15, 0.85]);
    const pruned = growTree(examples, { stopSize: 2 });
    expect(pruned.nodes.length * 10).toBeLessThan(growTree(examples, { stopSize: 2, heldOut: 0 }).nodes.length);
    expect(pruned.nodes[0].split.feature).toBe(0);
  });

  it("keeps a split that changes only the probabilities under the Brier score alone", () => {
    const examples = noisy([0.65, 0.98]);
    expect(growTree(examples, { stopSize: 400, pruneBy: "errors" }).nodes).toHaveLength(1);
    expect(growTree(examples, { stopSize: 400, pruneBy: "brier" }).nodes[0].split.feature).toBe(0);
  });
});

describe("the schema", () => {
  it.each([
    ["a loop", (tree) => (tree.nodes[0].split.yes = 0)],
    ["a missing child", (tree) => (tree.nodes[0].split.no = 99)],
    ["a shared child", (tree) => (tree.nodes[0].split.yes = 2)],
    ["a question of the wrong kind", (tree) => (tree.nodes[0].split.feature = 0)],
    ["an empty leaf", (tree) => (tree.nodes[1].counts = [0, 0, 0])],
  ])("refuses %s", (_, damage) => {
    const tree = growTree(fruit, unpruned);
    damage(tree);
    expect(() => validate(treeSchema, tree, "tree")).toThrow("a well-formed tree");
  });
});
