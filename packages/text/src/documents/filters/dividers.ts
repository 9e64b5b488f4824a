import type { Reading, Source } from "../source.ts";
import type { Filter } from "../speech.ts";

const SIGNS = String.raw`\-=*_~#+＊＝－＿～〜※☆★◇◆○●□■△▲▽▼·•・─━═┄┅┈┉—―✦✧❖❀✿⁂§`;
const SPACE = String.raw` \t\u3000\u00a0`;
const PAST_SIGNS = new RegExp(`[^${SIGNS}${SPACE}]`);
const THREE_SIGNS = new RegExp(`^(?:[${SIGNS}][${SPACE}]*){3}`);
/** Web novels and forums name the line: -----我是分割线-----. */
const NAME = /^[^\n\r，。]{0,8}分[割隔界][线線]/;
const LONGEST_DIVIDER = 200;

function* endsLine(source: Source, offset: number): Reading<boolean> {
  return (
    /^[\n\r]?$/.test(yield* source.peek(offset)) ||
    (yield* source.has("</", offset)) ||
    (yield* source.has("<br", offset))
  );
}

/** The length of the divider ahead, such as `* * *`, if nothing else follows it on its line; otherwise 0. */
export function* dividerLength(source: Source): Reading<number> {
  let end = yield* source.find(PAST_SIGNS, 0, LONGEST_DIVIDER);
  while (end > 0 && end < LONGEST_DIVIDER && (yield* source.has("&nbsp;", end)))
    end = yield* source.find(PAST_SIGNS, end + "&nbsp;".length, LONGEST_DIVIDER + "&nbsp;".length);
  if (!THREE_SIGNS.test(source.slice(0, end).replaceAll("&nbsp;", " "))) return 0;
  if (!(yield* endsLine(source, end))) {
    const name = NAME.exec(yield* source.through(/[线線\n\r，。]/, 12, end));
    if (!name) return 0;
    end = yield* source.find(PAST_SIGNS, end + name[0].length, 2 * LONGEST_DIVIDER);
  }
  return (yield* endsLine(source, end)) ? end : 0;
}

/** The signs around a title, as in ===第一章===. A dash, emphasis, a blank to fill in and a masked name are none. */
const FRAME = /^([-=＊＝－※·•─━═])\1{2,}/;

/** Drops the rows of signs that divide a text or frame a title. */
export const dividers: Filter = {
  starts: SIGNS,
  *read(speech) {
    const { source } = speech;
    const startsLine = speech.last === "" || /[\n\r][ \t\u3000]*$/.test(source.behind);
    const length = startsLine ? yield* dividerLength(source) : 0;
    if (length > 0) {
      speech.skip(length);
      speech.endSentence();
      return true;
    }
    if (!/[-=＊＝－※·•─━═]/.test(yield* source.peek())) return false;
    const frame = FRAME.exec(yield* source.through(PAST_SIGNS, LONGEST_DIVIDER))?.[0];
    if (!frame || (!startsLine && /[!-~]$/.test(source.behind))) return false;
    if (!(startsLine || (/[^＊·•]/.test(frame) && (yield* endsLine(source, frame.length))))) return false;
    speech.skip(frame.length);
    return true;
  },
};
