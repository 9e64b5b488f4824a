import { kokoroUnits } from "@yunlu/output/kokoro";
import type { Spoken } from "@yunlu/predictor";
import type { Model } from "./model.ts";

/** Gives the IPA of an English word or phrase. Undefined has it spelled by letter. */
export type EnglishPhonemizer = (text: string) => string | undefined | Promise<string | undefined>;

/** The Mandarin voices say AI, APP and HTML more clearly by their Mandarin letter names. NASA and JSON are words. */
const ACRONYM = /^(?:[A-Z]{1,3}|[B-DF-HJ-NP-TV-Z]+)$/;
/** Inside an English phrase, espeak-ng would read APP, VIP and WHO as words. It spells what has hyphens. */
const SHORT_ACRONYM = /\b[A-Z]{2,3}\b/g;
/** It would also skip the dot of an address. */
const DOMAIN_DOT = /\.(?=(?:com|cn|net|org|edu|gov|io)\b)/gi;

/** The phonemizer that kokoro-js brings, which is espeak-ng. */
export const bundledEnglish =
  (model: Model): EnglishPhonemizer =>
  (text) =>
    ACRONYM.test(text)
      ? undefined
      : model.phonemize(text.replace(DOMAIN_DOT, " dot ").replace(SHORT_ACRONYM, (letters) => [...letters].join("-")));

/** The IPA of each English phrase in a text, looked up beforehand because the formats are synchronous. */
export async function lookUpEnglish(
  spoken: Spoken,
  english: EnglishPhonemizer,
): Promise<Map<string, string | undefined>> {
  const found = new Map<string, string | undefined>();
  if (/\p{sc=Latin}/u.test(spoken.text)) kokoroUnits(spoken, "ipa", { english: (text) => void found.set(text, "") });
  for (const text of found.keys()) found.set(text, await english(text));
  return found;
}
