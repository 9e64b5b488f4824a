import { cardinal, dictated } from "./numerals.ts";
import { type NumberReading, PHRASE_BREAK, toReading } from "./reading.ts";

/** The numbers of a text with their readings, in order and never overlapping. */
export function findNumbers(text: string): NumberReading[] {
  return [...text.matchAll(/(1\d\d)(\d{4})(\d{4})(?!\d)|\d+(?:\.\d+)?/g)].map((match) => {
    const said = match[1] ? dictated(match.slice(1).join(PHRASE_BREAK)) : cardinal(match[0]);
    return toReading(match.index, match.index + match[0].length, said);
  });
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
