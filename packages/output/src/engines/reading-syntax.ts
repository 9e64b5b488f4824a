// How each engine is told the pinyin of a character.

/** A syllable with its tone digit (5 is the neutral tone), and the character that it belongs to. */
export interface CharacterReading {
  pinyin: string;
  /** With its 儿, if the syllable has erhua and the syntax can write that. */
  text: string;
}

export type ReadingSyntax =
  /** SSML's `<phoneme>`, around a whole word. */
  | { kind: "phoneme"; alphabet: string; erhua: boolean; ph(syllables: string[]): string }
  /** A tag for each character. With `needsSpeak`, only a request that is a `<speak>` document may have one. */
  | { kind: "tag"; needsSpeak?: true; write(reading: CharacterReading): string }
  /** Spaced pinyin in place of all the characters. */
  | { kind: "pinyin"; write(pinyin: string): string };

const phoneme = (alphabet: string, erhua: boolean, ph: (syllables: string[]) => string): ReadingSyntax => ({
  kind: "phoneme",
  alphabet,
  erhua,
  ph,
});
const tag = (write: (reading: CharacterReading) => string): ReadingSyntax => ({ kind: "tag", write });

/** `nar3`, but not `er2`. */
export const ERHUA = /(?<!^e)r(?=\d$)/;

/** `nv 3` but `lue 4`, and `hui r 4`. */
const sapi = (syllable: string): string => syllable.replace("ve", "ue").replace(ERHUA, " r").replace(/\d/, " $&");

/** The initial and the final in brackets, with the tone as a mark: `[h][áng]`. */
function cosyVoice({ pinyin }: CharacterReading): string {
  const [, initial = "", final = "", tone] = /^([zcs]h|[^aeiouv](?=[aeiouv]))?([a-z]+)(\d)$/.exec(pinyin)!;
  const mark = "\u0304\u0301\u030c\u0300"[Number(tone) - 1] ?? "";
  const letters = final.replace("ve", "ue").replace("v", "ü");
  const marked = letters.replace(/[ae]|o(?=u)|[iouü](?![aeiou])|^[mn]/, `$&${mark}`).normalize("NFC");
  return `${initial && `[${initial}]`}[${marked}]`;
}

/** espeak-ng gives no tone to a syllable without a vowel, so these get the nearest one that has a vowel. */
const withVowel = (pinyin: string): string =>
  pinyin
    .replace(/^ng?(?=\d)/, "en")
    .replace(/^m(?=\d)/, "mu")
    .replace(/^h(?:m|ng)(?=\d)/, "heng");

/** ü is v after j, q and x too, but not after y. */
const withV = (pinyin: string): string => pinyin.replace(/^([jqx])u/, "$1v");

export const READING_SYNTAX = {
  sapi: phoneme("sapi", true, (syllables) => syllables.map(sapi).join(" - ")),
  google: phoneme("pinyin", false, (syllables) => syllables.join(" ")),
  polly: phoneme("x-amazon-pinyin", true, (syllables) => syllables.join("-").replaceAll("5", "0")),
  py: phoneme("py", false, (syllables) => syllables.join(" ")),
  minimax: tag(({ pinyin }) => `(${pinyin})`),
  iflytek: tag(({ text, pinyin }) => `${text}[=${pinyin}]`),
  fishSpeech: tag(({ pinyin }) => `<|phoneme_start|>${pinyin}<|phoneme_end|>`),
  cosyVoice: tag(cosyVoice),
  indexTts: tag(({ text, pinyin }) => `<${text}|${withV(pinyin).toUpperCase()}>`),
  paddleSpeech: {
    kind: "tag",
    needsSpeak: true,
    write: ({ text, pinyin }) => `<say-as pinyin='${pinyin}'>${text}</say-as>`,
  },
  espeak: { kind: "pinyin", write: withVowel },
} satisfies Record<string, ReadingSyntax>;
