import { InputError } from "@yunlu/core";

const BYTE_ORDER_MARKS: [encoding: string, bytes: number[]][] = [
  ["utf-8", [0xef, 0xbb, 0xbf]],
  ["utf-32", [0xff, 0xfe, 0, 0]],
  ["utf-32", [0, 0, 0xfe, 0xff]],
  ["utf-16le", [0xff, 0xfe]],
  ["utf-16be", [0xfe, 0xff]],
  ["gb18030", [0x84, 0x31, 0x95, 0x33]],
];
const CANDIDATES = ["utf-8", "gb18030", "big5", "utf-16le", "utf-16be"];

// Frequent in both scripts. They tell GB18030 from Big5 in a text of a few characters, where both decode to Han.
const FREQUENT = new Set(
  "的一是不了在人有我他她你这這个個们們中来來上大为為和国國地到以说說时時要就出会會可也对對生能而子那得于着著下自之年过過发發后後作里" +
    "用道行所然家种種事成方多经經么麼去法学學如都同现現当當没沒动動面起看定天分还還进進好小部其些主样樣理心本前开開但因只从從想实實日" +
    "者意无無力长長把机機十民第公此已工使情明性知全三又关關点點正业業外将將两兩高间間由问問很最重物手应應向头頭文体體美相见見被利什二" +
    "等新己身果加西月话話合回特代内信表化老给給世位次度门門常先海通教儿兒东東声聲比名真水气氣今请請吗嗎谢謝北京台市语語测測试試，。、！？：；",
);
const LEAST_SCORE = 0.3;
/** Any two bytes are likely to be a Han character in UTF-16, so it must do better unless it explains zero bytes. */
const UTF16_HANDICAP = 0.35;
/** The lead over the next reading that settles a text of so many characters: the fewer, the more is chance. */
const leastLead = (characters: number): number => 0.04 + 0.45 / characters;

let everyday: Set<string> | undefined;

/** The first level of GB 2312 and of Big5: the few thousand characters of everyday text in each script. */
function everydayCharacters(): Set<string> {
  const block = (encoding: string, firstRow: number, lastRow: number, firstCell: number): string => {
    const bytes: number[] = [];
    for (let row = firstRow; row <= lastRow; row++)
      for (let cell = firstCell; cell <= 0xfe; cell++) if (cell < 0x7f || cell > 0xa0) bytes.push(row, cell);
    return new TextDecoder(encoding).decode(Uint8Array.from(bytes)).replace(/\P{Script=Han}/gu, "");
  };
  return (everyday ??= new Set(block("gb18030", 0xb0, 0xd7, 0xa1) + block("big5", 0xa4, 0xc5, 0x40)));
}

function weight(character: string): number {
  if (FREQUENT.has(character) || /[\t\n\r -~]/.test(character)) return 1;
  if (everydayCharacters().has(character) || /[—‘’“”…·　-】！-～]/.test(character)) return 0.6;
  if (character === "\ufffd") return -2;
  return /[\p{Script=Han}\p{Script=Latin}\p{Emoji}]/u.test(character) ? 0 : -1;
}

/** How much the bytes look like Chinese text in this encoding, at most 1. */
function plausibility(sample: Uint8Array, encoding: string): number {
  const text = new TextDecoder(encoding).decode(sample, { stream: true });
  // ASCII reads alike in all the byte encodings, so it is evidence only for UTF-16.
  const evidence = [...(encoding.startsWith("utf-16") ? text : text.replace(/[\t\n\r -~]/g, ""))];
  const mean = evidence.reduce((sum, character) => sum + weight(character), 0) / Math.max(evidence.length, 1);
  return encoding.startsWith("utf-16") && !sample.includes(0) ? mean - UTF16_HANDICAP : mean;
}

/** Whether the bytes are UTF-8 text; the last character may be cut short. */
export function isUtf8Text(sample: Uint8Array): boolean {
  try {
    return !new TextDecoder("utf-8", { fatal: true }).decode(sample, { stream: true }).includes("\0");
  } catch {
    return false;
  }
}

export function markedEncoding(start: Uint8Array): string | undefined {
  const found = BYTE_ORDER_MARKS.find(([, mark]) => mark.every((byte, index) => start[index] === byte))?.[0];
  if (found === "utf-32") throw new InputError("the text is in UTF-32, which is not supported; save it as UTF-8");
  return found;
}

/** Names the encoding of text that has no byte-order mark. Refuses binary data, and does not guess when in doubt. */
export function detectEncoding(sample: Uint8Array): string {
  if (isUtf8Text(sample)) return "utf-8";
  const ranked = CANDIDATES.map((name) => ({ name, score: plausibility(sample, name) })).sort(
    (a, b) => b.score - a.score,
  );
  const [first, second] = [ranked[0]!, ranked[1]!];
  const readable = first.score >= LEAST_SCORE && (first.name.startsWith("utf-16") || !sample.includes(0));
  const characters = sample.filter((byte) => byte < 0x20 || byte > 0x7e).length / 2;
  if (readable && first.score - second.score >= leastLead(characters)) return first.name;
  if (readable)
    throw new InputError(
      `the encoding may be ${first.name} or ${second.name}; specify it with --encoding, or save the file as UTF-8`,
    );
  if (sample.some((byte) => byte < 7 || (byte > 13 && byte < 26)))
    throw new InputError("this is a binary file, not text");
  throw new InputError(
    "the text does not look like UTF-8, UTF-16, GB18030 or Big5; specify its encoding with --encoding, or save it as UTF-8",
  );
}

/** The standard name for what a user may call an encoding. */
export function encodingNamed(label: string): string {
  const plain = label.toLowerCase().replace(/[-_ ]/g, "");
  // GB18030 contains its predecessors, and files labelled GBK often use it.
  if (/^(gbk|gb2312|gb18030|cp936)$/.test(plain)) return "gb18030";
  if (/^(big5|cp950)$/.test(plain)) return "big5";
  if (/^utf8(sig|bom)?$/.test(plain)) return "utf-8";
  if (/^utf16(le|be)?$/.test(plain)) return plain.endsWith("be") ? "utf-16be" : "utf-16le";
  try {
    return new TextDecoder(label).encoding;
  } catch {
    throw new InputError(`unknown encoding "${label}"; try utf-8, utf-16le, utf-16be, gb18030 or big5`);
  }
}
