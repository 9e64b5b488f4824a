import { formatMarked, gapLevels, InputError, parseMarked, spokenText, type Utterance } from "@yunlu/core";
import { withEnd } from "./ends.ts";
import { checkedField, type Line, readEach, type Reader } from "./format.ts";

const isComment = ({ text }: Line): boolean => text.startsWith("#");

function parseLine(line: string): Utterance {
  const columns = line.split("|").map((column) => column.trim());
  if (columns.length !== 3) throw new InputError(`expected id|pinyin|text, but the line has ${columns.length} columns`);
  const [id, markedPinyin, marked] = columns as [string, string, string];
  if (!marked) throw new InputError("the text column is empty");
  const { text, breaks } = withEnd(parseMarked(marked, "aishell3"));
  const pinyin = markedPinyin.replace(/[\s%$]+/g, " ").trim();
  return { ...(id && { id }), text, breaks, ...(pinyin && { pinyin }) };
}

export const aishell3: Reader = {
  recognises: (line) => (isComment(line) ? undefined : /^[^|\t#]*\|[^|#]*\|.*[%$]/.test(line.text)),
  read: (lines) =>
    readEach(
      lines.filter((line) => !isComment(line)),
      parseLine,
    ),
};

/** AISHELL-3 repeats the marks among the syllables. They are left out where syllables and characters do not pair up. */
function markPinyin(utterance: Utterance, pinyin: string): string {
  const characters = [...spokenText(utterance.text)];
  const levels = gapLevels(utterance);
  let at = 0;
  const marked = pinyin.split(/\s+/).map((syllable) => {
    const erhua = /(?<!^e)r\d$/.test(syllable) && /[儿兒]/.test(characters[at + 1] ?? "");
    at += erhua ? 2 : 1;
    const level = levels[at - 1];
    return level ? `${syllable} ${level === 1 ? "%" : "$"}` : syllable;
  });
  return at === characters.length ? marked.join(" ") : pinyin;
}

export function writeAishell3(utterance: Utterance): string {
  const { id = "", pinyin, text } = utterance;
  checkedField(text, "text", /[\r\n]/);
  const marked = formatMarked(utterance, "aishell3");
  if (!marked) throw new InputError("it has only punctuation, which this format drops; use jsonl to keep it");
  return [
    checkedField(id, "id", /^#|[|\r\n]/),
    pinyin ? markPinyin(utterance, checkedField(pinyin, "pinyin", /[|%$\r\n]/)) : "",
    marked,
  ].join("|");
}
