import { InputError, type Word } from "@yunlu/core";
import { quote } from "./format.ts";

export type Token = Omit<Word, "start">;

/** The text of a token list: tokens touch, except for two Latin words or numbers. */
export function joinTokens(tokens: readonly Token[]): string {
  const apart = (index: number): boolean =>
    /[A-Za-z\d]$/.test(tokens[index - 1]?.text ?? "") && /^[A-Za-z\d]/.test(tokens[index]!.text);
  return tokens.map(({ text }, index) => (apart(index) ? ` ${text}` : text)).join("");
}

/** Finds the tokens in the text, in order, with only white space between them. */
export function placeTokens(text: string, tokens: readonly Token[]): Word[] {
  let at = 0;
  const words = tokens.map((token, index): Word => {
    const word = token.text;
    while (!text.startsWith(word, at) && /\s/.test(text[at] ?? "")) at++;
    if (!text.startsWith(word, at)) {
      throw new InputError(`word ${index + 1} is ${quote(word)}, but the text continues with ${quote(text.slice(at))}`);
    }
    at += word.length;
    return { ...token, start: at - word.length };
  });
  if (text.slice(at).trim()) throw new InputError(`the words end before the text does, at ${quote(text.slice(at))}`);
  return words;
}

/** Refuses heads that do not form a tree. Words with no heads at all pass. */
export function checkTree(words: readonly Token[]): void {
  if (words.every(({ head }) => head === undefined)) return;
  words.forEach(({ head }, index) => {
    if (head === undefined) throw new InputError(`word ${index + 1} has no head, though others do`);
    if (head > words.length) throw new InputError(`word ${index + 1} has head ${head}, past the last word`);
  });
  words.forEach((_, index) => {
    for (let at = index + 1, steps = 0; at !== 0; at = words[at - 1]!.head!) {
      if (steps++ > words.length) throw new InputError(`the heads above word ${index + 1} form a cycle`);
    }
  });
}
