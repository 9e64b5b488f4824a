import { type DecisionTree, type FeatureValue, sum, TreeClassifier, type TreeNode } from "./tree.ts";

export type PruningLoss = "errors" | "brier";

/** The loss of a leaf that was grown on `grown` and meets `held`; both are counts by class. */
const LOSSES: Record<PruningLoss, (grown: number[], held: number[]) => number> = {
  errors: (grown, held) => sum(held) - held[grown.indexOf(Math.max(...grown))]!,
  brier(grown, held) {
    const shares = grown.map((count) => count / sum(grown));
    const squares = sum(shares.map((share) => share * share));
    return sum(held.map((count, label) => count * (1 - 2 * shares[label]! + squares)));
  },
};

const add = (a: number[], b: number[]): number[] => a.map((count, label) => count + b[label]!);

/**
 * Reduced-error pruning: of all the trees got by turning nodes into leaves, the smallest with the least loss on the
 * held-out rows. Those rows then join the counts.
 */
export function prune(
  tree: DecisionTree,
  heldOut: readonly { row: readonly FeatureValue[]; label: number }[],
  pruneBy: PruningLoss,
): DecisionTree {
  const { nodes } = tree;
  const classifier = new TreeClassifier(tree);
  const held = nodes.map(({ counts }) => counts.map(() => 0));
  for (const { row, label } of heldOut) held[classifier.leaf(row)]![label]!++;

  const leastLoss = new Float64Array(nodes.length);
  const keepsSplit = new Uint8Array(nodes.length);
  for (let at = nodes.length - 1; at >= 0; at--) {
    const { counts, split } = nodes[at]!;
    if (split) held[at] = add(held[split.yes]!, held[split.no]!);
    const asLeaf = LOSSES[pruneBy](counts, held[at]!);
    const asSplit = split ? leastLoss[split.yes]! + leastLoss[split.no]! : Infinity;
    keepsSplit[at] = Number(asSplit < asLeaf);
    leastLoss[at] = Math.min(asLeaf, asSplit);
  }

  const kept: TreeNode[] = [];
  const queue = [0];
  for (const at of queue) {
    const { counts, split } = nodes[at]!;
    const node: TreeNode = { counts: add(counts, held[at]!) };
    if (split && keepsSplit[at]) {
      node.split = { ...split, yes: queue.length, no: queue.length + 1 };
      queue.push(split.yes, split.no);
    }
    kept.push(node);
  }
  return { ...tree, nodes: kept };
}
