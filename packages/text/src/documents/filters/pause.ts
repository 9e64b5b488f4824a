import type { Reading } from "../source.ts";
import type { Speech } from "../speech.ts";

const CLOSING = /[，。、；：？！…～—,.;:?!~”’」』》）)】\]]/;
/** The sentence goes on through the place of something that stood for a word: 我的🐱, 🍎和香蕉. */
const NEEDS_WORD = /[的个個只隻和与與或把被在是吃买買按点點]$/;
const FOLLOWS_WORD = /^[的了和与與或是们們]|^(?:按钮|按鈕|图标|圖標|符号|符號|表情)/;
const SHORTEST_CLAUSE = 3;

/**
 * Call this after dropping something that writers use in place of punctuation. If it is not `certain` to be that, the
 * pause is made only between two clauses.
 */
export function* pauseInPlace(speech: Speech, certain: boolean): Reading {
  const { source, recent } = speech;
  speech.owe("seam");
  if (speech.ending !== "word") return;
  const from = yield* source.find(/[^ \t\u3000]/, 0, 8);
  const next = yield* source.peek(from);
  if (CLOSING.test(next)) return;
  if (certain || /[\n\r]/.test(next)) return speech.owe("clause");
  if (!/[\p{L}\p{N}]{2}$/u.test(recent) || NEEDS_WORD.test(recent)) return;
  const after = yield* source.through(/[^\p{L}\p{N}]/u, SHORTEST_CLAUSE, from);
  if (/^[\p{L}\p{N}]{3}/u.test(after) && !FOLLOWS_WORD.test(after)) speech.owe("clause");
}
