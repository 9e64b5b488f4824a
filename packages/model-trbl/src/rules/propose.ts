import { type FeatureInfo, FEATURES } from "../features/catalogue.ts";
import type { ExampleTable } from "./table.ts";
import { isThreshold, MOST_THRESHOLDS, type Question, type Template } from "./template.ts";

const MOST_QUESTIONS = 4;
/** A pattern that explains fewer errors than this is taken for chance. */
const FEWEST_ERRORS = 3;

/** The junctures that a rule in the making covers: it would fix those in error and break the others. */
interface Cover {
  questions: Question[];
  rows: Int32Array;
}

interface Refinement {
  question: Question;
  merit: number;
}

/** The question on one feature that best parts the errors among `rows` from the rest, by FOIL's information gain. */
function bestQuestion(
  table: ExampleTable,
  feature: FeatureInfo,
  rows: Int32Array,
  wanted: number,
): Refinement | undefined {
  const { values, codes, askable } = table.column(feature.name);
  const [errorsBy, allBy] = [new Int32Array(values.length), new Int32Array(values.length)];
  let errors = 0;
  for (let index = 0; index < rows.length; index++) {
    const row = rows[index]!;
    allBy[codes[row]!]!++;
    if (table.gold[row] !== wanted) continue;
    errorsBy[codes[row]!]!++;
    errors++;
  }
  let best: Refinement | undefined;
  const consider = (operator: Question["operator"], value: string | number, kept: number, covered: number): void => {
    const merit = kept < FEWEST_ERRORS ? 0 : kept * Math.log(kept / covered / (errors / rows.length));
    if (merit > (best?.merit ?? 0)) best = { question: { feature: feature.name, operator, values: [value] }, merit };
  };
  for (const threshold of feature.ladder ?? []) {
    let [kept, covered] = [0, 0];
    for (let code = 0; code < values.length; code++) {
      if ((values[code] as number) <= threshold) continue;
      kept += errorsBy[code]!;
      covered += allBy[code]!;
    }
    consider(">", threshold, kept, covered);
    consider("<=", threshold, errors - kept, rows.length - covered);
  }
  for (let code = 0; code < values.length && !feature.ladder; code++) {
    if (!askable[code]) continue;
    consider("=", values[code]!, errorsBy[code]!, allBy[code]!);
    if (feature.values && !feature.accent)
      consider("!=", values[code]!, errors - errorsBy[code]!, rows.length - allBy[code]!);
  }
  return best;
}

/** A rule becomes a template by leaving its values, thresholds and outcome to the learner. */
function generalize(questions: readonly Question[]): Template {
  const open = questions.map((question) => (question.operator === "!=" ? question : { ...question, values: [] }));
  const order = (question: Question): string =>
    `${Number(isThreshold(question))}${question.feature}${question.operator}`;
  return { questions: open.sort((a, b) => (order(a) < order(b) ? -1 : 1)) };
}

/**
 * Steps 2 to 4 of the paper's loop. Each of the features that best explain one kind of error starts a rule; the
 * junctures that the rule would break then choose the next question, and so on. Every stage is a proposal.
 *
 * `rows` all have the state opposite to `wanted`. `ranks` says which of the starting features to take, 0 for the best.
 * With `accents` every rule starts from an accent; without, none asks about one.
 */
export function proposeTemplates(
  table: ExampleTable,
  { rows, wanted, ranks, accents }: { rows: Int32Array; wanted: number; ranks: readonly number[]; accents: boolean },
): Template[] {
  const refinements = ({ questions, rows: covered }: Cover): Refinement[] => {
    const thresholdsLeft = questions.filter(isThreshold).length < MOST_THRESHOLDS;
    return FEATURES.filter(({ accent = false }) => (questions.length === 0 ? accent === accents : accents || !accent))
      .filter(({ name, ladder }) => (thresholdsLeft || !ladder) && !questions.some(({ feature }) => feature === name))
      .flatMap((feature) => bestQuestion(table, feature, covered, wanted) ?? [])
      .sort((a, b) => b.merit - a.merit);
  };
  const grow = (cover: Cover, next: Refinement | undefined): Template[] => {
    if (!next) return [];
    const grown = { questions: [...cover.questions, next.question], rows: table.select([next.question], cover.rows) };
    const further = grown.questions.length < MOST_QUESTIONS ? grow(grown, refinements(grown)[0]) : [];
    return [generalize(grown.questions), ...further];
  };
  const everything = { questions: [], rows };
  const starts = refinements(everything);
  return ranks.flatMap((rank) => grow(everything, starts[rank]));
}
