import { InputError } from "@yunlu/core";
import type { Feature, FeatureValue } from "./tree.ts";

/** One feature's values as small integers: row r has `values[codes[r]]`. Values ascend. */
export interface Column {
  numeric: boolean;
  values: FeatureValue[];
  codes: Int32Array;
}

export function encodeColumns(features: readonly Feature[], rows: readonly (readonly FeatureValue[])[]): Column[] {
  return features.map(({ name, kind }, feature) => {
    const numeric = kind === "numeric";
    const distinct = new Set<FeatureValue>();
    for (const row of rows) distinct.add(row[feature]!);
    for (const value of distinct) {
      if (numeric ? Number.isFinite(value) : typeof value === "string") continue;
      throw new InputError(
        `the ${kind} feature ${name} needs ${numeric ? "a finite number" : "a string"}, not ${value}`,
      );
    }
    const values = [...distinct].sort((a, b) => (a < b ? -1 : 1));
    const codeOf = new Map(values.map((value, code) => [value, code]));
    const codes = new Int32Array(rows.length);
    rows.forEach((row, index) => (codes[index] = codeOf.get(row[feature]!)!));
    return { numeric, values, codes };
  });
}
