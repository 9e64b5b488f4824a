import { InputError, locate } from "@yunlu/core";
import { type Entry, type Line, quote, type Reader } from "./format.ts";
import { checkTree, joinTokens, placeTokens, type Token } from "./words.ts";

const isComment = ({ text }: Line): boolean => text.startsWith("#");
// Ranges (1-2) and empty nodes (1.1) restate or add to the words of the basic tree.
const isExtra = ({ text }: Line): boolean => /^\d+[-.]\d+\t/.test(text);

function parseToken(line: string, position: number): Token {
  const columns = line.split("\t");
  if (columns.length !== 10) throw new InputError(`expected 10 tab-separated columns, but found ${columns.length}`);
  const [index, text, , pos, , , head, relation] = columns;
  if (index !== String(position)) throw new InputError(`expected word ${position}, but found ${quote(index!)}`);
  if (!text || !pos) throw new InputError("the word or its tag is empty");
  if (head === "_") return { text, pos };
  if (!/^\d+$/.test(head!)) throw new InputError(`the head ${quote(head!)} is not a word number`);
  return { text, pos, head: Number(head), relation: relation! };
}

function parseSentence(lines: readonly Line[]): Entry {
  const comment = (key: string): string | undefined =>
    lines.map(({ text }) => new RegExp(`^#\\s*${key}\\s*=\\s*(.+)`).exec(text)?.[1]).find(Boolean);
  const rows = lines.filter((line) => !isComment(line) && !isExtra(line));
  const tokens = rows.map(({ text, number }, index) => locate({ line: number }, () => parseToken(text, index + 1)));
  const line = (rows[0] ?? lines[0]!).number;
  return locate({ line }, () => {
    if (tokens.length === 0) throw new InputError("the sentence has no words");
    checkTree(tokens);
    const id = comment("sent_id");
    // The words of a multiword token need not spell the stated text.
    const text = (lines.some(isExtra) ? undefined : comment("text")) ?? joinTokens(tokens);
    return { utterance: { ...(id && { id }), text, breaks: [], words: placeTokens(text, tokens) }, line };
  });
}

export const conllu: Reader = {
  recognises: (line) => (isComment(line) ? undefined : /^[\d.-]+(\t[^\t]*){6,}$/.test(line.text)),
  read(lines) {
    // Word 1 opens a sentence, so neither missing nor stray blank lines change anything.
    const sentences: Line[][] = [];
    let comments: Line[] = [];
    for (const line of lines) {
      if (isComment(line) || isExtra(line)) {
        (/^\d/.test(line.text) && !/^(1-|0\.)/.test(line.text) ? (sentences.at(-1) ?? comments) : comments).push(line);
        continue;
      }
      if (sentences.length === 0 || line.text.startsWith("1\t")) sentences.push([]);
      sentences.at(-1)!.push(...comments, line);
      comments = [];
    }
    if (comments.some(({ text }) => /^#\s*text\s*=/.test(text))) sentences.push(comments);
    return sentences.map(parseSentence);
  },
};
