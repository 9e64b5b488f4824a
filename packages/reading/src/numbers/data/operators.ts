import { table } from "./units.ts";

/** Signs of arithmetic and comparison, and their names. */
export const OPERATORS = table(`
  +:加 -:减 ×,*,x,X,✕:乘 ÷,/:除以 ±:正负 =,==:等于 ≠,!=:不等于 ≈:约等于 <:小于 >:大于 ≤,<=,≦,⩽:小于等于 ≥,>=,≧,⩾:大于等于
`);
