// The text formats of the dictionaries and of the project's own lists.
import { InputError } from "@yunlu/core";
import { splitPinyin } from "../../readings/spelling.ts";
import { isSyllable } from "../../readings/syllables.ts";
import type { DictionarySources, Entry, Labelled, Phrase } from "./sources.ts";

function parseLines<T>(text: string, file: string, expected: string, parse: (line: string) => T | undefined): T[] {
  return text.split(/\r\n?|\n/).flatMap((written, index) => {
    const line = written.replace(/(^|\s)#.*/, "").trim();
    if (!line) return [];
    const value = parse(line);
    if (value === undefined) throw new InputError(`expected ${expected}`, { file, line: index + 1 });
    return [value];
  });
}

/** Unihan has a few readings that are no syllables of today's Mandarin; they become undefined. */
function syllableReader(): (written: string) => string | undefined {
  const known = new Map<string, string | undefined>();
  return (written) => {
    if (!known.has(written)) {
      const split = splitPinyin(written);
      known.set(written, "wrong" in split || split.length !== 1 ? undefined : split[0]);
    }
    return known.get(written);
  };
}

/** Lines such as `U+884C: xíng,háng`. */
export function parseCharacterFile(text: string, file: string): Phrase[] {
  const read = syllableReader();
  return parseLines(text, file, '"U+884C: xíng,háng"', (line): Phrase | undefined => {
    const [, code, readings] = /^U\+([\dA-F]{4,5}): (\S+)$/.exec(line) ?? [];
    if (!code) return undefined;
    return [String.fromCodePoint(parseInt(code, 16)), readings!.split(",").flatMap((written) => read(written) ?? [])];
  }).filter(([, readings]) => readings.length > 0);
}

/** Lines such as `银行: yín háng`. A word whose syllables do not fit its characters is left out. */
export function parsePhraseFile(text: string, file: string): Phrase[] {
  const read = syllableReader();
  return parseLines(text, file, '"银行: yín háng"', (line): Phrase | undefined => {
    const [, word, readings] = /^([^:\s]+): *(.+)$/.exec(line) ?? [];
    return word ? [word, readings!.split(/ +/).map((written) => read(written) ?? "")] : undefined;
  }).filter(([word, syllables]) => syllables.length === [...word].length && !syllables.includes(""));
}

/** Lines such as `银行 7684 n`. */
export function parseWordCounts(text: string, file: string): DictionarySources["counts"] {
  return parseLines(text, file, "a word, its count and its tag", (line) => {
    const [, word, count, tag] = /^(\S+) (\d+) (\S+)$/.exec(line) ?? [];
    return word ? { word, count: Number(count), tag: tag! } : undefined;
  });
}

/** Lines such as `还 huan2: ~钱 归~`, `还 huan2 200: 归还` and `light: 豆腐`. */
export function parseEntryFile(text: string, file: string): Entry[] {
  return parseLines(text, file, 'a character, its pinyin, a colon and items, such as "还 huan2: ~钱"', (line) => {
    const [, character, reading = "", keyword, count, items] =
      /^(?:(\p{sc=Han}) (\w+)|([a-z]+))(?: (\d+))?:(.*)$/u.exec(line) ?? [];
    if (!keyword && !isSyllable(reading) && reading !== "r5") return undefined;
    return {
      head: keyword ?? character!,
      reading,
      count: count ? Number(count) : undefined,
      items: items!.split(" ").filter(Boolean),
    };
  });
}

/** Each item of the entries as a text whose ~ are labelled. */
export function markedPhrases(entries: readonly Entry[]): Labelled[] {
  return entries.flatMap(({ head, reading, items }) =>
    items.map((item) => {
      const parts = item.split("~");
      if (parts.length === 1) throw new InputError(`"${item}" has no ~ for ${head}`);
      let offset = -head.length;
      const labels = new Map(parts.slice(0, -1).map((part) => [(offset += head.length + part.length), reading]));
      return { text: parts.join(head), labels };
    }),
  );
}
