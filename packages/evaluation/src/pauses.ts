// Scores the pauses that a front end adds where a text has no punctuation.
import type { Word } from "@yunlu/core";

/** A text, and the offsets of the pauses that were added to it. */
export interface Paused {
  text: string;
  pauses: readonly number[];
}

/** `part` of `whole` things, and that in percent; 0 if there are none. */
export interface Share {
  part: number;
  whole: number;
  percent: number;
}

const PAUSE_MARKS = "，。、？！：；…—,;:!?";
const STRETCH = new RegExp(`[^${PAUSE_MARKS}]+`, "g");
const CLOSERS = "”’」』》）)] ";
/** A pause before one of these is the text's own too. */
const OPENERS = "（(-";
/** In syllables. */
const [LONG_STRETCH, TIGHT_PHRASE] = [20, 6];

const syllablesIn = (text: string): number =>
  text.match(/\p{sc=Han}|\p{Nd}|[A-Z](?![a-z])|[A-Za-z]{1,3}/gu)?.length ?? 0;

function shareOf(outcomes: readonly boolean[]): Share {
  const part = outcomes.filter(Boolean).length;
  return { part, whole: outcomes.length, percent: (100 * part) / Math.max(outcomes.length, 1) };
}

function pastClosers(text: string, offset: number): number {
  while (offset < text.length && CLOSERS.includes(text[offset]!)) offset++;
  return offset;
}

/** The pauses with no punctuation beside them, each moved past any closing quotes. */
function unpunctuated({ text, pauses }: Paused): number[] {
  const moved = pauses.map((offset) => pastClosers(text, offset));
  return moved.filter((offset) => offset < text.length && !(PAUSE_MARKS + OPENERS).includes(text[offset]!));
}

/**
 * `acceptable` is the share of the added pauses that stand at one of a sentence's `places`. `relieved` is the share of
 * the stretches of 20 or more syllables between punctuation that get such a pause.
 */
export function scoreLongClauses(
  sentences: readonly (Paused & { places: readonly number[] })[],
): Record<"acceptable" | "relieved", Share> {
  const [acceptable, relieved]: [boolean[], boolean[]] = [[], []];
  for (const sentence of sentences) {
    const { text } = sentence;
    const places = new Set(sentence.places.map((offset) => pastClosers(text, offset)));
    const pauses = unpunctuated(sentence);
    acceptable.push(...pauses.map((offset) => places.has(offset)));
    for (const { 0: stretch, index } of text.matchAll(STRETCH)) {
      if (syllablesIn(stretch) < LONG_STRETCH) continue;
      relieved.push(pauses.some((offset) => places.has(offset) && index < offset && offset < index + stretch.length));
    }
  }
  return { acceptable: shareOf(acceptable), relieved: shareOf(relieved) };
}

/** For each word: whether the gap before it lies between a word and its head in a phrase of at most six syllables. */
function tightGaps(words: readonly Word[]): boolean[] {
  const heads = words.map(({ head = 0 }) => head - 1);
  const [first, last] = [[...words.keys()], [...words.keys()]];
  for (const word of words.keys()) {
    for (let head = heads[word]!; head >= 0; head = heads[head]!) {
      first[head] = Math.min(first[head]!, word);
      last[head] = Math.max(last[head]!, word);
    }
  }
  const tight = words.map(() => false);
  heads.forEach((head, word) => {
    if (head < 0 || words[word]!.relation === "punct") return;
    const phrase = words.slice(Math.min(first[word]!, head), Math.max(last[word]!, head) + 1);
    if (syllablesIn(phrase.map(({ text }) => text).join("")) <= TIGHT_PHRASE)
      tight.fill(true, Math.min(word, head) + 1, Math.max(word, head) + 1);
  });
  // A pause after a clause's first word, such as 不过, is natural.
  return tight.map((is, word) => is && word > 1 && !PAUSE_MARKS.includes(words[word - 2]!.text));
}

/** The share of the added pauses that cut a word, or a phrase of at most six syllables, of the sentence's own tree. */
export function scoreTightPauses(sentences: readonly (Paused & { words: readonly Word[] })[]): Share {
  return shareOf(
    sentences.flatMap((sentence) => {
      const tight = tightGaps(sentence.words);
      return unpunctuated(sentence).map(
        (offset) => tight[sentence.words.findIndex(({ start }) => start === offset)] ?? true,
      );
    }),
  );
}
