// Elements such as <script> and <think>, whose content is silent and is no markup.
import type { Reading } from "../source.ts";
import type { Speech } from "../speech.ts";
import { skipPast, type Tag } from "./tags.ts";

const LONGEST_MENTION = 100;

/** A sentence that only names a tag, as 用<script>引入 does, must not lose all that follows. */
export function* isMention(speech: Speech, { name, text }: Tag): Reading<boolean> {
  const { source, last } = speech;
  if (text.length > name.length + 2) return false;
  const isThought = !/^(?:script|style|title|textarea)$/.test(name);
  if (isThought && last === "") return false;
  const start = yield* source.through(/[^ 标標元]/, 4, text.length);
  if (/^ ?(?:标签|標籤|元素)/.test(start)) return true;
  if (isThought || !/[\p{sc=Han}，。、]/u.test(start)) return false;
  return !(yield* source.has(`</${name}`, yield* source.find(/[<\n\r。]/, text.length, LONGEST_MENTION)));
}

/** Drops the content and the end tag of such an element. */
export function* skipRaw(speech: Speech, name: string): Reading {
  yield* skipPast(speech, `</${name}`, /think|thought|reason|reflect/.test(name) ? "openThought" : "openElement");
  const rest = yield* speech.source.through(/[^\sa-z]/, 16);
  if (rest.endsWith(">")) speech.skip(rest.length);
}
