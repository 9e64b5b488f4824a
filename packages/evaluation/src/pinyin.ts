import { InputError } from "@yunlu/core";
import { scoreTallies, type Tally } from "./tally.ts";

/** A text and its spaced syllables, with tone digits as spoken. */
export interface Transcript {
  text: string;
  pinyin?: string | undefined;
}

export interface PinyinOptions {
  /** Each utterance's syllables before sandhi. They add the `thirdTones` score; give all systems the same ones. */
  citations?: readonly string[] | undefined;
}

export interface WrongSyllable {
  /** The index of the utterance, and of the character among its Han characters. */
  utterance: number;
  character: number;
  gold: string;
  /** Empty for a 儿 merged into the syllable before it, and "?" in a prediction that does not fit its text. */
  predicted: string;
}

/** One tally for each scored utterance. Its F1, which the intervals measure by default, is the share that is right. */
export interface PinyinTallies {
  syllables: Tally[];
  /** Syllables that are right but perhaps for the tone. */
  toneless: Tally[];
  sentences: Tally[];
  /** The tone of the first of two underlying third tones. Empty without `citations`. */
  thirdTones: Tally[];
  errors: WrongSyllable[];
  /** Utterances left out: they have no pinyin, or Latin letters or digits, or syllables that do not fit the text. */
  skipped: number[];
  /** Utterances whose prediction does not fit the text. All their syllables count as wrong. */
  unaligned: number[];
}

const HAN = /[〇\u3400-\u9fff\u{20000}-\u{323af}]/gu;
/** The reading of a 儿 that is part of the syllable before it. */
const MERGED = "";

/** Baker's spelling: 5 for the neutral tone, and v for ü after n and l alone. */
function normalise(syllable: string): string {
  const spelt = syllable
    .toLowerCase()
    .replace(/ü|u:/g, "v")
    .replace(/^([jqxy])v/, "$1u")
    .replace(/^([nl])ue/, "$1ve");
  return /[1-5]$/.test(spelt) ? spelt : `${spelt.replace(/0+$/, "")}5`;
}

const toneless = (syllable: string): string => syllable.slice(0, -1);
const isErhua = (syllable: string): boolean => toneless(syllable).endsWith("r") && !/^e?r$/.test(toneless(syllable));

/**
 * One reading for each Han character of the text, in Baker's spelling; "" for a 儿 that is merged into the syllable
 * before it (哪儿 nar3). Undefined if the syllables do not fit the characters.
 */
export function alignPinyin(text: string, pinyin: string): string[] | undefined {
  const characters = text.match(HAN) ?? [];
  const readings: string[] = [];
  for (const syllable of (pinyin.match(/\S+/g) ?? []).map(normalise)) {
    readings.push(syllable);
    if (isErhua(syllable) && /[儿兒]/.test(characters[readings.length] ?? "")) readings.push(MERGED);
  }
  return readings.length === characters.length ? readings : undefined;
}

function share(outcomes: readonly boolean[]): Tally {
  const [hits, all] = [outcomes.filter(Boolean).length, outcomes.length];
  return { hits, predicted: all, gold: all, total: 2 * all - hits };
}

/** Where a third tone precedes another. The gold has spoken tones, so its tone 2 counts where the citation has 3. */
function thirdTonePairs(gold: readonly string[], spokenAt: readonly number[], citation: readonly string[]): number[] {
  const isThird = (at: number): boolean => {
    const spoken = gold[at]!;
    const base = spoken.slice(0, isErhua(spoken) ? -2 : -1);
    return spoken.endsWith("3") || (spoken.endsWith("2") && citation[at] === `${base}3`);
  };
  return spokenAt.filter((at, index) => index + 1 < spokenAt.length && isThird(at) && isThird(spokenAt[index + 1]!));
}

/** The share that is right, in percent. */
export const pinyinAccuracy = (tallies: readonly Tally[]): number => scoreTallies(tallies).recall;

/** Compares spaced syllables with the gold's. The unit is the gold syllable, so erhua must be merged as it is there. */
export function tallyPinyin(
  gold: readonly Transcript[],
  predicted: readonly string[],
  { citations }: PinyinOptions = {},
): PinyinTallies {
  if (gold.length !== predicted.length)
    throw new InputError(`${gold.length} gold utterances, but ${predicted.length} predicted`);
  const result: PinyinTallies = {
    syllables: [],
    toneless: [],
    sentences: [],
    thirdTones: [],
    errors: [],
    skipped: [],
    unaligned: [],
  };
  gold.forEach(({ text, pinyin }, utterance) => {
    const want = pinyin && !/[\p{L}\p{N}]/u.test(text.replace(HAN, "")) && alignPinyin(text, pinyin);
    if (!want) return void result.skipped.push(utterance);
    const aligned = alignPinyin(text, predicted[utterance]!);
    if (!aligned) result.unaligned.push(utterance);
    const got = aligned ?? want.map(() => "?");
    const spokenAt = want.flatMap((reading, at) => (reading === MERGED ? [] : [at]));
    const wrong = spokenAt.filter((at) => got[at] !== want[at]);
    result.errors.push(...wrong.map((at) => ({ utterance, character: at, gold: want[at]!, predicted: got[at]! })));
    result.syllables.push(share(spokenAt.map((at) => got[at] === want[at])));
    result.toneless.push(share(spokenAt.map((at) => toneless(got[at]!) === toneless(want[at]!))));
    result.sentences.push(share([wrong.length === 0]));
    if (!citations) return;
    const citation = alignPinyin(text, citations[utterance] ?? "");
    if (!citation) throw new InputError("the citation readings do not fit the text", { line: utterance + 1 });
    const pairs = thirdTonePairs(want, spokenAt, citation);
    result.thirdTones.push(share(pairs.map((at) => got[at]!.at(-1) === want[at]!.at(-1))));
  });
  return result;
}
