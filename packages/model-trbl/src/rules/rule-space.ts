import { InputError } from "@yunlu/core";
import { featureNamed } from "../features/catalogue.ts";
import type { ExampleTable } from "./table.ts";
import { formatTemplate, holds, isOpen, isThreshold, type Question, type Template } from "./template.ts";

/** Each rule takes 16 bytes while learning. */
const MOST_RULES = 8_000_000;

/** The thresholds worth trying for an open question, from the loosest to the strictest. */
function thresholdsFor(question: Question, table: ExampleTable): number[] {
  const { values } = table.column(question.feature);
  const ladder = featureNamed(question.feature).ladder!;
  const ordered = question.operator.startsWith(">") ? ladder : ladder.toReversed();
  return ordered.filter((threshold) => values.some((value) => holds({ ...question, values: [threshold] }, value)));
}

/**
 * All the rules that one template allows. A key is a choice of its open values, and a point of the grid a choice of
 * its open thresholds. Each row lies at one key, and at the strictest thresholds that it passes.
 */
export class RuleSpace {
  readonly template: Template;
  /** The rows that some rule of the template covers. */
  readonly rows: Int32Array;
  /** By row; the key is -1 for a row that no rule covers. */
  readonly keyOf: Int32Array;
  readonly pointOf: Uint16Array;
  /** The number of thresholds along each axis of the grid; the last axis varies fastest. */
  readonly shape: number[] = [];
  readonly #table: ExampleTable;
  readonly #thresholds = new Map<Question, number[]>();
  /** By key: a row that has it. */
  #samples: number[] = [0];

  constructor(template: Template, table: ExampleTable) {
    this.template = template;
    this.#table = table;
    this.keyOf = new Int32Array(table.size).fill(-1);
    this.pointOf = new Uint16Array(table.size);
    const fixed = template.questions.filter((question) => !isOpen(question));
    const rows = table.select(fixed, table.rows());
    for (let index = 0; index < rows.length; index++) this.keyOf[rows[index]!] = 0;
    const open = template.questions.filter(isOpen);
    for (const question of open.filter(isThreshold)) this.#addAxis(question);
    for (const question of open) if (!isThreshold(question)) this.#splitKeys(question);
    this.rows = table.rows((row) => this.keyOf[row]! >= 0);
  }

  get keys(): number {
    return this.#samples.length;
  }

  get points(): number {
    return this.shape.reduce((product, length) => product * length, 1);
  }

  /** Throws if scoring every rule would not fit in memory. */
  checkSize(): void {
    if (this.keys * this.points <= MOST_RULES) return;
    const count = `${this.keys * this.points} rules, over the limit of ${MOST_RULES}`;
    throw new InputError(`the template "${formatTemplate(this.template)}" allows ${count}; leave fewer values open`);
  }

  /** The template's questions, filled in for one rule. */
  questionsAt(key: number, point: number): Question[] {
    let stride = this.points;
    return this.template.questions.map((question) => {
      if (!isOpen(question)) return question;
      const thresholds = this.#thresholds.get(question);
      if (thresholds) {
        stride /= thresholds.length;
        return { ...question, values: [thresholds[Math.floor(point / stride) % thresholds.length]!] };
      }
      const { values, codes } = this.#table.column(question.feature);
      return { ...question, values: [values[codes[this.#samples[key]!]!]!] };
    });
  }

  #addAxis(question: Question): void {
    const thresholds = thresholdsFor(question, this.#table);
    const { values, codes } = this.#table.column(question.feature);
    const strictest = Int32Array.from(values, (value) =>
      thresholds.findLastIndex((threshold) => holds({ ...question, values: [threshold] }, value)),
    );
    for (let row = 0; row < codes.length; row++) {
      const step = strictest[codes[row]!]!;
      if (step < 0) this.keyOf[row] = -1;
      else this.pointOf[row] = this.pointOf[row]! * thresholds.length + step;
    }
    this.#thresholds.set(question, thresholds);
    this.shape.push(thresholds.length);
  }

  #splitKeys({ feature }: Question): void {
    const { values, codes, askable } = this.#table.column(feature);
    const keys = new Map<number, number>();
    this.#samples = [];
    for (let row = 0; row < codes.length; row++) {
      if (!askable[codes[row]!]) this.keyOf[row] = -1;
      if (this.keyOf[row]! < 0) continue;
      const pair = this.keyOf[row]! * values.length + codes[row]!;
      let key = keys.get(pair);
      if (key === undefined) keys.set(pair, (key = this.#samples.push(row) - 1));
      this.keyOf[row] = key;
    }
  }
}
