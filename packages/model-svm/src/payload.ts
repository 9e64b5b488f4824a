import { type } from "arktype";
import type { SvmModel } from "./trainer.ts";

const whole = type("number.integer >= 0");
const occurrences = type(["string", [whole, whole, whole, whole]]).array();

export const modelSchema: type.Any<SvmModel> = type({
  machine: type({ names: "string[]", terms: type([whole, whole, "number"]).array(), bias: "number" }).narrow(
    ({ names, terms }, context) =>
      terms.every(([i, j]) => i <= j && j < names.length) ||
      context.reject({ expected: "weights of named features", actual: "" }),
  ),
  iwp: { words: occurrences, tags: occurrences },
  "sigmoid?": { slope: "number", intercept: "number" },
});

const signed = (value: number): string => (value < 0 ? "" : "+") + value.toFixed(3);

function describeIwp(table: SvmModel["iwp"]["words"]): string[] {
  return table
    .map(([key, counts]) => ({ key, counts, total: counts.reduce((sum, count) => sum + count) }))
    .sort((a, b) => b.total - a.total)
    .map(({ key, counts, total }) => {
      const shares = counts.slice(1).map((count) => (count / total).toFixed(3));
      return `  ${shares.join("  ")}  ${key} (${total})`;
    });
}

/** The sigmoid, the weights from the largest down, and the IWP tables from the most frequent entry down. */
export function describeModel({ machine: { names, terms, bias }, iwp, sigmoid }: SvmModel): string {
  const weights = terms
    .toSorted((a, b) => Math.abs(b[2]) - Math.abs(a[2]))
    .map(([i, j, weight]) => `  ${signed(weight)}  ${i === 0 ? names[j] : `${names[i]} × ${names[j]}`}`);
  const sections = [
    sigmoid ? [`P(break) = sigmoid(${sigmoid.slope.toFixed(3)} · margin ${signed(sigmoid.intercept)})`] : [],
    [`Weights; a positive margin is a break (bias ${signed(bias)})`, ...weights],
    iwp.tags.length ? ["IWP by POS: first, middle, last", ...describeIwp(iwp.tags)] : [],
    iwp.words.length ? ["IWP by word: first, middle, last", ...describeIwp(iwp.words)] : [],
  ];
  return sections.flatMap((lines) => (lines.length ? [lines.join("\n")] : [])).join("\n\n");
}
