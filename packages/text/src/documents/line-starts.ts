import type { Reading, Source } from "./source.ts";

const NUMERAL = String.raw`[\d０-９零〇一二三四五六七八九十百千两]`;
/** The first character that can be no part of an item's number or a chapter's. */
const PAST_NUMBER = new RegExp(`(?!${NUMERAL})[^第（(.．*+·–a-h[\\]【】〔〕-]`);

const ITEM = new RegExp(
  [
    String.raw`^[•◦‣●○◎◆◇■□▪▫▲▸►➢➤✓✦✧❖※★☆①-⒛]`, // ● 要点
    String.raw`^(?:[-*+·–]|[a-h]\.) `, // - 要点
    String.raw`^[[【〔]\d{1,3}[\]】〕](?![[【〔(，。、；])`, // [1] 教育部
    String.raw`^\d[\ufe0f\u20e3]`, // a keycap emoji
    String.raw`^[（(]${NUMERAL}{1,3}[）)]`, // （一）
    String.raw`^${NUMERAL}{1,3}(?:、|[.．][^\d０-９.])`, // 一、 and 1. but not 1.5
  ].join("|"),
);
const CHAPTER = new RegExp(
  String.raw`^(?:第 ?${NUMERAL}{1,8} ?[章回节節卷部篇幕集]|(?:Chapter|CHAPTER) [\dIVX]+|序章|序言|楔子|引子|前言|尾声|尾聲|后记|後記)(?:[\s：:][^。，]*)?$`,
);
const LONGEST_TITLE = 40;

/** Whether the line ahead starts with a bullet or an item's number. */
export function* startsItem(source: Source): Reading<boolean> {
  return ITEM.test(yield* source.through(PAST_NUMBER, 8));
}

/** Whether the line ahead is a chapter's title, such as `第一章 风起`. */
export function* isChapterTitle(source: Source): Reading<boolean> {
  if (!/[第序楔引前尾后後C]/.test(yield* source.peek())) return false;
  const line = yield* source.through(/[\n\r。，]/, LONGEST_TITLE);
  return line.length < LONGEST_TITLE && CHAPTER.test(line.trimEnd());
}

/** A line of at most this length, with no punctuation, may be a title. */
const LONGEST_HEADING = 12;
/** A line that is this much longer than the one before shows that the text is not wrapped at that one's width. */
const MARGIN = 16;

/**
 * Whether `before`, all that a paragraph has said so far, is its title: the line ahead is too long for `before` to have
 * been wrapped.
 */
export function* followsTitle(source: Source, before: string): Reading<boolean> {
  if (before === "" || before.length > LONGEST_HEADING || /[，、；：,;:]/.test(before)) return false;
  const length = before.length + MARGIN;
  return (yield* source.find(/[\n\r。！？ -~]/, 0, length)) === length;
}
