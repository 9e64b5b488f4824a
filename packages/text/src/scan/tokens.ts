import { HAN, isCommonHan } from "@yunlu/core";
import { labelEnd } from "./colons.ts";
import { forEveryday, isEveryday } from "./everyday.ts";
import { graphemeEnd } from "./graphemes.ts";
import { anyOf, isPlainSign, lazy, listed, raw } from "./patterns.ts";

/** Something spoken that no break may enter: one Han character, or a whole number, foreign word or address. */
export interface Token {
  readonly kind: "han" | "number" | "word" | "address";
  readonly start: number;
  readonly end: number;
}

// All patterns read folded text. Repeats that can fail after a long match are bounded, to keep the scan linear.

/** Words whose dot ends no sentence. */
const ABBREVIATED = listed(
  raw`Mrs Mr Ms Dr Prof Jr Sr Ph\.D`,
  "St Mt Ave Rd Inc Ltd Co Corp Dept",
  "Jan Feb Apr Aug Sept Sep Oct Nov Dec",
  raw`Fig Vol etc vs VS approx cf pp et\x20al`,
);

/** Units that stay with their number across a space, as in `120 km`. */
const SPACED_UNITS = listed(
  "[kcmμn]?m[²³23]? [kmμ]?g m?[lL]",
  "[KMGT]i?B [kKMG]?Hz [kKMG]?bps [kKMG]?Wh?",
  "m?s min h [AP]M [ap]m",
  "mAh? V dB k?Pa k?cal px fps mph",
);

const ALPHANUMERIC = raw`(?:(?![${HAN}])[\p{L}\p{N}][\p{M}]*)`;

const HOST_PART = raw`[a-zA-Z\d\-]{1,63}`;
const URL_START = anyOf(
  raw`[a-zA-Z][a-zA-Z\d+]{1,15}[:：]//`, // https://
  "mailto:",
  raw`www\.`,
  raw`${HOST_PART}(?:\.${HOST_PART}){0,4}\.[a-z]{2,12}(?=/|[?:]\w)`, // example.com/a
);
const URL_PART = anyOf(
  raw`(?![,;](?:https?:|www\.))[\w\-.~:/?#@!$&'*+,;=%\[\]\p{sc=Latin}]`, // but not the comma between two addresses
  raw`\([\w\-]{1,64}\)`, // /x_(y)
  raw`(?<=[/=#_+\-])[${HAN}]{1,32}(?=[/&_+=]|[.?#%\-]\w)`, // ?q=天气&n=1, where more of the address follows
  raw`(?<=[=#]|[^/]/[\w\-]{1,32}/)[${HAN}]{1,12}(?![${HAN}])`, // /wiki/韵律, a last value or part of the path
);
const URL = raw`${URL_START}${URL_PART}*(?<![.,;:!?'*\[\]])`;
const EMAIL = raw`[a-zA-Z\d][\w.%+\-']{0,63}@[a-zA-Z\d\-]+(?:\.[a-zA-Z\d\-]+)+`;

const ABBREVIATION = anyOf(
  raw`(?:[A-Za-z]\.){2,8}`, // U.S.
  raw`${ABBREVIATED}\.`, // Dr.
  raw`[A-Z]\.(?= ?[A-Z\p{sc=Han}])`, // J. K. Rowling
  raw`N[oO]\.(?= \d)`, // No. 5
);

// With ASCII digits a full-width comma more often parts a list, unless the digits can hardly be read that way.
const THOUSANDS = anyOf(
  raw`,(?=\d{3}(?!\d))`, // 2,480
  raw`(?<=(?<![\d，])\d{1,2}(?:，\d{3}){0,4})，(?=\d{3}(?!\d))`, // 2，480 but not 100，200
  raw`[， \u00a0\u2009\u202f](?=0\d\d(?!\d))`, // 1 000
);
/** What joins two letters or digits into one token. */
const JOINER = anyOf(
  raw`[.\-‐‑_/\\'’&@+^]`, // Node.js, Wi-Fi, don't, AT&T
  raw`[\u00ad\u200c\u200d\u2060]`, // invisible hyphens and joiners
  raw`(?<=\d)${THOUSANDS}`,
  raw`(?<=\d)[:：∶~–—×*÷±⁄·′°](?=\d)`, // 14:30, 3~5, 5′30
  raw`(?<=\d)[%°℃][~\-–](?=\d)`, // 10%-20%
  raw`(?<=\d)\^-`, // 10^-3
  raw`(?<=[A-Z])[\p{Sc}](?=\d)`, // US$30
  raw`(?<=\d[eE])−`, // 1e−5
  "::", // std::map
  raw`:\\`, // C:\Users
);

const PER = "(?:/[a-zA-Z]+)?";
/** What may end a token and is read with it. */
const SUFFIX = anyOf(
  raw`(?<=\d) ${SPACED_UNITS}${PER}(?![A-Za-z\d])`, // 120 km/h
  raw` ?°[CF](?![A-Za-z])${PER}`, // 25 °C
  raw` ?[%‰‱℃℉°′″\u3380-\u33df]${PER}`, // 50%, 120㎡
  raw`[\p{Sc}](?!\d)`, // 100€
  raw`\+{1,2}(?![\dA-Za-z])`, // C++
  raw`(?<=[A-Za-z])#(?!\d)`, // C#
);
/** A dot that starts a token, and so ends no sentence. */
const LEADING_DOT = anyOf(
  raw`(?<!\.)\.(?=NET\b|[a-z]{1,5}(?![a-z]| [a-z]))`, // .NET, .txt
  raw`(?<![.\p{L}\p{N}])\.(?=\d)`, // .5
);

const TOKEN = anyOf(
  raw`(?<han>(?=[${HAN}])[\p{L}\p{N}])`,
  raw`(?<address>${EMAIL}|${URL})`,
  raw`${ABBREVIATION}(?![A-Za-z\d.])`,
  raw`(?=(?<number>\.?[\p{N}])?)${LEADING_DOT}?${ALPHANUMERIC}(?:${ALPHANUMERIC}|${JOINER}${ALPHANUMERIC})*${SUFFIX}?`,
);
const anyToken = lazy(TOKEN, "gu");
const everydayToken = lazy(forEveryday(TOKEN), "gu");

/** Finds the tokens of one folded text. */
export class Tokens {
  readonly #text: string;
  #pattern: RegExp | undefined;

  constructor(folded: string) {
    this.#text = folded;
  }

  /** The first token from an offset on. */
  from(offset: number): Token | undefined {
    const text = this.#text;
    let start = offset;
    while (start < text.length && isPlainSign(text.charCodeAt(start))) start++;
    if (start >= text.length) return undefined;
    if (!isCommonHan(text.charCodeAt(start))) return this.#match(start);
    return { kind: "han", start, end: graphemeEnd(text, start, start + 1) };
  }

  #match(from: number): Token | undefined {
    const text = this.#text;
    const pattern = (this.#pattern ??= isEveryday(text) ? everydayToken() : anyToken());
    pattern.lastIndex = from;
    const match = pattern.exec(text);
    if (!match) return undefined;
    const { han, address, number } = match.groups!;
    const [start, end] = [match.index, pattern.lastIndex];
    return {
      kind: han ? "han" : address ? "address" : number ? "number" : "word",
      start,
      end: graphemeEnd(text, start, han || address ? end : labelEnd(text, start, end)),
    };
  }
}
