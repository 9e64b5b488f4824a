import { MARKS } from "./marks.ts";
import { FARTHEST, FIELDS, LONGEST_WORD, STRIDE } from "./stream.ts";

/**
 * W is a word, P its POS and L its length; -1 is the word before the juncture and +1 the word after. B is the type of
 * the previous boundary, and D- and D+ are the distances to it and to the next. None reads the juncture's own mark.
 */
export const TEMPLATES: readonly string[] = [
  "W-2",
  "W-1",
  "W+1",
  "W+2",
  "W-2 W-1",
  "W-1 W+1",
  "W+1 W+2",
  "W-1 P+1",
  "P-1 W+1",
  "P-1 P+1",
  "P-3 P-2 P-1",
  "P-2 P-1 P+1",
  "P-1 P+1 P+2",
  "P+1 P+2 P+3",
  "L-2 L-1 L+1 L+2",
  "P-1 L-1 P+1 L+1",
  "B",
  "D- D+",
  "B D- P-1",
];

/** Words and tags are numbered from FIRST_NAME; 0 is the edge of a sentence, and RARE any that is not listed. */
export const RARE = 1;
export const FIRST_NAME = 2;

export interface Vocabulary {
  words: readonly string[];
  tags: readonly string[];
}

type Field = Exclude<keyof typeof FIELDS, "mark">;

/** One term of a template: where it is read, counted from the record before the juncture, and how many values it has. */
export interface Term {
  name: string;
  field: Field;
  offset: number;
  radix: number;
}

const FIELD_OF: Record<string, Field> = {
  W: "word",
  P: "pos",
  L: "length",
  B: "boundary",
  "D-": "since",
  "D+": "until",
};

/** Matches a template whose terms `compileTemplate` knows. */
export const TEMPLATE_SYNTAX = /^(?:(?:[WPL][-+][1-3]|B|D[-+])(?: |$))+$/;

export function compileTemplate(template: string, { words, tags }: Vocabulary): Term[] {
  const radices: Record<Field, number> = {
    word: words.length + FIRST_NAME,
    pos: tags.length + FIRST_NAME,
    length: LONGEST_WORD + 1,
    boundary: MARKS.length + 1,
    since: FARTHEST + 1,
    until: FARTHEST + 1,
  };
  return template.split(" ").map((name) => {
    const field = FIELD_OF[name] ?? FIELD_OF[name[0]!]!;
    const place = name in FIELD_OF ? -1 : Number(name.slice(1));
    return { name, field, offset: (place < 0 ? place + 1 : place) * STRIDE + FIELDS[field], radix: radices[field] };
  });
}

/** The terms' values at one juncture, as the digits of one number. */
export function keyAt(terms: readonly Term[], records: Int32Array, at: number): number {
  let key = 0;
  for (const { offset, radix } of terms) key = key * radix + records[at + offset]!;
  return key;
}
