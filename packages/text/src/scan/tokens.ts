import { graphemeEnd } from "./graphemes.ts";

/** Something spoken that no break may enter: one Han character, or a whole number, foreign word or address. */
export interface Token {
  kind: "han" | "number" | "word" | "address";
  start: number;
  end: number;
}

const raw = String.raw;

// All patterns read folded text. Repeats that can fail after a long match are bounded, to keep the scan linear.
const ALPHANUMERIC = raw`(?:(?!\p{sc=Han})[\p{L}\p{N}]\p{M}*)`;

const URL_CHARACTER = raw`[\w\-.~:/?#@!$&'*+,;=%\[\]\p{sc=Latin}]`;
// Han text belongs to a URL if more of the URL follows, or if it is a value or a last part of the path.
const URL_HAN = raw`(?<=[/=#_+\-])\p{sc=Han}{1,32}(?=[/&_+=]|[.?#%\-]\w)|(?<=[=#]|[^/]/[\w\-]{1,32}/)\p{sc=Han}{1,12}(?!\p{sc=Han})`;
const URL_PART = raw`(?:(?![,;](?:https?:|www\.))${URL_CHARACTER}|\([\w\-]{1,64}\)|${URL_HAN})`;
const URL_START = raw`(?:[a-zA-Z][a-zA-Z\d+]{1,15}[:：]//|mailto:|www\.|[a-zA-Z\d\-]{1,63}(?:\.[a-zA-Z\d\-]{1,63}){0,4}\.[a-z]{2,12}(?=/|[?:]\w))`;
const URL = raw`${URL_START}${URL_PART}*(?<![.,;:!?'*\[\]])`;
const EMAIL = raw`[a-zA-Z\d][\w.%+\-']{0,63}@[a-zA-Z\d\-]+(?:\.[a-zA-Z\d\-]+)+`;

const ABBREVIATION = raw`(?:(?:[A-Za-z]\.){2,8}|Ph\.D\.|(?:Mrs?|Ms|Dr|Prof|St|Jr|Sr|Mt|Inc|Ltd|Co|Corp|Dept|Fig|Vol|Ave|Rd|Jan|Feb|Apr|Aug|Sept?|Oct|Nov|Dec|etc|vs|VS|approx|cf|pp|et al)\.|[A-Z]\.(?= ?[A-Z\p{sc=Han}])|N[oO]\.(?= \d))(?![A-Za-z\d.])`;

// With ASCII digits a full-width comma more often parts a list, unless the digits can hardly be read that way.
const THOUSANDS = raw`,(?=\d{3}(?!\d))|(?<=(?<![\d，])\d{1,2}(?:，\d{3}){0,4})，(?=\d{3}(?!\d))|[， \u00a0\u2009\u202f](?=0\d\d(?!\d))`;
const JOINER = raw`[.\-‐‑_/\\'’&@+^\u00ad\u200c\u200d\u2060]|(?<=\d)(?:${THOUSANDS}|[:：∶~–—×*÷±⁄·′°](?=\d)|[%°℃][~\-–](?=\d)|\^-)|(?<=[A-Z])\p{Sc}(?=\d)|(?<=\d[eE])−|::|:\\`;
const UNIT_SIGN = raw` ?(?:°[CF](?![A-Za-z])|[%‰‱℃℉°′″\u3380-\u33df])(?:/[a-zA-Z]+)?|\p{Sc}(?!\d)|\+{1,2}(?![\dA-Za-z])|(?<=[A-Za-z])#(?!\d)`;
const SPACED_UNIT = raw`(?<=\d) (?:[kcmμn]?m[²³23]?|[kmμ]?g|m?[lL]|[KMGT]i?B|[kKMG]?(?:Hz|bps|Wh?)|m?s|min|h|mAh?|V|dB|k?Pa|k?cal|px|fps|mph|[AP]M|[ap]m)(?:/[a-zA-Z]+)?(?![A-Za-z\d])`;
const RUN = raw`${ALPHANUMERIC}(?:${ALPHANUMERIC}|(?:${JOINER})${ALPHANUMERIC})*(?:${SPACED_UNIT}|${UNIT_SIGN})?`;
// A dot that starts a token, as in .5, .NET and .txt, and so ends no sentence.
const LEADING_DOT = raw`(?:(?<!\.)\.(?=NET\b|[a-z]{1,5}(?![a-z]| [a-z]))|(?<![.\p{L}\p{N}])\.(?=\d))`;

const TOKEN = new RegExp(
  raw`(?<han>(?=\p{sc=Han})[\p{L}\p{N}])|(?<address>${EMAIL}|${URL})|${ABBREVIATION}|${LEADING_DOT}?${RUN}`,
  "gu",
);

const isCommonHan = (code: number): boolean => code >= 0x4e00 && code <= 0x9fff;

/** The first token of folded text from `from` on. */
export function nextToken(text: string, from: number): Token | undefined {
  if (isCommonHan(text.charCodeAt(from))) {
    const end = isCommonHan(text.charCodeAt(from + 1)) ? from + 1 : graphemeEnd(text, from, from + 1);
    return { kind: "han", start: from, end };
  }
  TOKEN.lastIndex = from;
  const match = TOKEN.exec(text);
  if (!match) return undefined;
  const { han, address } = match.groups!;
  const kind = han ? "han" : address ? "address" : /^\.?\p{N}/u.test(match[0]) ? "number" : "word";
  return { kind, start: match.index, end: graphemeEnd(text, match.index, match.index + match[0].length) };
}
