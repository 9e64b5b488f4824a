// CSV parsers give values but not their places, and a table must come back as it was written, quotes and all.
import type { Cell } from "../row.ts";

export interface Field {
  start: number;
  end: number;
  /** Without its quotes. */
  value: string;
  /** Where the opening quote stands, counted from `start`; -1 if the field has none. */
  quote: number;
}

/** The offset of the quote that closes a field, or -1. Two quotes together stand for one. */
function closingQuote(record: string, from: number): number {
  let at = record.indexOf('"', from);
  while (at >= 0 && record[at + 1] === '"') at = record.indexOf('"', at + 2);
  return at;
}

function pastSpaces(record: string, from: number, delimiter: string): number {
  let at = from;
  while (record[at] === " " && !record.startsWith(delimiter, at)) at++;
  return at;
}

/**
 * Parts a record as RFC 4180 does. A quote that does not enclose a whole field is text. `open` tells that a quote was
 * never closed: it is text in `fields`, but the record may go on in the next line.
 */
export function splitFields(record: string, delimiter: string, quotes = true): { fields: Field[]; open: boolean } {
  const fields: Field[] = [];
  let open = false;
  for (let start = 0; start <= record.length; start = fields.at(-1)!.end + delimiter.length) {
    const first = pastSpaces(record, start, delimiter);
    if (quotes && !open && record[first] === '"') {
      const last = closingQuote(record, first + 1);
      const end = pastSpaces(record, last + 1, delimiter);
      open = last < 0;
      if (!open && (end === record.length || record.startsWith(delimiter, end))) {
        fields.push({ start, end, value: record.slice(first + 1, last).replaceAll('""', '"'), quote: first - start });
        continue;
      }
    }
    const next = record.indexOf(delimiter, start);
    const end = next < 0 ? record.length : next;
    fields.push({ start, end, value: record.slice(start, end), quote: -1 });
  }
  return { fields, open };
}

const quoted = (text: string): string => `"${text.replaceAll('"', '""')}"`;

/** A field keeps its quotes, and gains them if its new text needs them. */
export function cellOf(record: string, { start, end, value, quote }: Field, delimiter: string): Cell {
  const source = record.slice(start, end);
  if (quote >= 0) {
    const doubled = Array.from(value.matchAll(/"/g), ({ index }) => index);
    // Offsets come nearly in order, so the count of quotes before one is kept from call to call.
    let passed = 0;
    return {
      source,
      write: (text) => source.slice(0, quote) + quoted(text) + source.slice(source.lastIndexOf('"') + 1),
      locate(offset) {
        while (passed > 0 && doubled[passed - 1]! >= offset) passed--;
        while (passed < doubled.length && doubled[passed]! < offset) passed++;
        return quote + 1 + offset + passed;
      },
    };
  }
  const gainsQuote = (text: string): boolean => /[,;]/.test(delimiter) && text.includes('"') && !value.includes('"');
  const needsQuotes = (text: string): boolean => text.includes(delimiter) || /[\r\n]/.test(text) || gainsQuote(text);
  return { source, write: (text) => (needsQuotes(text) ? quoted(text) : text), locate: (offset) => offset };
}
