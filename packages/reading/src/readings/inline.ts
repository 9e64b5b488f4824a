// Readings that a writer puts in brackets after the characters: 行(háng), 区（ōu）, 银行(yin2 hang2).
import { isHan } from "@yunlu/core";
import { alignSyllables, isEr, splitPinyin } from "./spelling.ts";
import { hasErhua, lettersOf, NEUTRAL, toneOf } from "./syllables.ts";

export interface InlineReading {
  /** The characters are [start, end), and the bracketed note, which is not to be spoken, is [end, noteEnd). */
  start: number;
  end: number;
  noteEnd: number;
  /** Spaced syllables with tone digits. */
  pinyin: string;
}

const NOTE = / ?[(（]([\u0300-\u030ca-zA-Z\d\u00c0-\u0261\u1e3fａ-ｚ０-５ :'’-]{1,80})[)）]/g;

/** Letters without a tone may be a name or an English word, so they are a reading only after these characters. */
const TONELESS: Readonly<Record<string, string>> = {
  de5: "的地得",
  le5: "了",
  zhe5: "着著",
  zi5: "子",
  tou5: "头頭",
  guo5: "过過",
  men5: "们們",
  me5: "么麼",
  ma5: "吗嗎嘛",
  ne5: "呢",
  ba5: "吧",
  la5: "啦",
  ya5: "呀",
  a5: "啊",
  ge5: "个個",
  huo5: "和",
  shi5: "匙识識",
  bo5: "卜蔔",
  shang5: "上裳",
};

/** A vowel and a digit may be a label, as in 图(a1) and 纸(A4), so they are a reading only after these. */
const BARE_VOWELS = "阿啊腌哦噢喔呃额額鹅鵝恶惡噁饿餓俄娥峨蛾讹厄扼鄂遏婀屙阏";

/** Up to `count` Han characters that end at `end`. */
function charactersBefore(text: string, end: number, count: number): string[] {
  const characters = Array.from(text.slice(Math.max(0, end - 2 * count), end)).slice(-count);
  return characters.slice(characters.findLastIndex((character) => !isHan(character)) + 1);
}

function isMeant(note: string, syllables: readonly string[], last: string): boolean {
  if (/^\s*[aeomn]r?\d\s*$/i.test(note)) return BARE_VOWELS.includes(last);
  if (/\d/.test(note) || syllables.some((syllable) => toneOf(syllable) !== NEUTRAL)) return true;
  return syllables.length === 1 && note === note.toLowerCase() && (TONELESS[syllables[0]!] ?? "").includes(last);
}

/** Brackets that hold anything but pinyin for the characters before them are ordinary text, and are not listed. */
export function findInlineReadings(text: string): InlineReading[] {
  const found: InlineReading[] = [];
  for (const { 0: whole, 1: note, index: end } of text.matchAll(NOTE)) {
    const syllables = splitPinyin(note!);
    if ("wrong" in syllables || syllables.length === 0) continue;
    const before = charactersBefore(text, end, 2 * syllables.length);
    let from = before.length;
    for (const syllable of syllables.toReversed())
      from -= hasErhua(lettersOf(syllable)) && isEr(before[from - 1]) ? 2 : 1;
    const characters = before.slice(from);
    if (from < 0 || !alignSyllables(syllables, characters) || !isMeant(note!, syllables, characters.at(-1)!)) continue;
    found.push({
      start: end - characters.join("").length,
      end,
      noteEnd: end + whole.length,
      pinyin: syllables.join(" "),
    });
  }
  return found;
}
