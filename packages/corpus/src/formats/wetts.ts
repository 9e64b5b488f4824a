import { formatMarked, InputError, parseMarked, type Utterance } from "@yunlu/core";
import { readEach, type Reader } from "./format.ts";

export const wetts: Reader = {
  recognises: ({ text }) => /^\S+\s+#\d(\s|$)/.test(text),
  read: (lines) => readEach(lines, (line) => parseMarked(line, "wetts")),
};

export function writeWetts(utterance: Utterance): string {
  const line = formatMarked(utterance, "wetts");
  if (!line) throw new InputError("it has nothing to say, and this format holds no punctuation; jsonl can keep it");
  return line;
}
