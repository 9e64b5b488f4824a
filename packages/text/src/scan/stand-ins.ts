import type { Token } from "./tokens.ts";

// Prosody corpora spell everything out in Han characters, so a model has learnt nothing of digits or letters and tends
// to pause at each. It is shown a short Han word of the same class instead.

const DIGITS = "零一二三四五六七八九";
const NOUN = "微软";
const LETTER = "甲";

function numeral(text: string, next: string): string {
  if (text.includes("%")) return "百分之十";
  if (/^\d+[:：]/.test(text)) return "八点半";
  if (/^\d{4}[-/.]\d+[-/.]/.test(text)) return "三月八日";
  if (/[a-zA-Z℃℉°\u3380-\u33df]/.test(text)) return "三十米";
  if (!/^\d+$/.test(text)) return text.length === 1 ? "一" : "三十五";
  if (text.length === 1) return DIGITS[Number(text)]!;
  if (text.length === 4 && next === "年") return "一九九八";
  return text.length === 2 ? (text < "20" ? "十二" : "三十") : "三百";
}

/** What a model sees in place of a token of folded text; undefined if it sees the token itself. */
export function standIn(text: string, { kind, start, end }: Token): string | undefined {
  if (kind === "han") return end - start === 1 ? undefined : String.fromCodePoint(text.codePointAt(start)!);
  if (kind === "number") return numeral(text.slice(start, end), text.slice(end, end + 2).trim()[0] ?? "");
  return end - start === 1 ? LETTER : NOUN;
}

/** A rough count: digits and capitals are read one by one, and other letters about three to a syllable. */
export function syllables(text: string, { kind, start, end }: Token): number {
  if (kind === "han") return 1;
  const token = text.slice(start, end);
  const spelt = token.replace(/[^\dA-Z]|[A-Z](?=[a-z])/g, "").length;
  return spelt + Math.ceil((token.length - spelt) / 3);
}
