import { InputError, locate, type Utterance } from "@yunlu/core";

/** A line that is not blank, without the white space around it. */
export interface Line {
  text: string;
  /** Counted from 1. */
  number: number;
  indented: boolean;
}

export interface Entry {
  utterance: Utterance;
  /** Where the utterance begins. */
  line: number;
}

export interface Reader {
  /** Whether one line looks like this format; undefined for a line that says nothing, such as a comment. */
  recognises(line: Line): boolean | undefined;
  read(lines: readonly Line[]): Entry[];
}

/** Reads one utterance from each line. */
export function readEach(lines: readonly Line[], parse: (text: string) => Utterance): Entry[] {
  return lines.map(({ text, number: line }) => ({ utterance: locate({ line }, () => parse(text)), line }));
}

/** Shortens what an error quotes. */
export function quote(text: string): string {
  return `"${text.length > 40 ? `${[...text].slice(0, 30).join("")}…` : text}"`;
}

/** Returns a field that a line format can hold, and refuses one that would be read back as something else. */
export function checkedField(value: string, name: string, forbidden: RegExp): string {
  const found = forbidden.exec(value)?.[0];
  if (found === undefined) return value;
  throw new InputError(`its ${name} contains ${JSON.stringify(found)}, which this format cannot represent; use jsonl`);
}
