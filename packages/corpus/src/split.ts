import { InputError, seededRandom, shuffled, spokenText, type Utterance } from "@yunlu/core";

export interface Split<T> {
  train: T[];
  dev: T[];
  test: T[];
}

export interface SplitOptions {
  /** Default 1. */
  seed?: number;
  /** Shares of the corpus. Default 0.1 each. */
  dev?: number;
  test?: number;
}

/** A seeded split. Texts that are equal but for punctuation fall on one side, and each side keeps the corpus's order. */
export function splitCorpus<T extends { text: string }>(items: readonly T[], options: SplitOptions = {}): Split<T> {
  const { seed = 1, dev = 0.1, test = 0.1 } = options;
  if (!(dev >= 0 && test >= 0 && dev + test < 1))
    throw new InputError(`the proportions for dev (${dev}) and test (${test}) must leave some training data`);
  const keys = items.map(({ text }) => spokenText(text));
  const sizes = new Map<string, number>();
  for (const key of keys) sizes.set(key, (sizes.get(key) ?? 0) + 1);

  const wanted = { test: Math.round(test * items.length), dev: Math.round(dev * items.length) };
  const sides = new Map<string, keyof Split<T>>();
  // Sorted first, so that the order of the file does not change the split.
  for (const key of shuffled([...sizes.keys()].sort(), seededRandom(seed))) {
    const side = wanted.test > 0 ? "test" : wanted.dev > 0 ? "dev" : "train";
    if (side !== "train") wanted[side] -= sizes.get(key)!;
    sides.set(key, side);
  }
  const split: Split<T> = { train: [], dev: [], test: [] };
  items.forEach((item, index) => split[sides.get(keys[index]!)!].push(item));
  return split;
}

/**
 * A published split. An utterance whose text a later side also has (train, then dev, then test) goes to `repeated`,
 * so that test stays as published and nothing in it has been seen.
 */
export function splitByIds<T extends Utterance>(
  utterances: readonly T[],
  ids: { dev: readonly string[]; test: readonly string[] },
): Split<T> & { repeated: T[] } {
  const [devIds, testIds] = [new Set(ids.dev), new Set(ids.test)];
  const both = ids.dev.find((id) => testIds.has(id));
  if (both) throw new InputError(`the id ${both} is listed for both dev and test`);
  const textsOf = (listed: Set<string>): Set<string> =>
    new Set(utterances.filter(({ id }) => listed.has(id ?? "")).map(({ text }) => spokenText(text)));
  const [devTexts, testTexts] = [textsOf(devIds), textsOf(testIds)];

  const split: Split<T> & { repeated: T[] } = { train: [], dev: [], test: [], repeated: [] };
  for (const utterance of utterances) {
    const [id, text] = [utterance.id ?? "", spokenText(utterance.text)];
    if (testIds.has(id)) split.test.push(utterance);
    else if (testTexts.has(text)) split.repeated.push(utterance);
    else if (devIds.has(id)) split.dev.push(utterance);
    else split[devTexts.has(text) ? "repeated" : "train"].push(utterance);
  }
  return split;
}
