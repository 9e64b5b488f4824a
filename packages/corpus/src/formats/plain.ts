import type { Utterance } from "@yunlu/core";
import { listAsEntries } from "./columns.ts";
import { isPinyin, LOOSE_IDS, readEntries } from "./entries.ts";
import { type Entry, type Line, readEach, type Reader } from "./format.ts";
import { joinTokens, placeTokens } from "./words.ts";

/** An id may be a path, in any script. A Chinese word before a tab is more likely text. */
const TAB_ID = /^([!-~]+|[^\s|]+\.\w{2,4}|[^\s|]*[_\d]\d) *\t\s*/;
/** What jieba calls a word that it has no tag for. */
const UNKNOWN_TAG = "x";

/** A tab is sign enough if most lines have it, so that a title does not put every id into its text. */
function findIds(lines: readonly Line[]): RegExp | undefined {
  const lacking = (id: RegExp): number =>
    lines.filter((line, index) => !id.test(line.text) && !(index > 0 && isPinyin(line))).length;
  const tabbed = lines.filter(({ text }) => TAB_ID.test(text)).length;
  return tabbed > 0 && tabbed > lacking(TAB_ID) ? TAB_ID : LOOSE_IDS.find((id) => lacking(id) === 0);
}

/** Reads text without labels. If it has ids, it may have pinyin lines too. */
function readUnlabelled(given: readonly Line[], parse: (text: string) => Utterance): Entry[] {
  const lines = listAsEntries(given) ?? given;
  const idPattern = findIds(lines);
  if (!idPattern) return readEach(lines, parse);
  // With an id before it, even a line of Latin words is text.
  const texts = lines.map((line) => (idPattern.test(line.text) ? { ...line, indented: false } : line));
  return readEntries(texts, idPattern, parse);
}

export const plain: Reader = {
  recognises: () => true,
  read: (lines) => readUnlabelled(lines, (text) => ({ text, breaks: [] })),
};

function parseWords(line: string): Utterance {
  const tokens = line.split(/\s+/).map((text) => ({ text, pos: UNKNOWN_TAG }));
  const text = joinTokens(tokens);
  return { text, breaks: [], words: placeTokens(text, tokens) };
}

/** Words have under two characters on average, and the clauses that subtitles part with spaces have more than four. */
function looksSegmented({ text }: Line): boolean | undefined {
  const runs = text.match(/\p{sc=Han}+/gu) ?? [];
  const characters = runs.join("").length;
  if (runs.length <= 1 && characters <= 4) return undefined;
  const spaces = text.match(/\p{sc=Han}[ \u3000]+(?=[\p{sc=Han}，。、；：？！])/gu)?.length ?? 0;
  return spaces > 0 && 2 * spaces >= runs.length - 1 && characters <= 3 * runs.length;
}

export const segmented: Reader = { recognises: looksSegmented, read: (lines) => readUnlabelled(lines, parseWords) };
