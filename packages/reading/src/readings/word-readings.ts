// The user's own pinyin for words, as an object or as a file.
import { InputError, isHan, locate } from "@yunlu/core";
import { parsePhoneme } from "./spelling.ts";

/** Words and their pinyin with tone digits or marks, such as `{ 单于: "chan2 yu2" }`. */
export type Readings = Readonly<Record<string, string>>;

/** Readings that have been checked. */
export class WordReadings {
  /** Each word's syllables, one for each character. */
  readonly words: ReadonlyMap<string, readonly string[]>;
  /** Readings that hold where these have nothing to say. */
  readonly base: WordReadings | undefined;

  constructor(words: ReadonlyMap<string, readonly string[]>, base?: WordReadings) {
    this.words = words;
    this.base = base;
  }
}

function parseEntry(word: string, pinyin: unknown): string[] {
  if (word === "" || ![...word].every((character) => isHan(character)))
    throw new InputError(`a word with a reading must be all Han characters, and "${word}" is not`);
  if (typeof pinyin !== "string") throw new InputError(`the reading of ${word} must be a string of pinyin`);
  return parsePhoneme(pinyin, word);
}

/** Checks readings once, for use in many calls. They take precedence over those of `base`. */
export function compileReadings(readings: Readings | WordReadings, base?: WordReadings): WordReadings {
  if (readings instanceof WordReadings)
    return base
      ? new WordReadings(readings.words, readings.base ? compileReadings(readings.base, base) : base)
      : readings;
  if (Object.prototype.toString.call(readings) !== "[object Object]")
    throw new InputError('readings must be an object of words and their pinyin, such as { 单于: "chan2 yu2" }');
  return new WordReadings(
    new Map(Object.entries(readings).map(([word, pinyin]) => [word, parseEntry(word, pinyin)])),
    base,
  );
}

/**
 * Reads a word and its pinyin from each line, with spaces, a colon, a comma or = between them. A # starts a comment.
 * `file` names the text in errors.
 */
export function parseReadingsFile(text: string, file?: string): Readings {
  const entries = new Map<string, { pinyin: string; said: string; line: number }>();
  text.split(/\r\n|[\n\r\u0085\u2028\u2029]/).forEach((written, index) => {
    const entry = written.split("#", 1)[0]!.trim();
    if (!entry) return;
    const line = index + 1;
    locate({ file, line }, () => {
      const [, word = "", pinyin = ""] = /^([^\s:：=,，]*)[\s:：=,，]*(.*)$/.exec(entry)!;
      if (!pinyin)
        throw new InputError(`expected a word and its pinyin, such as "单于 chan2 yu2", but found "${entry}"`);
      const said = parseEntry(word, pinyin).join(" ");
      const earlier = entries.get(word);
      if (earlier && earlier.said !== said) throw new InputError(`${word} has another reading on line ${earlier.line}`);
      entries.set(word, earlier ?? { pinyin, said, line });
    });
  });
  return Object.fromEntries([...entries].map(([word, { pinyin }]) => [word, pinyin]));
}
