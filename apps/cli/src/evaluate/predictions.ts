import { InputError, type MarkedText, spokenText, type Utterance } from "@yunlu/core";
import { parseCorpusFile } from "@yunlu/corpus";
import type { Corpus } from "../corpora.ts";

/** What a model or another program made of the gold's utterances, in their order. */
export interface Predictions {
  breaks?: readonly MarkedText[] | undefined;
  /** Spaced syllables. */
  pinyin?: readonly string[] | undefined;
  format?: Corpus["format"];
}

function select({ name, format, utterances, lines }: Corpus, ids: ReadonlySet<string>): Corpus {
  const listed = (_: unknown, index: number): boolean => ids.has(utterances[index]!.id ?? "");
  return { name, format, utterances: utterances.filter(listed), lines: lines.filter(listed) };
}

export function selectGold(gold: Corpus, ids: ReadonlySet<string>, file: string): Corpus {
  if (ids.size === 0) throw new InputError("the list of ids is empty", { file });
  const known = new Set(gold.utterances.map(({ id }) => id));
  const missing = [...ids].find((id) => !known.has(id));
  if (missing !== undefined) throw new InputError(`${gold.name} has no utterance with the id "${missing}"`, { file });
  return select(gold, ids);
}

/** The JSON that `predict` writes for a file list has the whole line as its text, id and all. */
function withoutId(utterance: Utterance): Utterance {
  const { id, text, breaks, ...rest } = utterance;
  if (!id || !text.startsWith(id) || !/[\t| ,;]/.test(text[id.length] ?? "")) return utterance;
  const shift = id.length + 1;
  return {
    ...rest,
    id,
    text: text.slice(shift),
    breaks: breaks.map((found) => ({ ...found, offset: found.offset - shift })),
  };
}

const excerpt = (text: string): string => (text.length > 40 ? `${[...text].slice(0, 36).join("")}…` : text);

/** Names the first place where the two files part, which is more use than their lengths. */
function checkAligned(gold: Corpus, predicted: Corpus): void {
  predicted.utterances.slice(0, gold.utterances.length).forEach(({ text }, index) => {
    const wanted = gold.utterances[index]!.text;
    if (spokenText(text) === spokenText(wanted)) return;
    const where = gold.lines[index] ? `${gold.name}:${gold.lines[index]}` : gold.name;
    const place = { file: predicted.name, line: predicted.lines[index] };
    throw new InputError(`the text "${excerpt(text)}" differs from "${excerpt(wanted)}" at ${where}`, place);
  });
  const [want, got] = [gold.utterances.length, predicted.utterances.length];
  if (want !== got)
    throw new InputError(`it has ${got} utterance${got === 1 ? "" : "s"}, but ${gold.name} has ${want}`, {
      file: predicted.name,
    });
}

/** Lines of syllables alone. They are matched by id if they start with the gold's, and else by their order. */
function readSyllables(text: string, name: string, gold: Corpus): string[] {
  const lines = text.split("\n").flatMap((line) => (line.trim() ? [line.replace(/#[1-4]/g, " ").trim()] : []));
  const byId = new Map(lines.map((line) => [/^[^\s|]*/.exec(line)![0], line.replace(/^[^\s|]*\|?/, "")]));
  if (gold.utterances.some(({ id }) => id && byId.has(id)))
    return gold.utterances.map(({ id }) => byId.get(id ?? "") ?? "");
  if (lines.length === gold.utterances.length) return lines;
  const reason = `it has ${lines.length} lines of pinyin without ids, but ${gold.name} has ${gold.utterances.length} utterances`;
  throw new InputError(reason, { file: name });
}

/** Reads a file of predictions, and checks it against the gold. */
export function readPredictions(text: string, name: string, gold: Corpus, ids?: ReadonlySet<string>): Predictions {
  const isSyllables =
    !/[\p{sc=Han}{]/u.test(text) && /\b[a-z]+[1-5](?:\s|$)/.test(text) && gold.utterances.some(({ pinyin }) => pinyin);
  if (isSyllables) return { pinyin: readSyllables(text, name, gold) };
  const file = parseCorpusFile(text, { file: name });
  const read = { ...file, name, utterances: file.utterances.map(withoutId) };
  const chosen = ids && read.utterances.some(({ id }) => id) ? select(read, ids) : read;
  checkAligned(gold, chosen);
  const { utterances, format } = chosen;
  const pinyin = utterances.some((one) => one.pinyin) ? utterances.map((one) => one.pinyin ?? "") : undefined;
  const isPinyinAlone = pinyin && utterances.every(({ breaks }) => breaks.length === 0);
  return { breaks: isPinyinAlone ? undefined : utterances, pinyin, format };
}
