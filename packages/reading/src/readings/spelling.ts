// Pinyin as people write it (háng, hang2, Hang 2, yínháng, lü4, lu:4), turned into syllables with tone digits.
import { InputError, isHan } from "@yunlu/core";
import { hasErhua, isToneless, lettersOf, NEUTRAL, TONE_MARKS, toneOf } from "./syllables.ts";

/** The reading of a 儿 that is part of the syllable before it. */
export const MERGED = "";

/** "zhuangr", its mark and its digit. */
const LONGEST_SYLLABLE = 9;
/** Splitting is tried on no longer run of letters than this. */
const LONGEST_RUN = 120;

export const isEr = (character: string | undefined): boolean => character === "儿" || character === "兒";

/** Runs of letters, marks and digits. A digit that stands alone, as in SAPI's "hang 2", joins the run before it. */
function runsOf(pinyin: string): string[] {
  return pinyin
    .normalize("NFKD")
    .toLowerCase()
    .replace(/u([\u0300-\u030c]?)(?:\u0308|:)/g, "v$1")
    .replaceAll("ɑ", "a")
    .replaceAll("ɡ", "g")
    .replaceAll("\u0306", "\u030c")
    .replace(/\s(?=\d)/g, "")
    .split(/[\s'’,·-]+/)
    .filter(Boolean);
}

/** One syllable with a tone mark, a digit, or neither for the neutral tone. */
function syllableOf(written: string): string | undefined {
  const found = /^([a-z]+)(?:([\u0304\u0301\u030c\u0300])([a-z]*)|([0-5]))?$/.exec(written);
  if (!found) return undefined;
  const [, head, mark, tail = "", digit] = found;
  const letters = (head + tail).replace(/^([jqxy])v/, "$1u").replace(/^([nl])ue/, "$1ve");
  if (!isToneless(letters) && !hasErhua(letters) && letters !== "r") return undefined;
  return letters + (mark ? TONE_MARKS.indexOf(mark) + 1 : Number(digit) || NEUTRAL);
}

/** The fewest syllables that spell a run. As in standard spelling, only an apostrophe or a digit comes before a, e or o. */
function splitRun(run: string): string[] | undefined {
  const whole = syllableOf(run);
  if (whole) return [whole];
  if (run.length > LONGEST_RUN) return undefined;
  // rest[i]: the best split of run[i…].
  const rest: (string[] | undefined)[] = [];
  rest[run.length] = [];
  for (let from = run.length - 1; from >= 0; from--) {
    const isFree = from === 0 || /\d/.test(run[from - 1]!);
    for (let to = Math.min(run.length, from + LONGEST_SYLLABLE); to > from; to--) {
      const after = rest[to];
      const syllable = after && syllableOf(run.slice(from, to));
      if (!syllable) continue;
      const isBound = /^r\d/.test(syllable)
        ? isFree
        : /[aeiouv]/.test(syllable) && (isFree || !/^[aeo]/.test(syllable));
      if (isBound && after.length + 1 < (rest[from]?.length ?? Infinity)) rest[from] = [syllable, ...after];
    }
  }
  return rest[0];
}

/** The syllables of written pinyin, or the first run of it that is none. The r of "na3 r5" or "hui r 4" joins its syllable. */
export function splitPinyin(pinyin: string): string[] | { wrong: string } {
  const syllables: string[] = [];
  for (const run of runsOf(pinyin)) {
    const split = splitRun(run);
    if (!split) return { wrong: run.normalize("NFC") };
    for (const syllable of split) {
      const last = syllables.at(-1);
      if (lettersOf(syllable) !== "r") syllables.push(syllable);
      else if (!last || lettersOf(last).endsWith("r")) return { wrong: run.normalize("NFC") };
      else syllables[syllables.length - 1] = `${lettersOf(last)}r${toneOf(toneOf(last) === NEUTRAL ? syllable : last)}`;
    }
  }
  return syllables;
}

/** One reading for each character, or undefined if the numbers differ. */
export function alignSyllables(syllables: readonly string[], characters: readonly string[]): string[] | undefined {
  if (syllables.length === characters.length) return [...syllables];
  const readings: string[] = [];
  for (const syllable of syllables) {
    readings.push(syllable);
    if (hasErhua(lettersOf(syllable)) && isEr(characters[readings.length])) readings.push(MERGED);
  }
  return readings.length === characters.length ? readings : undefined;
}

const counted = (count: number, noun: string): string => `${count} ${noun}${count === 1 ? "" : "s"}`;

/**
 * One syllable with a tone digit for each Han character of `text`, and "" for a 儿 that is part of the syllable before
 * it. Takes tone marks, tone digits and SAPI's "hang 2 - ye 4". Throws an InputError if they do not fit.
 */
export function parsePhoneme(pinyin: string, text: string): string[] {
  const fault = (reason: string): InputError => new InputError(`the reading of ${text}: ${reason}`);
  const syllables = splitPinyin(pinyin);
  if ("wrong" in syllables) throw fault(`"${syllables.wrong}" is not a pinyin syllable`);
  if (syllables.length === 0) throw fault("there is no pinyin");
  const characters = [...text].filter((character) => isHan(character));
  const readings = alignSyllables(syllables, characters);
  if (!readings) {
    const [said, written] = [counted(syllables.length, "syllable"), counted(characters.length, "Han character")];
    throw fault(`"${pinyin}" has ${said} for ${written}`);
  }
  // One particle may go without a tone. A whole word without any is an oversight.
  if (syllables.length > 1 && !/[\d\u0300-\u0306\u030c]/.test(pinyin.normalize("NFKD")))
    throw fault(`"${pinyin}" has no tones; write them as marks or as the digits 1 to 5`);
  return readings;
}
