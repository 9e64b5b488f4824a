import { type DecisionTree, sum, type TreeNode } from "./tree.ts";

/** The tree as an outline: one line for each node, under the question that leads to it. */
export function describeTree({ features, classes, nodes }: DecisionTree): string {
  const label = ({ counts, split }: TreeNode): string => {
    const rows = sum(counts);
    if (!split) {
      const shares = counts.map((count, index) => `${classes[index]} ${(count / rows).toFixed(3)}`);
      return `${shares.join(", ")}  (${rows} rows)`;
    }
    const test = "among" in split ? `in {${split.among.join(" ")}}` : `≤ ${split.atMost}`;
    return `${features[split.feature]!.name} ${test}?  (${rows} rows)`;
  };
  const lines = [`${nodes.length} nodes, ${nodes.filter(({ split }) => !split).length} of them leaves`];
  const pending = [{ at: 0, depth: 0, answer: "" }];
  for (let next = pending.pop(); next; next = pending.pop()) {
    const node = nodes[next.at]!;
    lines.push("  ".repeat(next.depth) + next.answer + label(node));
    if (!node.split) continue;
    const depth = next.depth + 1;
    pending.push({ at: node.split.no, depth, answer: "no: " }, { at: node.split.yes, depth, answer: "yes: " });
  }
  return lines.join("\n");
}
