// Text that some engines misread, and what they read correctly in its place.
export type Rewrite = readonly [pattern: RegExp, replacement: string];

export const rewritten = (text: string, rewrites: readonly Rewrite[]): string =>
  rewrites.reduce((result, [pattern, replacement]) => result.replace(pattern, replacement), text);

export const PERCENT: Rewrite = [/％/g, "%"];
export const ZERO: Rewrite = [/〇/g, "零"];
export const TILDE: Rewrite[] = [
  [/(?<=\d[%％℃]? ?)[~～](?= ?-?\d)/g, "到"],
  // What is left of them draws out a syllable: 好的~
  [/(?<![\d一二两三四五六七八九十百千万年月日点])[~～]+|[~～]+(?![\d一二两三四五六七八九十周])/g, ""],
  [/[~～]/g, "到"],
];
export const DOLLAR: Rewrite[] = [
  [/(?:US)?\$ ?(\d+(?:[,.]\d+)*[万亿]*)(?:美元)?/g, "$1美元"],
  [/\$/g, ""],
];
export const SPACE_BESIDE_HAN: Rewrite = [/(?<=\p{sc=Han}) +| +(?=\p{sc=Han})/gu, ""];

/** A slash is 每 only after an amount, as in 5元/斤 and 60km/h. Between other words it separates them: 他/她, TCP/IP. */
export const SLASH: Rewrite[] = [
  [/(?<![\d一二两三四五六七八九十百千万][^\s\p{P}]{0,3})(?<=[A-Za-z])\/(?=[A-Za-z])/gu, " "],
  [/(?<![\d一二两三四五六七八九十百千万][^\s\p{P}]{0,3})(?<=\p{L}) ?\/ ?(?=\p{L})/gu, "、"],
];
/** A hyphen that is no minus sign and no range: Wi-Fi, GPT-4, 北京-上海. */
export const HYPHEN: Rewrite[] = [
  [/(?<=[A-Za-z]{2})-(?=[A-Za-z\d])|(?<=[A-Za-z])-(?=[A-Za-z]{2})/g, " "],
  [/(?<=\p{sc=Han}) ?-+ ?(?=\p{L})|(?<=\p{L}) ?-+ ?(?=\p{sc=Han})/gu, "、"],
  [/^- | -$/g, ""],
];
/** A dot inside a name, such as Node.js, ends no sentence. */
export const DOT_IN_NAME: Rewrite = [/(?<=[A-Za-z])\.(?=[A-Za-z])/g, " "];
/** Signs that an English voice would name. R&D is English already. */
export const SIGNS: Rewrite[] = [
  [/(?<![A-Za-z])&|&(?![A-Za-z])/g, "和"],
  [/=+/g, "等于"],
  [/(\d+(?:\.\d+)?)[%％]/g, "百分之$1"],
  [/[%％]号?/g, "百分号"],
];
