import { InputError } from "@yunlu/core";
import { type Alphabet, syllablePhonemes } from "./alphabets.ts";

/** Gives the IPA of an English word or phrase, as espeak-ng or misaki writes it. Undefined has it spelled by letter. */
export type EnglishPhonemizer = (text: string) => string | undefined;

/** How Mandarin speakers name letters, digits and the signs inside a name such as C++. Both alphabets can write these. */
const NAMES = new Map(
  `a ei1, b bi4, c xi1, d di4, e yi4, f ai2 fu5, g ji4, h ei2 chi5, i ai4, j zhei4, k kei4, l ai2 lou5, m ai2 mu5,
  n en1, o ou1, p pi4, q kiu4, r ar4, s ai2 si5, t ti4, u you1, v wei1, w da2 bu5 liu5, x ai2 ke5 si5, y wai4, z zei4,
  0 ling2, 1 yi1, 2 er4, 3 san1, 4 si4, 5 wu3, 6 liu4, 7 qi1, 8 ba1, 9 jiu3,
  + jia1, # jing3, & he2, @ ai4 te4, . dian3,
  α a1 er3 fa3, β bei4 ta3, γ ga1 ma3, δ de2 er2 ta3, ε yi1 pu3 xi1 long2, ζ ze2 ta3, η yi1 ta3, θ xi1 ta3,
  ι yue1 ta3, κ ka3 pa4, λ lan2 mu3 da2, μ miu4, ν niu3, ξ ke4 xi1, ο ao4 mi4 ke4 rong2, π pai4, ρ rou2,
  σ xi1 ge2 ma3, τ tao2, υ yu3 pu3 xi1 long2, φ fei3, χ kai3, ψ pu3 xi1, ω ou1 mi3 ga1`
    .split(",")
    .map((entry) => entry.trim().split(" "))
    .map(([character, ...syllables]) => [character!, syllables]),
);

type Rewrite = readonly [RegExp, string];

const SHARED_REWRITES: readonly Rewrite[] = [
  [/[\u0361\u035c^]/g, ""],
  [/ɝ/g, "ɜɹ"],
  [/(.)\u0329/g, "ᵊ$1"],
  [/r/g, "ɹ"],
  [/g/g, "ɡ"],
];

/** How English IPA is brought into each alphabet. The last rewrite drops what is still outside it. */
const ENGLISH_REWRITES: Record<Alphabet, readonly Rewrite[]> = {
  // Whisper understood v1.0's Mandarin voice better with espeak-ng's aɪ and eɪ than with misaki's I and A.
  ipa: [...SHARED_REWRITES, [/[^AIOQTWYabdefhijklmnopstuvwzæðŋɐɑɒɔəɚɛɜɡɪɹɾʃʊʌʒʔʤʧˈˌːθᵊᵻ\s]/g, ""]],
  // v1.1-zh gave some of v1.0's symbols up, so it gets only those of misaki's American English.
  zhuyin: [
    ...SHARED_REWRITES,
    [/eɪ?/g, "A"],
    [/aɪ/g, "I"],
    [/aʊ/g, "W"],
    [/ɔɪ/g, "Y"],
    [/[oə]ʊ|Q/g, "O"],
    [/dʒ/g, "ʤ"],
    [/tʃ/g, "ʧ"],
    [/ɜːɹ?/g, "ɜɹ"],
    [/ɚɹ?/g, "əɹ"],
    [/[aɒ]/g, "ɑ"],
    [/o/g, "ɔ"],
    [/ɐ/g, "ə"],
    [/ɾ/g, "T"],
    [/ʔ/g, "t"],
    [/[^AIOTWYbdfhijklmnpstuvwzæðŋɑɔəɛɜɡɪɹʃʊʌʒʤʧˈˌθᵊᵻ\s]/g, ""],
  ],
};

/** A longer word is cut, so that any word fits in the model's input. */
const ENGLISH_WORD = /\S{1,200}/g;

const charactersOf = (text: string): string[] => [...text.normalize("NFKD").toLowerCase()];

export const isLatin = (word: string): boolean => /\p{sc=Latin}/u.test(word);

/** False for a word in another script, and for a Han character without a reading. */
export const canSpell = (word: string): boolean => charactersOf(word).some((character) => NAMES.has(character));

function englishWords(text: string, alphabet: Alphabet, english: EnglishPhonemizer): string[] | undefined {
  const ipa: unknown = english(text.normalize("NFKC"));
  if (ipa === undefined) return undefined;
  if (typeof ipa !== "string") throw new InputError("the option english must return a string, and not a promise");
  const symbols = ENGLISH_REWRITES[alphabet].reduce((written, [from, to]) => written.replace(from, to), ipa);
  return symbols.match(ENGLISH_WORD) ?? undefined;
}

/** The phonemes of text that has no pinyin: one string for each English word, or else for each letter. */
export function foreignPhonemes(text: string, alphabet: Alphabet, english: EnglishPhonemizer | undefined): string[] {
  const words = english && isLatin(text) ? englishWords(text, alphabet, english) : undefined;
  if (words) return words;
  const names = charactersOf(text).map((character) => NAMES.get(character) ?? []);
  return names.map((name) => name.map((syllable) => syllablePhonemes(syllable, alphabet)).join("")).filter(Boolean);
}
