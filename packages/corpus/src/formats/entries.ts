import { InputError, locate, type Utterance } from "@yunlu/core";
import type { Entry, Line } from "./format.ts";

const SYLLABLES = /^(?:[a-zü:]+[0-6]?\s+)*[a-zü:]+[0-6](?:\s+[a-zü:]+[0-6]?)*$/i;

/** These could as well be the start of a text, so they count only if every line has one. */
export const LOOSE_IDS = [/^(\d{6,}|[A-Za-z][\w-]*\d{3}[\w-]*) +/, /^([\w./-]+)\|/];

export function isPinyin({ text, indented }: Line): boolean {
  return !/[#\p{Script=Han}]/u.test(text) && /[a-z]/i.test(text) && (indented || SYLLABLES.test(text));
}

/** Whether all but the syllables of `pinyin` stand for themselves in `text`, as foreign words and unreadable characters do. */
export function transcribes(pinyin: string, text: string): boolean {
  const standsForItself = (part: string): boolean => text.includes(part) && !/#|\p{sc=Han}.|.\p{sc=Han}/u.test(part);
  return pinyin.split(/\s+/).every((part) => SYLLABLES.test(part) || standsForItself(part));
}

/** Reads lines that may start with an id, each of which may have its pinyin on the next line. */
export function readEntries(lines: readonly Line[], idPattern: RegExp, parse: (text: string) => Utterance): Entry[] {
  const entries: Entry[] = [];
  for (const line of lines) {
    const previous = entries.at(-1)?.utterance;
    locate({ line: line.number }, () => {
      const follows = line.indented && previous !== undefined && previous.pinyin === undefined;
      if (!isPinyin(line) && !(follows && transcribes(line.text, previous.text))) {
        const [head = "", id] = idPattern.exec(line.text) ?? [];
        entries.push({ utterance: { ...(id && { id }), ...parse(line.text.slice(head.length)) }, line: line.number });
      } else if (previous && previous.pinyin === undefined) previous.pinyin = line.text;
      else throw new InputError("a pinyin line with no text line before it");
    });
  }
  return entries;
}
