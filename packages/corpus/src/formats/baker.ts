import { formatMarked, hasSpoken, InputError, parseMarked, type Utterance } from "@yunlu/core";
import { listAsEntries } from "./columns.ts";
import { needsNoMark, withEnd, withSentenceEnds } from "./ends.ts";
import { isPinyin, LOOSE_IDS, readEntries, transcribes } from "./entries.ts";
import { checkedField, type Line, quote, type Reader } from "./format.ts";

const MARK = /#[1-4]/;
const TAB_ID = /^([^\s#]+) *\t\s*/;

function parseLine(line: string): Utterance {
  const unknown = /#[05-9]/.exec(line)?.[0];
  if (unknown) throw new InputError(`${unknown} is not a mark: levels run from #1 to #4 (write a literal # as ＃)`);
  const columns = line.split("\t").filter(hasSpoken);
  const extra = columns.length > 1 ? columns.findLast((column) => !MARK.test(column)) : undefined;
  if (extra) throw new InputError(`${quote(extra)} is an extra column; remove it, or give every row the same columns`);
  return withEnd(parseMarked(line));
}

/**
 * The lines without the title, comments or header above the first entry. Only ids tell those from a short utterance
 * that needs no mark, so in a corpus without ids a line that looks like a title is an error.
 */
function withoutTitles(lines: readonly Line[], idPattern: RegExp): readonly Line[] {
  const first = lines.findIndex(({ text }) => MARK.test(text) || /\d/.test(idPattern.exec(text)?.[1] ?? ""));
  const above = lines.slice(0, Math.max(first, 0)).filter(({ text }) => !/[。！？]$/.test(text));
  const hasIds = lines.every(({ text }) => !MARK.test(text) || idPattern.test(text));
  const isUtterance = ({ text }: Line): boolean => idPattern.test(text) && /\p{sc=Han}/u.test(text);
  if (hasIds) return lines.filter((line) => !above.includes(line) || isUtterance(line) || line.indented);
  const title = above.find(({ text, indented }) => !indented && /^\P{sc=Han}*[a-z]\P{sc=Han}*$/iu.test(text));
  if (!title) return lines;
  throw new InputError(`${quote(title.text)} looks like a title; remove it, or end it with #4`, { line: title.number });
}

function recognises(line: Line): boolean | undefined {
  if (isPinyin(line) || !hasSpoken(line.text)) return undefined;
  if (/#\d/.test(line.text)) return true;
  const isShortSentence = /[。！？!?]$/.test(line.text) && needsNoMark(line.text.replace(TAB_ID, ""));
  return isShortSentence ? undefined : false;
}

export const baker: Reader = {
  recognises,
  read(given) {
    const lines = listAsEntries(given) ?? given;
    const marked = lines.filter(({ text }) => MARK.test(text));
    const idPattern = LOOSE_IDS.find((loose) => marked.every(({ text }) => loose.test(text))) ?? TAB_ID;
    const entries = readEntries(withoutTitles(lines, idPattern), idPattern, parseLine);
    if (!marked.some(({ text }) => text.includes("#4")))
      for (const { utterance } of entries) utterance.breaks = withSentenceEnds(utterance);
    return entries;
  },
};

export function writeBaker({ id, text, breaks, pinyin }: Utterance): string {
  checkedField(text, "text", id === undefined ? /[\t\r\n]/ : /[\r\n]/);
  const marked = formatMarked({ text: text.replace(/#(?=\d)/g, "＃"), breaks });
  const first = id === undefined ? marked : `${checkedField(id, "id", /[\s#]/)}\t${marked}`;
  if (!pinyin) return first;
  const forbidden = transcribes(pinyin, text) ? /[\r\n]/ : /[\r\n#\p{Script=Han}]/u;
  return `${first}\n\t${checkedField(pinyin, "pinyin", forbidden)}`;
}
