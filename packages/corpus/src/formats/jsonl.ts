import { hasSpoken, InputError, normalizeBreaks, type Utterance, validate } from "@yunlu/core";
import { type } from "arktype";
import { readEach, type Reader } from "./format.ts";
import { checkTree, placeTokens } from "./words.ts";

const FORMAT_VERSION = 1;

const recordSchema = type({
  "version?": "number.integer >= 1",
  "id?": "string | number",
  text: "string",
  "pinyin?": "string",
  "syllables?": "unknown",
  "breaks?": type({ offset: "number.integer", level: "1 | 2 | 3 | 4", "probability?": "0 <= number <= 1" }).array(),
  "words?": type({
    text: "string > 0",
    pos: "string > 0",
    "start?": "number.integer",
    "head?": "number.integer >= 0",
    "relation?": "string",
    "accent?": "boolean",
  }).array(),
});

const syllablesSchema = type({ pinyin: "string" }).array().atLeastLength(1);

/** The pinyin of a prediction. Another program's key of the same name is ignored, as any unknown key is. */
const pinyinOf = (syllables: unknown): string | undefined =>
  syllablesSchema.allows(syllables) ? syllables.map(({ pinyin }) => pinyin).join(" ") : undefined;

function parseJson(line: string): unknown {
  if (line.startsWith("[") || line === "{")
    throw new InputError("expected one whole JSON object on each line, not an array or indented JSON");
  try {
    return JSON.parse(line);
  } catch (error) {
    throw new InputError(`the line is not JSON: ${(error as Error).message}`);
  }
}

function parseLine(line: string): Utterance {
  const value = parseJson(line);
  // Checked first, because a newer record may fail the schema for no fault of its own.
  const version = (value as { version?: unknown } | null)?.version;
  if (typeof version === "number" && version > FORMAT_VERSION) {
    throw new InputError(`the record has format version ${version}, newer than this release reads; upgrade yunlu`);
  }
  const record = validate(recordSchema, value, "invalid record");
  const { id, text, pinyin = pinyinOf(record.syllables), breaks = [], words: tokens } = record;
  for (const { offset } of breaks) {
    if (offset > text.length)
      throw new InputError(`a break at ${offset} is past the end of the text, which has ${text.length} UTF-16 units`);
    if (offset < 0 || !hasSpoken(text.slice(0, offset)))
      throw new InputError(`the break at ${offset} has no spoken text before it`);
    if (text.codePointAt(offset - 1)! > 0xffff)
      throw new InputError(`the break at ${offset} is inside a character; offsets count UTF-16 units`);
  }
  const words = tokens && placeTokens(text, tokens);
  const moved = words?.findIndex(({ start }, index) => start !== (tokens![index]!.start ?? start)) ?? -1;
  if (moved >= 0)
    throw new InputError(`word ${moved + 1} starts at ${words![moved]!.start}, which differs from its "start"`);
  if (words) checkTree(words);
  return {
    ...(id !== undefined && { id: String(id) }),
    text,
    breaks: normalizeBreaks({ text, breaks }),
    ...(pinyin !== undefined && { pinyin }),
    ...(words && { words }),
  };
}

export const jsonl: Reader = {
  // Other layouts of JSON count too, so that they are refused instead of being read as plain text.
  recognises: ({ text }) => /^(?:\[\s*)?\{\s*["}]|^"[^"]+"\s*:|^[[\]{}]+,?$/.test(text),
  read: (lines) => readEach(lines, parseLine),
};

export function writeJsonl({ id, text, breaks, pinyin, words }: Utterance): string {
  const stored = breaks.map(({ offset, level, probability }) => ({ offset, level, probability }));
  return JSON.stringify({ id, text, breaks: stored, pinyin, words });
}
