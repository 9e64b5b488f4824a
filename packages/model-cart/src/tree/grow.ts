import { InputError, seededRandom, shuffled } from "@yunlu/core";
import { type Column, encodeColumns } from "./columns.ts";
import { prune, type PruningLoss } from "./prune.ts";
import { type Partition, SplitFinder } from "./split.ts";
import type { DecisionTree, Feature, FeatureValue, Question, TreeNode } from "./tree.ts";

export interface Examples {
  features: readonly Feature[];
  classes: readonly string[];
  /** One value for each feature, in their order. */
  rows: readonly (readonly FeatureValue[])[];
  /** For each row, an index into `classes`. */
  labels: readonly number[];
}

export interface TreeOptions {
  /** The fewest rows that a node may hold. Default 20. */
  stopSize?: number;
  /** The share of the rows that is kept from growing and prunes instead; 0 for no pruning. Default 0.2. */
  heldOut?: number;
  /** What pruning minimises. Default "errors"; "brier" keeps splits that only sharpen the probabilities. */
  pruneBy?: PruningLoss;
  /** Picks the held-out rows. Default 1. */
  seed?: number;
}

function check({ classes, rows, labels }: Examples, stopSize: number, heldOut: number): void {
  if (rows.length === 0) throw new InputError("a tree needs at least one example");
  if (rows.length !== labels.length) throw new InputError(`${rows.length} rows, but ${labels.length} labels`);
  const stray = labels.findIndex((label) => !Number.isInteger(label) || label < 0 || label >= classes.length);
  if (stray >= 0) throw new InputError(`the label ${labels[stray]} is no index into the ${classes.length} classes`);
  if (!(stopSize >= 1)) throw new InputError(`the stop size must be at least 1, not ${stopSize}`);
  if (!(heldOut >= 0 && heldOut < 1)) throw new InputError(`the held-out share must be in [0, 1), not ${heldOut}`);
}

/** The question for a partition of `size` rows, and the codes that answer yes. */
function ask(feature: number, column: Column, partition: Partition, size: number): [Question, number[]] {
  const { yes, no, yesRows } = partition;
  if (column.numeric) {
    const [below, above] = [column.values[yes.at(-1)!] as number, column.values[no[0]!] as number];
    const middle = below / 2 + above / 2;
    // Between neighbouring floats the middle may round up.
    return [{ feature, atMost: middle < above ? middle : below }, yes];
  }
  const rarer = (yesRows * 2 <= size ? yes : no).toSorted((a, b) => a - b);
  return [{ feature, among: rarer.map((code) => column.values[code] as string) }, rarer];
}

/** Splits breadth first by Gini impurity until no split gains or the stop size forbids it. */
function growNodes(examples: Examples, growing: Int32Array, stopSize: number): TreeNode[] {
  const columns = encodeColumns(examples.features, examples.rows);
  const labels = Int32Array.from(examples.labels);
  const finders = columns.map((column) => new SplitFinder(column, labels, examples.classes.length, stopSize));
  const nodes: TreeNode[] = [];
  // Each node's rows are a stretch of `growing`, which is reordered in place.
  const stretches = [growing];
  for (const rows of stretches) {
    const counts = examples.classes.map(() => 0);
    for (let index = 0; index < rows.length; index++) counts[labels[rows[index]!]!]!++;
    const node: TreeNode = { counts };
    nodes.push(node);
    if (rows.length < 2 * stopSize || counts.includes(rows.length)) continue;

    const partitions = finders.map((finder) => finder.find(rows, counts));
    const gains = partitions.map((partition) => partition?.gain ?? 0);
    const feature = gains.indexOf(Math.max(...gains));
    const partition = partitions[feature];
    if (!partition) continue;
    const [question, yesCodes] = ask(feature, columns[feature]!, partition, rows.length);
    const cut = moveToFront(rows, columns[feature]!, yesCodes);
    node.split = { ...question, yes: stretches.length, no: stretches.length + 1 };
    stretches.push(rows.subarray(0, cut), rows.subarray(cut));
  }
  return nodes;
}

/** Moves the rows that have one of `chosen` codes to the front, and returns their number. */
function moveToFront(rows: Int32Array, { codes }: Column, chosen: number[]): number {
  const wanted = new Set(chosen);
  let front = 0;
  for (let index = 0; index < rows.length; index++) {
    const row = rows[index]!;
    if (!wanted.has(codes[row]!)) continue;
    rows[index] = rows[front]!;
    rows[front++] = row;
  }
  return front;
}

/** Grows a CART on most of the examples and prunes it on the rest. The final counts include both. */
export function growTree(examples: Examples, options: TreeOptions = {}): DecisionTree {
  const { stopSize = 20, heldOut = 0.2, pruneBy = "errors", seed = 1 } = options;
  check(examples, stopSize, heldOut);
  const order = shuffled([...examples.rows.keys()], seededRandom(seed));
  const held = order.splice(0, Math.floor(order.length * heldOut));
  const tree = {
    features: examples.features.map(({ name, kind }) => ({ name, kind })),
    classes: [...examples.classes],
    nodes: growNodes(examples, Int32Array.from(order).sort(), stopSize),
  };
  if (held.length === 0) return tree;
  return prune(
    tree,
    held.map((index) => ({ row: examples.rows[index]!, label: examples.labels[index]! })),
    pruneBy,
  );
}
