import { InputError, type Utterance } from "@yunlu/core";
import { quote, readEach, type Reader } from "./format.ts";
import { joinTokens, placeTokens, type Token } from "./words.ts";

// [中央/n 电台/n]nt brackets a compound; its parts are the words.
const TOKEN = /^(?<open>\[)?(?<word>.+?)\/(?<pos>[A-Za-z]\w*)(?<close>\]\/?[A-Za-z]+)?$/;
const ID = /^(\d{8}-\d+-\d+-\d+)\/m$/;

function parseLine(line: string): Utterance {
  const fields = line.split(/\s+/);
  const id = ID.exec(fields[0]!)?.[1];
  const tokens = fields.slice(id ? 1 : 0).map((field): Token => {
    const groups = TOKEN.exec(field)?.groups;
    if (!groups) throw new InputError(`${quote(field)} is not of the form word/tag`);
    return { text: groups.word!, pos: groups.pos! };
  });
  if (tokens.length === 0) throw new InputError("the line has an id but no words");
  const text = joinTokens(tokens);
  return { ...(id && { id }), text, breaks: [], words: placeTokens(text, tokens) };
}

export const pku: Reader = {
  recognises({ text }) {
    const fields = text.split(/\s+/, 20);
    return !/#\d|:\/\//.test(text) && 2 * fields.filter((field) => TOKEN.test(field)).length > fields.length;
  },
  read: (lines) => readEach(lines, parseLine),
};
