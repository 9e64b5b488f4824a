// pinyin-pro as a peer, at its best.
import type { Syllable } from "@yunlu/reading/pinyin";
import { pinyin } from "pinyin-pro";
import type { Read } from "./scores.ts";

const spelt = (syllable: string): string => syllable.replace("ü", "v").replace("0", "5");

/** With its defaults, which change 一 and 不 but no third tone. */
export const readWithPinyinProDefaults: Read = (text) => {
  const [spoken, cited] = [true, false].map((toneSandhi) => pinyin(text, { type: "all", toneType: "num", toneSandhi }));
  let end = 0;
  return spoken!.flatMap((found, index) => {
    const start = end;
    end += found.origin.length;
    return found.isZh ? [{ start, end, pinyin: spelt(found.pinyin), citation: spelt(cited![index]!.pinyin) }] : [];
  });
};

/** 一 keeps its first tone after and before these. */
const [BEFORE_PLAIN_ONE, AFTER_PLAIN_ONE] = [/[第初十零〇二三四五六七八九统唯之万]/, /[零〇二三四五六七八九十月号]/];

/** `next` is undefined before punctuation. */
function afterSandhi(text: string, { start, pinyin: spoken, citation }: Syllable, next: Syllable | undefined): string {
  const nextTone = next?.citation.at(-1);
  if (text[start] === "不" && citation !== "bu5") return nextTone === "4" ? "bu2" : "bu4";
  if (text[start] !== "一") return nextTone === "3" ? spoken.replace("3", "2") : spoken;
  if (!next || BEFORE_PLAIN_ONE.test(text[start - 1] ?? "") || AFTER_PLAIN_ONE.test(text[next.start]!)) return "yi1";
  return nextTone === "4" || nextTone === "5" ? "yi2" : "yi4";
}

/**
 * With the sandhi of third tones, 一 and 不 across words, up to punctuation. Of the variants tried on Baker dev this was
 * the best, at 96.30; pinyin-pro's own `thirdTone` option scored 95.44.
 */
export const readWithPinyinPro: Read = (text) =>
  readWithPinyinProDefaults(text).map((syllable, index, all) => {
    const next = all[index + 1];
    const isJoined = next && /^[“”]*$/.test(text.slice(syllable.end, next.start));
    return { ...syllable, pinyin: afterSandhi(text, syllable, isJoined ? next : undefined) };
  });
