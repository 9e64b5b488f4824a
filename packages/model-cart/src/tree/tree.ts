import { type } from "arktype";

/** A string for a categorical feature, a finite number for a numeric one. */
export type FeatureValue = string | number;

export interface Feature {
  name: string;
  kind: "categorical" | "numeric";
}

/** A categorical question lists its rarer side, so that a category never seen follows the majority. */
export type Question = { feature: number; among: string[] } | { feature: number; atMost: number };

export interface TreeNode {
  /** The training rows of each class that reach this node. */
  counts: number[];
  /** Absent in a leaf. `yes` and `no` are indices of later nodes. */
  split?: Question & { yes: number; no: number };
}

/** A classification tree as plain JSON. The root is the first node. */
export interface DecisionTree {
  features: Feature[];
  classes: string[];
  nodes: TreeNode[];
}

export const sum = (counts: readonly number[]): number => counts.reduce((total, count) => total + count, 0);

function isSound({ features, classes, nodes }: DecisionTree): boolean {
  const children = nodes.flatMap(({ split }) => (split ? [split.yes, split.no] : []));
  return (
    new Set(children).size === children.length &&
    nodes.every(({ counts, split }, index) => {
      if (counts.length !== classes.length || sum(counts) === 0) return false;
      if (!split) return true;
      const kind = "among" in split ? "categorical" : "numeric";
      const follows = (child: number): boolean => child > index && child < nodes.length;
      return features[split.feature]?.kind === kind && follows(split.yes) && follows(split.no);
    })
  );
}

const whole = type("number.integer >= 0");
const branches = type({ "+": "reject", feature: whole, yes: whole, no: whole });

export const treeSchema: type.Any<DecisionTree> = type({
  features: type({ name: "string", kind: "'categorical' | 'numeric'" }).array(),
  classes: "string[] > 0",
  nodes: type({
    counts: whole.array(),
    "split?": branches.merge({ among: "string[]" }).or(branches.merge({ atMost: "number" })),
  })
    .array()
    .atLeastLength(1),
}).narrow((tree, context) => isSound(tree) || context.reject({ expected: "a well-formed tree", actual: "" }));

/** Walks a tree. A row holds one value for each of the tree's features, in their order. */
export class TreeClassifier {
  readonly #nodes: readonly TreeNode[];
  readonly #sets: (ReadonlySet<FeatureValue> | undefined)[];
  readonly #shares: number[][];

  constructor({ nodes }: DecisionTree) {
    this.#nodes = nodes;
    this.#sets = nodes.map(({ split }) => (split && "among" in split ? new Set(split.among) : undefined));
    this.#shares = nodes.map(({ counts }) => counts.map((count) => count / sum(counts)));
  }

  /** The index of the leaf that the row reaches. */
  leaf(row: readonly FeatureValue[]): number {
    let at = 0;
    for (let split = this.#nodes[0]!.split; split; split = this.#nodes[at]!.split) {
      const value = row[split.feature]!;
      const yes = "among" in split ? this.#sets[at]!.has(value) : (value as number) <= split.atMost;
      at = yes ? split.yes : split.no;
    }
    return at;
  }

  /** The share of each class in the row's leaf. */
  distribution(row: readonly FeatureValue[]): readonly number[] {
    return this.#shares[this.leaf(row)]!;
  }

  /** The index of the likeliest class; the first of equals. */
  classify(row: readonly FeatureValue[]): number {
    const shares = this.distribution(row);
    return shares.indexOf(Math.max(...shares));
  }
}
