import type { Juncture } from "@yunlu/lexical";

/** The paper's nine marks, by falling length of pause. They are numbered from 1; 0 is no mark. */
export const MARKS = ["。", "……", "！", "？", "；", "：", "，", "——", "、"] as const;

const SPELLINGS = [/。/, /…/, /[！!]/, /[？?]/, /[；;]/, /[：:]/, /[，,]/, /—/, /、/];
const COMMA = MARKS.indexOf("，") + 1;

/** The strongest mark at a juncture. A pause mark that the paper does not list counts as a comma. */
export function markAt({ pause, punctuation }: Juncture): number {
  return pause ? SPELLINGS.findIndex((spelling) => spelling.test(punctuation)) + 1 || COMMA : 0;
}

/** The class that the model learns for a mark: 0 for none, 1 for the first `split` marks, 2 for the rest. */
export function classOf(mark: number, split: number): number {
  return mark === 0 ? 0 : mark <= split ? 1 : 2;
}
