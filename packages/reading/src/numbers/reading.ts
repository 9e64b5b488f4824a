/** How one stretch of a text, a number with its signs and units, is said. */
export interface NumberReading {
  /** The stretch is `source.slice(start, end)`. */
  readonly start: number;
  readonly end: number;
  /** What is said in its place. */
  readonly text: string;
  /** Breaks that belong inside `text`, such as those between a telephone number's groups. */
  readonly breaks?: readonly { readonly offset: number; readonly level: 1 | 2 }[];
  /** Offsets in `text` of each 一 that keeps its first tone, as in 第一, 十一 and 一九八七. Any other takes sandhi. */
  readonly plainOnes?: readonly number[];
}

// Rules write a reading as one string, in which these three characters carry what `NumberReading` lists apart.
export const PLAIN_ONE = "1";
export const WORD_BREAK = "|";
export const PHRASE_BREAK = "‖";

export function toReading(start: number, end: number, marked: string): NumberReading {
  const breaks: { offset: number; level: 1 | 2 }[] = [];
  const plainOnes: number[] = [];
  let text = "";
  for (const character of marked) {
    if (character === WORD_BREAK) breaks.push({ offset: text.length, level: 1 });
    else if (character === PHRASE_BREAK) breaks.push({ offset: text.length, level: 2 });
    else if (character === PLAIN_ONE) {
      plainOnes.push(text.length);
      text += "一";
    } else text += character;
  }
  return { start, end, text, ...(breaks.length > 0 && { breaks }), ...(plainOnes.length > 0 && { plainOnes }) };
}
