// Engines have no way to escape their inline tags. So where a document marks such a tag as text, with inline code,
// an entity or a backslash, its brackets become full-width: a listener hears the same, and no engine obeys it.
import { findTags, unfinishedTag } from "../scan/tags.ts";
import type { Reading } from "./source.ts";
import type { Speech } from "./speech.ts";

const FULL_WIDTH: Record<string, string> = { "<": "＜", ">": "＞", "[": "［", "]": "］" };
const TAG_START = /[A-Za-z/#|=]/;

/** Says `text`, which the next `length` characters stand for and which is no markup. */
export function* sayLiteral(speech: Speech, length: number, text: string): Reading {
  if (!Object.hasOwn(FULL_WIDTH, text)) return speech.say(length, text);
  const { recent, source } = speech;
  const inTag = "<[".includes(text)
    ? TAG_START.test(yield* source.peek(length))
    : unfinishedTag(recent) < recent.length - 1 || /[＜［][ -~]+$/.test(recent);
  speech.say(length, inTag ? FULL_WIDTH[text]! : text);
}

/** Copies the next `length` characters, none of which is markup. */
export function copyLiteral(speech: Speech, length: number): void {
  const text = speech.source.slice(0, length);
  let done = 0;
  for (const { start, end } of findTags(text)) {
    for (const { 0: bracket, index } of text.slice(start, end).matchAll(/[<>[\]]/g)) {
      speech.copy(start + index - done);
      speech.say(1, FULL_WIDTH[bracket]!);
      done = start + index + 1;
    }
  }
  speech.copy(length - done);
}
