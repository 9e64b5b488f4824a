import { COMMON_HAN } from "@yunlu/core";
import type { Reading, Source } from "../source.ts";
import type { Filter, Speech } from "../speech.ts";

const NUMBERS = String.raw`[1-9１-９][\d０-９]{0,2}(?: ?[-–~,，、] ?[1-9]\d{0,2})*`;
const SOURCE = String.raw`(?:注|註|注释|来源|來源|引用|参考|參考|参考资料|资料|文档|文献|网页|ref(?:erence)?|doc(?:ument)?|source|web(?:page)?|citation|cite|id|page|post|file|attached_file)`;
const bracketed = (inside: string): RegExp =>
  new RegExp(String.raw`^(?:\[\[${inside}\]\]|[\[［【〔]${inside}[\]］】〕])`, "i");
/** [1], [[2]], 【3】, [1, 2], [4-6] */
const PLAIN_CALL = bracketed(NUMBERS);
/** [注1], [citation:3], [doc2], [^1^] */
const NAMED_CALL = bracketed(
  String.raw`(?:${SOURCE}[ _:：-]{0,2}\d[\d,， -]*|\^\d+\^|\d+†|[注註][一二三四五六七八九十]{0,3})`,
);
const PAST_CALL = new RegExp(
  String.raw`[\]］】〕\n\r。]|(?![注註释来來源引用参參考资料文档献网页一二三四五六七八九十])[${COMMON_HAN}]`,
);
const LONGEST_CALL = 40;

/** After these, the number in brackets is a part of the sentence: 文献[3]指出, 区间[1,5]. */
const NAMES_NUMBER =
  /(?:文献|文獻|第|[见見图圖]|数组|列表|下标|索引|选项|按|[输輸][入出]|返回|区间|區間|[=∈]|[是为為]) ?$/;
const NAMES_NUMBERS = /(?:范围|範圍|向量|集合|序列|坐标|得到|变成|形状|例如|比如|[在于於如和与到：:[]) ?$/;
/** `items[1]` is code, but `iPhone[1]`, `GDP[1]` and `5%[1]` end in a word of the text. */
const IDENTIFIER = /(?:(?<![A-Za-z\d])(?:[a-z_]\w*(?<!iP[a-z]+)|[A-Z])|\])$/;

function* bracketsAt(source: Source, offset: number): Reading<string> {
  const text = yield* source.through(PAST_CALL, LONGEST_CALL, offset);
  return text.startsWith("[[") && text.endsWith("]") ? text + (yield* source.peek(offset + text.length)) : text;
}

/** Call this after dropping a call. It drops the comma before the next one, as in [1], [2] and [3]、[4]. */
export function* skipCallSeparator(speech: Speech): Reading {
  const { source } = speech;
  speech.owe("seam");
  if (!/[,，、]/.test(yield* source.peek())) return;
  const end = yield* source.find(/[^ ]/, 1, 3);
  if (/[[［【〔]/.test(yield* source.peek(end)) && PLAIN_CALL.test(yield* bracketsAt(source, end))) speech.skip(end);
}

/** The length of the citation or the note call in brackets that lies ahead, or 0. */
export function* bracketedCallLength(speech: Speech): Reading<number> {
  const { source, recent } = speech;
  const ahead = yield* bracketsAt(source, 0);
  const named = NAMED_CALL.exec(ahead)?.[0];
  if (named) return named.length;
  const call = PLAIN_CALL.exec(ahead)?.[0];
  if (!call || NAMES_NUMBER.test(recent) || (IDENTIFIER.test(recent) && !/\s$/.test(source.behind))) return 0;
  const numbers = call.match(/\d+/g)?.map(Number) ?? [];
  if (numbers.length < 2) return call.length;
  if (call.startsWith("[[")) return 0;
  const rising = numbers.every((number, index) => index === 0 || number > numbers[index - 1]!);
  return rising && recent !== "" && !NAMES_NUMBERS.test(recent) ? call.length : 0;
}

const CIRCLED = /[①-⒇❶-❿]/;
/** After these a circled number names or starts an item: 见①, 分为①…. */
const BEFORE_ITEM = /[第图圖表式见見选選和与與或由把将將句项項是有为為即如括]$/;

/** A circled number calls a note when it is attached to the words before it and is not one of a list. */
function* isCircledCall({ source, recent, ending }: Speech): Reading<boolean> {
  if (CIRCLED.test(recent) || /\s$/.test(source.behind) || BEFORE_ITEM.test(recent)) return false;
  if (ending === "word") return /[\p{sc=Han}”》」）]$/u.test(recent);
  return ending === "sentence" && (/[”」]$/.test(recent) || /^[\n\r<]?$/.test(yield* source.peek(1)));
}

const SUPERSCRIPTS = /[^⁰¹²³⁴-⁹˒,⁻⁽⁾]/;

function* callLength(speech: Speech): Reading<number> {
  const { source } = speech;
  const first = yield* source.peek();
  if (CIRCLED.test(first)) return Number(yield* isCircledCall(speech));
  if (SUPERSCRIPTS.test(first)) return yield* bracketedCallLength(speech);
  // 米² is a unit, and ¹⁴C an isotope.
  if (!/(?![米里寸尺秒])[\p{sc=Han}。，；！？”》%]$/u.test(speech.recent)) return 0;
  const end = yield* source.find(SUPERSCRIPTS, 0, LONGEST_CALL);
  return /[A-Z]/.test(yield* source.peek(end)) ? 0 : source.slice(0, end).replace(/,+$/, "").length;
}

function callFilter(starts: string): Filter {
  return {
    starts,
    *read(speech) {
      const length = yield* callLength(speech);
      if (length === 0) return false;
      speech.skip(length);
      yield* skipCallSeparator(speech);
      return true;
    },
  };
}

/** Drops the numbers that point to notes and sources: [1], 〔2〕, ③ and ⁴. */
export const noteCalls = callFilter(String.raw`\[［【〔①-⒇❶-❿⁰¹²³⁴-⁹⁽`);
/** The same for Markdown, where a `[` may start a link, and circled numbers are those of lists. */
export const citations = callFilter("［【〔⁰¹²³⁴-⁹⁽");
