import { ANGLES } from "./classes/angles.ts";
import { ARITHMETIC } from "./classes/arithmetic.ts";
import { BARE_DIGITS, CODES, NAMED_CODES, UNCUED_CODES } from "./classes/codes.ts";
import { DATES } from "./classes/dates.ts";
import { FINANCE } from "./classes/finance.ts";
import { FORMULAS } from "./classes/formulas.ts";
import { FRACTIONS } from "./classes/fractions.ts";
import { NAMES } from "./classes/names.ts";
import { ORDINALS } from "./classes/ordinals.ts";
import { QUANTITIES } from "./classes/quantities.ts";
import { SCORES } from "./classes/scores.ts";
import { SYMBOLS } from "./classes/symbols.ts";
import { TELEPHONES } from "./classes/telephones.ts";
import { TIMES } from "./classes/times.ts";
import { VERBATIM, VERSIONS } from "./classes/versions.ts";
import { SEASONS, YEARS } from "./classes/years.ts";
import { isMeasured } from "./data/measure-words.ts";
import { type NumberReading, toReading } from "./reading.ts";
import { AS_WRITTEN, type Context, type Rule } from "./rule.ts";
import { foldForNumbers } from "./width.ts";

/** The first rule that reads a place wins, so the narrower forms come first. */
const RULES: readonly Rule[] = [
  ...VERBATIM,
  ...NAMES,
  ...FINANCE,
  ...TELEPHONES,
  ...NAMED_CODES,
  ...SEASONS,
  ...DATES,
  ...VERSIONS,
  ...ANGLES,
  ...TIMES,
  ...FORMULAS,
  ...ARITHMETIC,
  ...ORDINALS,
  ...YEARS,
  ...SCORES,
  ...FRACTIONS,
  ...CODES,
  ...UNCUED_CODES,
  ...QUANTITIES,
  ...SYMBOLS,
  ...BARE_DIGITS,
];

const NUMERAL = "0-9²³¹¼-¾⁰-₉⅐-ⅻ①-⒛❶-➉";
const HAS_NUMERAL = new RegExp(`[${NUMERAL}０-９]`);
/** Where a rule may start: at a numeral, a sign or a Latin word, or at the space before a sign. */
const START = new RegExp(
  `[${NUMERAL}]|(?<![A-Za-z])[A-Za-z]|(?<=\\d[cm]?m)[xX]| ?[-+±~—*/^×✕÷=≠≈<>≤≥≦≧⩽⩾]| [xX!]|[(.!#″√№¥$€£₩₽₹฿₫₺₱]`,
  "g",
);

/** How far a rule sees to each side. It never sees past the clause, so a stream may be cut between clauses. */
const REACH = 24;
const CLAUSE_EDGE = "，。!?;\n\r";

function isEdge(text: string, index: number): boolean {
  return CLAUSE_EDGE.includes(text[index]!);
}

function clauseBefore(text: string, end: number): string {
  let start = end;
  while (start > 0 && end - start < REACH && !isEdge(text, start - 1)) start--;
  return text.slice(start, end);
}

function clauseAfter(text: string, start: number): string {
  let end = start;
  while (end < text.length && end - start < REACH && !isEdge(text, end)) end++;
  return text.slice(start, end);
}

const belongsToNumber = (after: string): boolean => isMeasured(after) || /^ [月日号楼]/.test(after);

function readAt(source: string, text: string, start: number): { end: number; said: string } | undefined {
  let before: string | undefined;
  for (const { pattern, read } of RULES) {
    pattern.lastIndex = start;
    const match = pattern.exec(text);
    if (match === null) continue;
    const end = start + match[0].length;
    before ??= clauseBefore(text, start);
    const context: Context = { before, after: clauseAfter(text, end), written: source.slice(start, end) };
    const said = read(match, context);
    if (said === undefined) continue;
    // The space that some writers put in "2 个" would separate a number from its measure word.
    const joined =
      said !== AS_WRITTEN &&
      context.after.startsWith(" ") &&
      /\d/.test(text[end - 1]!) &&
      belongsToNumber(context.after);
    return { end: joined ? end + 1 : end, said };
  }
  return undefined;
}

/** The numbers of a text with their readings, in order and never overlapping. */
export function findNumbers(source: string): NumberReading[] {
  if (!HAS_NUMERAL.test(source)) return [];
  const text = foldForNumbers(source);
  const readings: NumberReading[] = [];
  START.lastIndex = 0;
  for (let found = START.exec(text); found !== null; found = START.exec(text)) {
    const reading = readAt(source, text, found.index);
    START.lastIndex = reading?.end ?? found.index + 1;
    if (reading && reading.said !== AS_WRITTEN) readings.push(toReading(found.index, reading.end, reading.said));
  }
  return readings;
}

/** The text with its numbers written as they are said. What cannot be read stays as it is. */
export function spellOut(text: string): string {
  let spelled = "";
  let position = 0;
  for (const number of findNumbers(text)) {
    spelled += text.slice(position, number.start) + number.text;
    position = number.end;
  }
  return spelled + text.slice(position);
}
