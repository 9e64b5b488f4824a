import { InputError, type Level } from "@yunlu/core";
import type { Spoken, Syllable } from "../marked.ts";
import type { PauseOptions } from "../pauses.ts";
import { type Alphabet, syllablePhonemes } from "./alphabets.ts";
import { canSpell, type EnglishPhonemizer, foreignPhonemes, isLatin } from "./foreign.ts";
import { type Gap, gapReader } from "./gaps.ts";

export interface KokoroOptions extends Pick<PauseOptions, "phraseCommas"> {
  /** For the Kokoro formats: the IPA of English text. Without it, English is spelled by letter names. */
  english?: EnglishPhonemizer | undefined;
  /** Is told of text that cannot be spoken. */
  onWarning?: ((message: string) => void) | undefined;
}

/** A syllable, an English word or a letter's name, with its punctuation. Kokoro's input can be cut after any unit. */
export interface Unit {
  phonemes: string;
  /** What is written between it and the next unit. */
  separator: string;
  /** Of the break after it. */
  level: Level | 0;
  /** Whether the voice pauses after it. */
  pauses: boolean;
  /** The milliseconds that a `<break>` of SSML input asks for after it. */
  stated?: number | undefined;
  /** Its index in `syllables`. The words of an English phrase all have that of the first. */
  syllable: number;
  /** Its line in the spoken text, from 0. */
  line: number;
}

/** A syllable with its phonemes, or a run of foreign words without any. */
interface Token {
  index: number;
  start: number;
  end: number;
  text: string;
  phonemes: string | undefined;
}

/** What joins the words of one English phrase or name: a space, or a sign as in Node.js and R&D. */
const ENGLISH_JOIN = /^(?: +|[-.&@+'’])$/;
/** As in C++ and C#. */
const TRAILING_SIGNS = /^(?:\+\+?|#)/;

const lineEnds = (text: string): number => text.split("\n").length - 1;

/** The phonemizer gets a whole phrase, because English words such as "a" and "the" depend on their neighbours. */
function continuesEnglish(last: Token, next: Token, gap: Gap): boolean {
  if (last.phonemes || next.phonemes || gap.pauses || gap.level > 1) return false;
  return ENGLISH_JOIN.test(gap.text) && isLatin(last.text) && isLatin(next.text);
}

function tokensOf(
  { text, syllables }: Spoken & { syllables: Syllable[] },
  alphabet: Alphabet,
  gapAt: (start: number, end: number) => Gap,
  onWarning: KokoroOptions["onWarning"],
): Token[] {
  const tokens: Token[] = [];
  syllables.forEach(({ start, end, pinyin }, index) => {
    // A foreign word stands for itself, and may look like pinyin: "e2".
    const phonemes = text.slice(start, end) === pinyin ? undefined : syllablePhonemes(pinyin, alphabet);
    if (!phonemes && !canSpell(pinyin)) return onWarning?.(`Kokoro cannot say "${pinyin}", so it is skipped`);
    const signs = phonemes ? "" : (TRAILING_SIGNS.exec(text.slice(end, syllables[index + 1]?.start))?.[0] ?? "");
    const token = { index, start, end: end + signs.length, text: pinyin + signs, phonemes };
    const last = tokens.at(-1);
    const gap = last && !phonemes ? gapAt(last.end, start) : undefined;
    if (!last || !gap || !continuesEnglish(last, token, gap)) return void tokens.push(token);
    last.text += gap.text + token.text;
    last.end = token.end;
  });
  return tokens;
}

/** The phonemes of a prediction, and the pause that SSML input asks for before the first of them. */
export function kokoroUnits(
  spoken: Spoken,
  alphabet: Alphabet,
  { english, phraseCommas, onWarning }: KokoroOptions,
): { units: Unit[]; statedBefore: number | undefined } {
  const { text, syllables } = spoken;
  if (!syllables) throw new InputError("Kokoro's phonemes need a prediction made with the option pinyin");
  const gapAt = gapReader(spoken, phraseCommas);
  const tokens = tokensOf({ ...spoken, syllables }, alphabet, gapAt, onWarning);
  const wordSeparator = alphabet === "ipa" ? " " : "/";
  const units: Unit[] = [];
  const first = gapAt(0, tokens[0]?.start ?? text.length);
  let [before, line] = [first, 0];
  tokens.forEach((token, at) => {
    const next = tokens[at + 1];
    const after = gapAt(token.end, next?.start ?? text.length);
    line += lineEnds(text.slice(tokens[at - 1]?.start ?? 0, token.start));
    const words = token.phonemes ? [token.phonemes] : foreignPhonemes(token.text, alphabet, english);
    for (const phonemes of words)
      units.push({ phonemes, separator: " ", level: 0, pauses: false, syllable: token.index, line });
    const [head, tail] = [units.at(-words.length)!, units.at(-1)!];
    head.phonemes = before.opening + head.phonemes;
    tail.phonemes += after.closing;
    const { level, pauses, stated } = after;
    const isSpaced = after.closing || after.opening || !token.phonemes || !next?.phonemes;
    Object.assign(tail, { level, pauses, stated, separator: isSpaced ? " " : level > 0 ? wordSeparator : "" });
    before = after;
  });
  return { units, statedBefore: first.stated };
}
