import type { Reading, Source } from "../source.ts";
import type { Speech } from "../speech.ts";
import type { Attributes } from "./tags.ts";

const SUPERSCRIPTS = "⁰¹²³⁴⁵⁶⁷⁸⁹";
const NUMBER = String.raw`\d{1,3}(?:[-–,，]\d{1,3})*`;
/** 1, [2][3], (四), 注5, ⑥, * */
const CALL = new RegExp(
  String.raw`^(?:[注註]?${NUMBER}|(?:[[(（〔【［][注註]?(?:${NUMBER}|[一二三四五六七八九十]*|[a-z])[\])）〕】］],?)+|[①-⒇]+|[注註][一二三四五六七八九十]*|[*†‡]+)$`,
);
const PAST_CALL = /[^-–−,，\da-z[\]()（）〔〕【】［］①-⒇注註一二三四五六七八九十*†‡\s]/;
const INNER_TAG = /^<\/?(?:a|sup|span|small|font|[bi])[\s>]/i;
const NOTE_TARGET = /fn|ftn|note|ref|cite|edn|zhu|#[nmf]\d/i;
const LONGEST_CALL = 1024;

/** What the element that has just opened holds, if that is short enough to be the call of a note. */
function* contentAhead(source: Source, name: string): Reading<{ text: string; tags: string; end: number } | undefined> {
  let [text, tags] = ["", ""];
  for (let at = 0; at < LONGEST_CALL && text.length < 24;) {
    const end = yield* source.find(PAST_CALL, at, at + 64);
    text += source.slice(at, end).replace(/\s/g, "");
    if ((yield* source.peek(end)) !== "<") break;
    const tag = yield* source.through(/[>。]/, LONGEST_CALL, end);
    at = end + tag.length;
    if (tag.toLowerCase() === `</${name}>`) return { text, tags, end: at };
    if (!INNER_TAG.test(tag)) break;
    tags += tag.toLowerCase();
  }
  return undefined;
}

/** Whether the `<a>` that has just opened is the call of a note: a raised number, or a bare one that points to a note. */
export function* isNoteLink(speech: Speech, { href = "", id = "" }: Attributes): Reading<boolean> {
  if (!href.includes("#") || /[第图圖表见見] ?$/.test(speech.recent)) return false;
  const content = yield* contentAhead(speech.source, "a");
  if (!content || !CALL.test(content.text)) return false;
  return (
    content.tags.includes("<sup") || /\D/.test(content.text) || NOTE_TARGET.test(href.slice(href.indexOf("#")) + id)
  );
}

/** Reads the start of a `<sup>` that has just opened. Returns whether the element is the call of a note. */
export function* readSuperscript(speech: Speech): Reading<boolean> {
  const { source, recent } = speech;
  const content = yield* contentAhead(source, "sup");
  if (!content) return false;
  const { text, tags, end } = content;
  if (tags.includes("<a")) return CALL.test(text) || /^[a-z]$/.test(text);
  // Run together, 10<sup>3</sup> would say 103.
  if (/^[-−]?\d+$/.test(text) && /(?:[\d)米里]|(?<![A-Za-z])[A-Za-z]{1,2})$/.test(recent)) {
    const raised = text.replace(/./g, (sign) => SUPERSCRIPTS[Number(sign)] ?? "⁻");
    speech.say(end - "</sup>".length, raised);
    return false;
  }
  // <sup>14</sup>C is an isotope.
  return CALL.test(text) && !(/^\d+$/.test(text) && /[A-Z]/.test(yield* source.peek(end)));
}
