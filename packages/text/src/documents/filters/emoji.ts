import type { Reading, Source } from "../source.ts";
import type { Filter, Speech } from "../speech.ts";
import { pauseInPlace } from "./pause.ts";

/** Emoji and their parts, bullets, dingbats and the lines of boxes. ○, □, △ and ─ are missing: they occur in words. */
const PICTURE =
  /[\p{Extended_Pictographic}\p{Emoji_Modifier}\p{Regional_Indicator}\u{e0020}-\u{e007f}※◦●◆◇■▪▸►▼▲◉◎\u2502-\u259f\u2600-\u266c\u2700-\u2767\u2794-\u27bf]|\ufe0e|\ufe0f|\u20e3/u;
/** These are text, unless a variation selector makes pictures of them. */
const TEXT_BY_DEFAULT = /[♀♂↔-↙]/;
/** Faces, notes of music and arrows stand where punctuation would. */
const PUNCTUATES = /[\u{1f600}-\u{1f64f}\u{1f910}-\u{1f92f}\u{1f970}-\u{1f97a}☺♩-♬✨➔➜-➡👉]/u;
const TEXT_OF: Record<string, string> = { "‼": "！", "⁉": "？", "❓": "？", "❔": "？", "🔟": "10", "〰": "～" };
const OPERATORS: Record<string, string> = { "➕": "+", "➖": "-", "✖": "×", "✕": "×", "➗": "÷" };
const LONGEST_RUN = 64;

function* picturesLength(source: Source): Reading<number> {
  let length = 0;
  while (length < LONGEST_RUN) {
    const character = yield* source.character(length);
    if (!(PICTURE.test(character) || (length > 0 && character === "\u200d"))) break;
    if (length > 0 && Object.hasOwn(TEXT_OF, character)) break;
    if (length === 0 && TEXT_BY_DEFAULT.test(character) && (yield* source.peek(1)) !== "\ufe0f") break;
    length += character.length;
  }
  return length;
}

/** What pictures mean where they are the whole answer: a tick or a cross in a table's cell, or a rating in stars. */
function* meaningOf(speech: Speech, length: number): Reading<string | undefined> {
  const { source } = speech;
  const pictures = source.slice(0, length).replaceAll("\ufe0f", "");
  if (!/^(?:[✅✔☑✓❌❎✖✗✘]|[⭐★]{1,5}☆{0,4})$/.test(pictures)) return undefined;
  const startsCell = /(?:\||<td>) *$/.test(source.behind);
  const endsCell = startsCell && /[|<]$/.test(yield* source.through(/[^ ]/, 40, length));
  const stars = pictures.replace(/[^⭐★]/g, "").length;
  if (stars > 0)
    return endsCell || (speech.ending === "colon" && pictures.length > 1) ? `${" 一两三四五"[stars]}星` : undefined;
  return endsCell ? (/[✅✔☑✓]/.test(pictures) ? "是" : "否") : undefined;
}

/** Drops emoji and other pictures. */
export const emoji: Filter = {
  starts: String.raw`#*※©®\u203c\u2049\u20e3\u2122\u2139\u2194-\u21aa\u231a-\u23ff\u24c2\u2502-\u27bf\u2934\u2935\u2b05-\u2b55\u3030\u303d\u3297\u3299\ufe0e\ufe0f\ud83c-\ud83e\udb40`,
  *read(speech) {
    const { source } = speech;
    const first = yield* source.character();
    if (/[#*]/.test(first)) {
      const isKeycap = yield* source.has("\ufe0f\u20e3", 1);
      speech.skip(isKeycap ? 3 : 0);
      return isKeycap;
    }
    const text = TEXT_OF[first] ?? (/\d/.test(speech.last) ? OPERATORS[first] : undefined);
    if (text) {
      const length = first.length + Number((yield* source.peek(first.length)) === "\ufe0f");
      speech.say(length, /[！？]/.test(text) && speech.ending !== "word" ? "" : text);
      return true;
    }
    const length = yield* picturesLength(source);
    if (length === 0) return false;
    const pictures = source.slice(0, length);
    const meaning = yield* meaningOf(speech, length);
    speech.say(length, meaning ?? "");
    if (meaning) return true;
    // ☆、第一章
    if (speech.last === "" && /[、，]/.test(yield* source.peek())) speech.skip(1);
    // The digit of a keycap such as 1️⃣ has been said. Alone at the start of a line it numbers an item.
    if (!pictures.endsWith("\u20e3")) yield* pauseInPlace(speech, PUNCTUATES.test(pictures));
    else if (/^\d+$/.test(speech.recent) && /\D/.test(yield* source.peek())) speech.owe("clause");
    return true;
  },
};
