import { formatMarked, InputError, parseMarked, type Utterance } from "@yunlu/core";
import { needsNoMark, withEnd } from "./ends.ts";
import { readEach, type Reader } from "./format.ts";

const isOneWord = (line: string): boolean => /^[\p{L}\p{N}]+$/u.test(line) && needsNoMark(line);

/** A last token with no mark after it ends the sentence. */
function parseLine(line: string): Utterance {
  const fields = line.split(/\s+/).length;
  if (fields === 1 && !/#\d/.test(line)) return withEnd({ text: line, breaks: [] });
  return withEnd(parseMarked(fields % 2 === 1 && !/#\d$/.test(line) ? `${line} #4` : line, "wetts"));
}

export const wetts: Reader = {
  recognises: ({ text }) => /^\S+\s+#\d(\s|$)/.test(text) || (isOneWord(text) ? undefined : false),
  read: (lines) => readEach(lines, parseLine),
};

export function writeWetts(utterance: Utterance): string {
  const line = formatMarked(utterance, "wetts");
  if (!line) throw new InputError("it has only punctuation, which this format drops; use jsonl to keep it");
  return line;
}
