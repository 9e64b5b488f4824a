import type { Reading, Source } from "../source.ts";

/** The times of single words: <00:01.50> in WebVTT and enhanced LRC, <120,300,0>, (120,300) and [00:01.50] in karaoke files. */
const WORD_TIME = /^[<[](?:\d+(?::\d+)+(?:[.,]\d+)?|\d+,\d+,\d+)[>\]]|^\(\d{4,},\d+(?:,\d)?\)/;
/** WebVTT's own tags, which may have classes and an annotation: <v.loud 主持人>, <c.yellow>, <lang en>. */
const VTT_TAG = /^<\/?(?:(?:v|lang)(?:\.[^\s>]+)?(?:[ \t][^>]*)?|c|[cibu]\.[^\s>]+)>$/;
/** How speech recognisers label a turn: [SPEAKER_01]:, Speaker 2:, 说话人1：. */
const SPEAKER = String.raw`(?:speaker|spk|说话人|說話人|发言人|發言人|讲话人|發言者|发言者)[ _-]?(?:\d{1,3}|[A-Z]\b)`;
const SPEAKER_LABEL = new RegExp(
  String.raw`^(?:[[(（【]${SPEAKER}[\])）】] ?[:：|]?|(?:${SPEAKER}|\[S\d+\]) ?[:：|])`,
  "i",
);
const PAST_SPEAKER_LABEL = /[^\w [\]()（）【】说說话話发發言讲人者-]/;
const LONGEST_OVERRIDE = 4096;
const LONGEST_TAG = 256;

export function* wordTimeAhead(source: Source): Reading<string | undefined> {
  return WORD_TIME.exec((yield* source.peek()) + (yield* source.through(/[^\d:.,]/, 16, 1)))?.[0];
}

/** The override block ahead, such as {\an8}. In ASS, all text in braces is hidden, so translators put comments there. */
export function* overrideAhead(source: Source, anyBraces: boolean): Reading<string | undefined> {
  if (!anyBraces && !/[\\/biuyY]/.test(yield* source.peek(1))) return undefined;
  const block = yield* source.through(/[}\n\r]/, LONGEST_OVERRIDE);
  return (anyBraces ? /^\{[^{]*\}$/ : /^\{(?:\\[^{]*|\/?[biu]|[yY]:\w+)\}$/).exec(block)?.[0];
}

export function* styleTagAhead(source: Source): Reading<string | undefined> {
  if (!/^\/?(?:v|lang|[cibu]|font)[ \t.>]$/i.test(yield* source.through(/[^a-z/]/i, 7, 1))) return undefined;
  let tag = yield* source.through(/[>\n\r。]/, LONGEST_TAG);
  // A name may have a full stop in it, but a tag that goes on past two has lost its end.
  if (tag.endsWith("。")) tag += yield* source.through(/[>\n\r。]/, 24, tag.length);
  return !tag.includes("<", 1) && (VTT_TAG.test(tag) || /^<\/?(?:[biu]|font[^>]*)>$/i.test(tag)) ? tag : undefined;
}

export function* speakerLabelAhead(source: Source): Reading<string | undefined> {
  return SPEAKER_LABEL.exec(yield* source.through(PAST_SPEAKER_LABEL, 24))?.[0];
}
