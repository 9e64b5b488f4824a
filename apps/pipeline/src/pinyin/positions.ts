// Labels that point into the open text, so that the repository holds none of that text.
import { basename } from "node:path";
import { InputError } from "@yunlu/core";
import type { Entry, Labelled } from "@yunlu/reading/pinyin-training";

export const SENTENCE: RegExp = /[^。！？\r\n]+[。！？]?/g;

/**
 * The sentence around each item of the entries, with that one label. An item such as `laws:12:5` is a file's name
 * without .txt, a line and a column, both counted from 1, the column in UTF-16 units.
 */
export function sentencesAt(entries: readonly Entry[], texts: ReadonlyMap<string, string>): Labelled[] {
  const files = new Map([...texts].map(([file, text]) => [basename(file, ".txt"), { file, lines: text.split("\n") }]));
  return entries.flatMap(({ head, reading, items }) =>
    items.map((item) => {
      const [name = "", line, column] = item.split(":");
      const { file, lines } = files.get(name) ?? {};
      if (!lines) throw new InputError(`the position "${item}" names none of the pinyin models' text files`);
      const [passage = "", offset] = [lines[Number(line) - 1], Number(column) - 1];
      const sentence = [...passage.matchAll(SENTENCE)].findLast(({ index }) => index <= offset);
      if (!sentence || !passage.startsWith(head, offset))
        throw new InputError(`expected ${head} in column ${column}: this is not the text that was labelled`, {
          file,
          line: Number(line),
        });
      return { text: sentence[0], labels: new Map([[offset - sentence.index, reading]]) };
    }),
  );
}
