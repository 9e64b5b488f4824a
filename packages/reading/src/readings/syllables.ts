// A syllable is written as speech corpora write it: lower case, v for ü after n and l, an r for erhua, and a tone
// digit, 5 for the neutral tone.

/** Each initial, and the finals that follow it. */
const FINALS: Readonly<Record<string, string>> = {
  "": "a ai an ang ao e ei en eng er o ou m n ng",
  b: "a ai an ang ao ei en eng i ian iang iao ie in ing o u",
  p: "a ai an ang ao ei en eng i ian iao ie in ing o ou u",
  m: "a ai an ang ao e ei en eng i ian iao ie in ing iu o ou u",
  f: "a an ang ei en eng iao o ou u",
  d: "a ai an ang ao e ei en eng i ia ian iao ie in ing iu ong ou u uan ui un uo",
  t: "a ai an ang ao e ei eng i ian iao ie ing ong ou u uan ui un uo",
  n: "a ai an ang ao e ei en eng i ia ian iang iao ie in ing iu ong ou u uan un uo v ve",
  l: "a ai an ang ao e ei en eng i ia ian iang iao ie in ing iu o ong ou u uan un uo v ve",
  g: "a ai an ang ao e ei en eng ong ou u ua uai uan uang ui un uo",
  k: "a ai an ang ao e ei en eng ong ou u ua uai uan uang ui un uo",
  h: "a ai an ang ao e ei en eng m ng ong ou u ua uai uan uang ui un uo",
  j: "i ia ian iang iao ie in ing iong iu u uan ue un",
  q: "i ia ian iang iao ie in ing iong iu u uan ue un",
  x: "i ia ian iang iao ie in ing iong iu u uan ue un",
  zh: "a ai an ang ao e ei en eng i ong ou u ua uai uan uang ui un uo",
  ch: "a ai an ang ao e en eng i ong ou u ua uai uan uang ui un uo",
  sh: "a ai an ang ao e ei en eng i ou u ua uai uan uang ui un uo",
  r: "an ang ao e en eng i ong ou u ua uan ui un uo",
  z: "a ai an ang ao e ei en eng i ong ou u uan ui un uo",
  c: "a ai an ang ao e ei en eng i ong ou u uan ui un uo",
  s: "a ai an ang ao e en eng i ong ou u uan ui un uo",
  y: "a an ang ao e i in ing o ong ou u uan ue un",
  w: "a ai an ang ei en eng o u",
};

/** The combining marks of tones 1 to 4. */
export const TONE_MARKS = "\u0304\u0301\u030c\u0300";
export const NEUTRAL = 5;

let inventory: Set<string> | undefined;

/** Whether Mandarin has this syllable, given without its tone and without erhua. */
export function isToneless(letters: string): boolean {
  inventory ??= new Set(
    Object.entries(FINALS).flatMap(([initial, finals]) => finals.split(" ").map((final) => initial + final)),
  );
  return inventory.has(letters);
}

/** Whether toneless letters are a syllable with the r of erhua, such as "nar". */
export const hasErhua = (letters: string): boolean =>
  letters.endsWith("r") && letters !== "er" && isToneless(letters.slice(0, -1));

export const toneOf = (syllable: string): number => syllable.charCodeAt(syllable.length - 1) - 48;
export const lettersOf = (syllable: string): string => syllable.slice(0, -1);
export const withTone = (syllable: string, tone: number): string => lettersOf(syllable) + tone;

/** "na3" becomes "nar3". */
export const withErhua = (syllable: string): string =>
  lettersOf(syllable).endsWith("r") ? syllable : `${lettersOf(syllable)}r${toneOf(syllable)}`;

/** True for "hang2", "lv4" and "nar3"; false for the foreign words that stand among syllables, such as "mp3". */
export function isSyllable(text: string): boolean {
  return /^[a-z]+[1-5]$/.test(text) && (isToneless(lettersOf(text)) || hasErhua(lettersOf(text)));
}

/** "hang2" becomes "háng" and "lv4" "lǜ". What is no syllable comes back as it is. */
export function withToneMark(syllable: string): string {
  if (!isSyllable(syllable)) return syllable;
  const letters = lettersOf(syllable).replace("v", "ü");
  // The mark goes on a or e, on the o of ou, and otherwise on the last vowel.
  const { index } = /[ae]|o(?=u)|[iouü](?![aeiou])/.exec(letters) ?? /[mn]/.exec(letters)!;
  const mark = TONE_MARKS[toneOf(syllable) - 1] ?? "";
  return (letters.slice(0, index + 1) + mark + letters.slice(index + 1)).normalize("NFC");
}
