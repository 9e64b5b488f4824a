// Reads what an outside teacher, such as a BERT, has written: JSON Lines of a sentence and the chances at its gaps.
import { gapOffsets, InputError, locate, validate } from "@yunlu/core";
import { type } from "arktype";
import { LEVELS } from "../engine.ts";
import { builtin } from "./node.ts";
import type { Lesson, Taught } from "./teaching.ts";
import { KNOWN_NAMES } from "./word-parts.ts";

const chance = type("0 <= number <= 1");
/** After each spoken character: the chances of #1 or higher, #2 or higher, and #3 or higher. */
const recordSchema = type({ text: "string", chances: type([chance, chance, chance]).array() });

function parse(line: string): typeof recordSchema.infer {
  try {
    return validate(recordSchema, JSON.parse(line), "invalid label");
  } catch (error) {
    throw error instanceof SyntaxError ? new InputError(`the line is not JSON: ${error.message}`) : error;
  }
}

function lessonOf(line: string): [Lesson, Float32Array] {
  const { text, chances } = parse(line);
  const offsets = gapOffsets(text);
  if (offsets.length !== chances.length || offsets.length === 0)
    throw new InputError(`the text has ${offsets.length} spoken characters, but chances for ${chances.length}`);
  const label = new Float32Array(LEVELS * (text.length + 1));
  chances.forEach(([word, phrase, intonation], gap) => {
    if (phrase > word || intonation > phrase)
      throw new InputError(`the chances after character ${gap + 1} rise; each is for its level or a higher one`);
    label.set([1 - word, word - phrase, phrase - intonation, intonation], LEVELS * offsets[gap]!);
  });
  return [{ text, named: KNOWN_NAMES.some((name) => text.includes(name)) }, label];
}

export async function readTeacherLabels(file: string): Promise<Taught> {
  const { readFile } = await builtin("fs/promises");
  const bytes = await readFile(file).catch((error: Error) => {
    throw new InputError(`cannot read the labels: ${error.message}`, { file });
  });
  const content = new TextDecoder().decode(bytes);
  const taught = content.split("\n").flatMap((line, index) => {
    const place = { file, line: index + 1 };
    if (line.includes("\ufffd")) throw new InputError("the labels must be in UTF-8", place);
    return line.trim() ? [locate(place, () => lessonOf(line))] : [];
  });
  if (taught.length === 0) throw new InputError("the file has no labels", { file });
  return { lessons: taught.map(([lesson]) => lesson), labels: taught.map(([, label]) => label) };
}
