import { formatMarked, hasSpoken, InputError, parseMarked, type Utterance } from "@yunlu/core";
import { listAsEntries } from "./columns.ts";
import { needsNoMark, withEnd, withSentenceEnds } from "./ends.ts";
import { isPinyin, LOOSE_IDS, readEntries, transcribes } from "./entries.ts";
import { checkedField, type Line, type Reader } from "./format.ts";

const MARK = /#[1-4]/;
const TAB_ID = /^([^\s#]+) *\t\s*/;

function parseLine(line: string): Utterance {
  const unknown = /#[05-9]/.exec(line)?.[0];
  if (unknown) throw new InputError(`${unknown} is no mark: levels run from #1 to #4 (write a literal # as ＃)`);
  return withEnd(parseMarked(line));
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
    const entries = readEntries(lines, idPattern, parseLine);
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
