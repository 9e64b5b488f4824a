import type { Reading, Source } from "../source.ts";
import type { Speech } from "../speech.ts";
import { startsInline } from "./syntax.ts";

/** How far a closing sign is looked for. */
const REACH = 60;
const SIGNS: Record<string, { other: RegExp; closerOrEnd: RegExp }> = {
  "*": { other: /[^*]/, closerOrEnd: /[*\n\r]/ },
  _: { other: /[^_]/, closerOrEnd: /[_\n\r。]/ },
  "=": { other: /[^=]/, closerOrEnd: /[=\n\r。]/ },
  "~": { other: /[^~]/, closerOrEnd: /[~\n\r。]/ },
};
const SEQUENCES = ["emphasisSequence", "strongSequence", "strikethroughSequence"];
const ALPHANUMERIC = /[a-zA-Z\d]/;
const DIGIT = /\p{Nd}/u;
/** 体积=长*宽*高 */
const IN_EQUATION = /(?:[=＝]|等于)[^，。；]{0,16}[\p{L}\d)）]$/u;
const isSpace = (character: string): boolean => character.trim() === "";

/**
 * Drops the signs of emphasis, strikethrough and ==highlights==. Signs that can hardly be anything else go at once, closed or not, so
 * that a long or unclosed `**` holds nothing back.
 */
export class Emphasis {
  readonly #speech: Speech;
  /** How many of each sign are open in this paragraph. */
  #open: Record<string, number> = {};

  constructor(speech: Speech) {
    this.#speech = speech;
  }

  reset(): void {
    this.#open = {};
  }

  /** Reads the run of `sign` ahead. */
  *read(sign: string): Reading {
    const speech = this.#speech;
    const { source } = speech;
    const length = yield* source.find(SIGNS[sign]!.other, 1, 64);
    const [before, after] = [source.behind.slice(-1), yield* source.peek(length)];
    const open = this.#open[sign] ?? 0;
    if (isText(sign, length, before, after, open)) return speech.copy(length);
    if (open >= length && (length > 1 || !isSpace(before))) this.#open[sign] = open - length;
    else if (yield* this.#opens(sign, length, before, after)) this.#open[sign] = open + length;
    else if (length === 1 || "_=".includes(sign) || ALPHANUMERIC.test(speech.last)) return speech.copy(length);
    speech.skip(length);
    // An old price stands right beside the new one.
    if (sign === "~") speech.owe("seam");
  }

  *#opens(sign: string, length: number, before: string, after: string): Reading<boolean> {
    const { source, last } = this.#speech;
    if (sign === "=") {
      if (isSpace(after) || ALPHANUMERIC.test(before)) return false;
      return yield* source.has("==", yield* source.find(SIGNS[sign]!.closerOrEnd, length, REACH));
    }
    // Chatbots write ** 注意 ** and mean it, but 2 ** 3 is a power.
    if (isSpace(after)) return sign === "*" && length > 1 && !ALPHANUMERIC.test(last);
    if (sign !== "_" && length > 1 && !ALPHANUMERIC.test(before)) return true;
    if (/^$|[\s\p{P}]/u.test(before) && /[\p{sc=Han}“「《【]/u.test(after)) return true;
    // Not *.txt or _private.
    if (isSpace(before) && (sign === "*" ? /[a-zA-Z([`"_]/ : /[([`"*\\]/).test(after)) return true;
    const isStar = sign === "*" && length === 1 && !isSpace(before);
    if (isStar && IN_EQUATION.test(this.#speech.recent)) return false;

    const { other, closerOrEnd } = SIGNS[sign]!;
    let closer = yield* source.find(closerOrEnd, length, REACH);
    // *3*4* has a product inside.
    while (isSpace(before) && closer < REACH && (yield* standsInProduct(source, closer)))
      closer = yield* source.find(closerOrEnd, closer + 1, REACH);
    if ((yield* source.peek(closer)) === "。") closer++;
    if ((yield* source.peek(closer)) !== sign) return false;
    const end = yield* source.find(other, closer, closer + 8);
    const [lastInside, next] = [source.slice(closer - 1, closer), yield* source.peek(end)];
    if (isText(sign, end - closer, lastInside, next, 0)) return false;
    const isFactor = ALPHANUMERIC.test(before) && /[a-z\d，]/i.test(source.slice(1, closer));
    // 长3*宽4*高5, A*算法和B*树, 5元*3个，6元*2个
    if (isStar && (isFactor || (DIGIT.test(after) && DIGIT.test(next)))) return false;
    const text = (isSpace(before) ? " " : before) + source.slice(0, end) + next;
    // CommonMark wants spaces around _强调_, which Chinese does not have.
    const amongHan = sign === "_" && !/[a-zA-Z\d]_+[a-zA-Z\d]/.test(text) && /\p{sc=Han}/u.test(after);
    return startsInline(amongHan ? text.replaceAll("_", "*") : text, 1, SEQUENCES);
  }
}

function* standsInProduct(source: Source, offset: number): Reading<boolean> {
  return /^\d\*$/.test(source.slice(offset - 1, offset + 1)) && DIGIT.test(yield* source.peek(offset + 1));
}

function isText(sign: string, length: number, before: string, after: string, open: number): boolean {
  if (sign === "~" || sign === "=") return length !== 2 || (open === 0 && /\d/.test(before) && /\d/.test(after));
  // 带*号的
  if (length === 1 && /[号號]/.test(after) && open % 2 === 0 && /\p{sc=Han}/u.test(before)) return true;
  // 3*4, 2**10, 138****1234
  if (DIGIT.test(before) && DIGIT.test(after)) return true;
  const inWord = ALPHANUMERIC.test(before) && ALPHANUMERIC.test(after);
  // snake_case, and ____ to be filled in
  if (sign === "_") return inWord || length > 3;
  // a*b, (a+b)*c, and **** for a hidden word
  return length === 1 ? open % 2 === 0 && /[\w)]/.test(before) && /[\w(]/.test(after) : length > 3 && open === 0;
}
