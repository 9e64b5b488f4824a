import { formatMarked, hasSpoken, InputError, locate, parseMarked, type Utterance } from "@yunlu/core";
import { checkedField, type Entry, type Line, quote, type Reader } from "./format.ts";

const MARK = /#[1-4]/;
const TAB_ID = /^([^\s#]+) *\t\s*/;
// These could as well be the start of a text, so they count only if every line has one.
const LOOSE_IDS = [/^(\d{6,}|[A-Za-z][\w-]*\d{3}[\w-]*) +/, /^([\w./-]+)\|/];
const SYLLABLES = /^(?:[a-zü:]+[0-6]?\s+)*[a-zü:]+[0-6](?:\s+[a-zü:]+[0-6]?)*$/i;

function isPinyin({ text, indented }: Line): boolean {
  return !/[#\p{Script=Han}]/u.test(text) && /[a-z]/i.test(text) && (indented || SYLLABLES.test(text));
}

function parseLine(line: string, idPattern: RegExp): Utterance {
  const id = idPattern.exec(line);
  const marked = line.slice(id?.[0].length ?? 0);
  const unknown = /#[05-9]/.exec(marked)?.[0];
  if (unknown) throw new InputError(`${unknown} is no mark: levels run from #1 to #4 (write a literal # as ＃)`);
  const { text, breaks } = parseMarked(marked);
  if (breaks.length === 0 && hasSpoken(text)) throw new InputError(`${quote(text)} has no marks, not even a final #4`);
  return id ? { id: id[1]!, text, breaks } : { text, breaks };
}

export const baker: Reader = {
  recognises: (line) => (isPinyin(line) || !hasSpoken(line.text) ? undefined : /#\d/.test(line.text)),
  read(lines) {
    const marked = lines.filter(({ text }) => MARK.test(text));
    const idPattern = LOOSE_IDS.find((loose) => marked.every(({ text }) => loose.test(text))) ?? TAB_ID;
    const entries: Entry[] = [];
    for (const line of lines) {
      const previous = entries.at(-1)?.utterance;
      locate({ line: line.number }, () => {
        if (!isPinyin(line)) entries.push({ utterance: parseLine(line.text, idPattern), line: line.number });
        else if (previous && previous.pinyin === undefined) previous.pinyin = line.text;
        else throw new InputError("a pinyin line with no text line before it");
      });
    }
    return entries;
  },
};

export function writeBaker({ id, text, breaks, pinyin }: Utterance): string {
  checkedField(text, "text", id === undefined ? /[\t\r\n]/ : /[\r\n]/);
  const marked = formatMarked({ text: text.replace(/#(?=\d)/g, "＃"), breaks });
  const first = id === undefined ? marked : `${checkedField(id, "id", /[\s#]/)}\t${marked}`;
  return pinyin ? `${first}\n\t${checkedField(pinyin, "pinyin", /[\r\n#\p{Script=Han}]/u)}` : first;
}
