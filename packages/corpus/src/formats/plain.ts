import type { Utterance } from "@yunlu/core";
import { listAsEntries } from "./columns.ts";
import { isPinyin, LOOSE_IDS, readEntries } from "./entries.ts";
import { type Entry, type Line, readEach, type Reader } from "./format.ts";
import { joinTokens, placeTokens } from "./words.ts";

/** An id may be a path, in any script. A Chinese word before a tab is more likely text. */
const IDS = [/^([!-~]+|[^\s|]+\.\w{2,4}|[^\s|]*[_\d]\d) *\t\s*/, ...LOOSE_IDS];
/** What jieba calls a word that it has no tag for. */
const UNKNOWN_TAG = "x";

/** Reads text without labels. It has ids if every line starts with one, and may then have pinyin lines too. */
function readUnlabelled(given: readonly Line[], parse: (text: string) => Utterance): Entry[] {
  const lines = listAsEntries(given) ?? given;
  const idPattern = IDS.find((id) => lines.every((line, index) => id.test(line.text) || (index > 0 && isPinyin(line))));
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
