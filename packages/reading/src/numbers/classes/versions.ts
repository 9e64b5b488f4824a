// Versions, section numbers and network addresses: 3.10.2, v2.10, 192.168.1.1:8080.
import { NETWORK, VERSION_COMES } from "../cues/codes.ts";
import { dictated, digits, integer } from "../numerals.ts";
import { PHRASE_BREAK, WORD_BREAK } from "../reading.ts";
import { AS_WRITTEN, type Rule } from "../rule.ts";

const sayVersion = (written: string): string =>
  written
    .split(".")
    .map((part) => (/^[1-9]\d?$/.test(part) ? integer(part) : digits(part)))
    .join(written.length > 6 ? `点${WORD_BREAK}` : "点");

export const VERSIONS: readonly Rule[] = [
  {
    pattern: /(\d{1,3}(?:\.\d{1,3}){3})(?::(\d{2,5})|\/(\d\d?))?(?!\.?\d)/y,
    read: ([, address, port, prefix], { before, after }) => {
      const parts = address!.split(".");
      const small = parts.every((part) => part.length < 3) && !NETWORK.test(before) && parts[0] !== "10";
      if (parts.some((part) => Number(part) > 255) || VERSION_COMES.test(before) || after.startsWith("版"))
        return undefined;
      if (small && !port && !prefix) return undefined;
      const suffix = port
        ? `${PHRASE_BREAK}冒号${dictated(port)}`
        : prefix
          ? `${PHRASE_BREAK}斜杠${integer(prefix)}`
          : "";
      return parts.map(dictated).join(`点${WORD_BREAK}`) + suffix;
    },
  },
  { pattern: /\d{1,8}(?:\.\d{1,8}){2,8}(?!\d)/y, read: ([version]) => sayVersion(version!) },
  // 3.10 is 三点十 only as a version.
  {
    pattern: /\d{1,3}\.\d\d(?!\d)/y,
    read: ([version], { before, after }) =>
      VERSION_COMES.test(before) || /^ ?版/.test(after) ? sayVersion(version!) : undefined,
  },
];

/** Strings whose digits are not numbers. An engine does better with them whole. */
export const VERBATIM: readonly Rule[] = [
  /(?:https?:\/\/|ftp:\/\/|www\.)[!#-'*+\--;=?-Z_a-z~]+/y,
  /(?<![\w.+-])\w[\w.+-]{0,63}@[A-Za-z\d-]{1,63}(?:\.[A-Za-z\d-]{1,63}){0,4}\.[A-Za-z]{2,12}/y,
  /(?<![A-Za-z\d])(?:[BCOP]2[BCGMOP]|0x[\dA-Fa-f]{1,32})(?![A-Za-z\d])/y,
].map((pattern) => ({ pattern, read: () => AS_WRITTEN }));
