const VOWEL = String.raw`[aeiouv][\u0300-\u030c]*`;
const SYLLABLE = new RegExp(
  String.raw`(?:[zcs]h|[bpmfdtnlgkhjqxrzcsyw])?(?:${VOWEL}){1,3}(?:(?:ng|n|r)(?![aeiouv]))?(?: ?[0-5])?`,
  "g",
);
const TONE = /[\u0300\u0301\u0304\u030c\d]/;
/** Syllables that, written alone without a tone, are surely neutral and not just careless. */
const NEUTRAL = /^(?:de|le|zhe|ma|ne|ba|a|ya|la|me|men|zi|tou|guo)$/;

/**
 * The pinyin of ruby text or a phoneme attribute, as one spaced syllable for each of `characters`: `hànzì`, `han4-zi4`
 * and `han 4 - zi 4` all serve. Undefined for anything else, such as kana or a gloss.
 */
export function spacedPinyin(written: string, characters: string): string | undefined {
  const text = written.toLowerCase().replaceAll("ɡ", "g").replaceAll("ɑ", "a").replaceAll("u:", "v").normalize("NFD");
  const syllables = text.match(SYLLABLE) ?? [];
  if (syllables.length !== [...characters].length || /[^\s'’-]/.test(text.replace(SYLLABLE, ""))) return undefined;
  if (!TONE.test(text) && !syllables.every((syllable) => NEUTRAL.test(syllable))) return undefined;
  return syllables
    .map((syllable) => (TONE.test(syllable) ? syllable.replace(" ", "").replace("0", "5") : syllable + "5"))
    .join(" ")
    .normalize("NFC");
}
