import { followsTitle, isChapterTitle, startsItem } from "./line-starts.ts";
import type { Reading, Source } from "./source.ts";
import { formatOf, type Speech } from "./speech.ts";

/** A line this long may have been wrapped; a shorter one was ended by its writer. */
const WRAPPED_LENGTH = 20;
const LONGEST_INDENT = 200;
const LONGEST_RULE = 200;
const PARAGRAPH_END = /[\f\u2029]/;
const LINE_END = /[\n\r\v\f\u0085\u2028\u2029]/;

const RULE_SIGNS = "-=*_~#+＊＝－～※☆★◇◆○●·•─━—";
const PAST_RULE = new RegExp(`[^${RULE_SIGNS} \u3000]`);
const RULE = new RegExp(`^(?:[${RULE_SIGNS}][ \u3000]*){3,}[\n\r]?$`);

/** Whether the line ahead only parts sections, as `* * *` and `-----` do. */
function* isRule(source: Source): Reading<boolean> {
  const line = yield* source.through(PAST_RULE, LONGEST_RULE);
  return line.length < LONGEST_RULE && RULE.test(line);
}

/** A space in a chapter's title parts its number from its name, or the halves of a couplet. */
function* readTitle(speech: Speech): Reading {
  while (/[ \t\u3000]/.test(yield* speech.copyTo(/[\s\u0085]/))) {
    speech.skip(1);
    const parts = /\p{sc=Han}$/u.test(speech.recent) && speech.last !== "第";
    speech.owe(parts && /\p{sc=Han}/u.test(yield* speech.source.peek()) ? "clause" : "space");
  }
}

function* readProse(speech: Speech): Reading {
  const { source } = speech;
  let previous = { indent: "", length: 0, item: false, first: false };
  while (yield* source.peek()) {
    // A page may end in mid-sentence.
    if ((yield* source.peek()) === "\f") speech.skip(1);
    const indent = source.slice(0, yield* source.find(/[^ \t\u00a0\u2002\u2003\u3000]/, 0, LONGEST_INDENT));
    speech.skip(indent.length);
    const start = source.position;
    if (LINE_END.test(yield* source.peek()) || (yield* isRule(source))) {
      speech.endSentence();
      yield* speech.transcript.skipTo(LINE_END);
    }
    const item = yield* startsItem(source);
    const { ending } = speech;
    const wrapped = previous.length >= WRAPPED_LENGTH && ending === "word";
    const title = !wrapped && (yield* isChapterTitle(source));
    // In a block that is indented as a whole, and under an item's first line, an indent starts nothing.
    const inBlock = indent === previous.indent ? /^[ \t]+$/.test(indent) : previous.item && /^ +$/.test(indent);
    const indented = indent !== "" && !(inBlock && (wrapped || ending === "comma"));
    const listed = item && (previous.item || (!wrapped && speech.last !== "、"));
    const afterTitle = ending === "word" && previous.first && (yield* followsTitle(source, speech.recent));
    if (title || indented || listed || afterTitle) speech.endSentence();
    const first = speech.last === "";

    if (title) yield* readTitle(speech);
    const end = yield* speech.copyTo(LINE_END);
    previous = { indent, length: source.position - start, item, first };
    if (title || PARAGRAPH_END.test(end)) speech.endSentence();
    else speech.owe("cut");
    speech.skip((yield* source.lineEnd()) || end.length);
  }
}

/** Hard-wrapped text: lines are joined, and a blank line or an indent starts a paragraph. */
export const prose = formatOf(readProse);
