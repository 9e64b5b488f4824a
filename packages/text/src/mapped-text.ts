import { bisect } from "@yunlu/core";

/**
 * A text made from the user's by dropping or rewriting characters, with the way back to the user's offsets.
 * The type parameters name the kinds of offset in `text` and in the source, for a caller that tells them apart.
 */
export interface MappedText<Own extends number = number, Source extends number = number> {
  text: string;
  sourceLength: number;
  /**
   * Four numbers for each change, in order: its start and end in `text`, then its start and end in the source. What
   * lies between two changes is copied, so an unchanged text has none.
   */
  edits: readonly number[];
  /** Never set: it only carries the type parameters. */
  readonly offsetKinds?: [Own, Source];
}

/** `text` takes the place of `start` to `end`. Either side may be empty. */
export interface Replacement {
  start: number;
  end: number;
  text: string;
}

const [START, END, SOURCE_START, SOURCE_END, STRIDE] = [0, 1, 2, 3, 4];

/** A text that is its own source. */
export function unmapped(text: string): MappedText {
  return { text, sourceLength: text.length, edits: [] };
}

/** The index in `edits` of the last change whose `field` is below `bound`, or a negative number. */
function lastBelow(edits: readonly number[], field: number, bound: number): number {
  if (edits.length === 0) return -STRIDE;
  return (bisect(0, edits.length / STRIDE, (index) => edits[index * STRIDE + field]! >= bound) - 1) * STRIDE;
}

/** Where the source of the character before `offset` ends: the place of a mark, ahead of any dropped markup. */
export function sourceEnd<Own extends number, Source extends number>(
  { edits }: MappedText<Own, Source>,
  offset: NoInfer<Own>,
): Source {
  const at = lastBelow(edits, START, offset);
  return (at < 0 ? offset : edits[at + SOURCE_END]! + Math.max(0, offset - edits[at + END]!)) as Source;
}

/** Where the source of the character at `offset` starts, past any dropped markup. */
export function sourceStart<Own extends number, Source extends number>(
  { edits }: MappedText<Own, Source>,
  offset: NoInfer<Own>,
): Source {
  const at = lastBelow(edits, START, offset + 1);
  if (at < 0) return offset as number as Source;
  const past = offset - edits[at + END]!;
  return (past < 0 ? edits[at + SOURCE_START]! : edits[at + SOURCE_END]! + past) as Source;
}

/** Whether `offset` lies strictly inside a replacement, and so has no place of its own in the source. */
export function isRewritten<Own extends number>({ edits }: MappedText<Own>, offset: NoInfer<Own>): boolean {
  const at = lastBelow(edits, START, offset);
  return at >= 0 && offset < edits[at + END]!;
}

/** The offset in `text` of an offset in the source. One inside a change goes to that change's end. */
export function textOffset<Own extends number, Source extends number>(
  { edits }: MappedText<Own, Source>,
  source: NoInfer<Source>,
): Own {
  const at = lastBelow(edits, SOURCE_START, source);
  return (at < 0 ? source : edits[at + END]! + Math.max(0, source - edits[at + SOURCE_END]!)) as Own;
}

/** Applies replacements, which are in order and do not overlap. The result maps back to the source of `base`. */
export function rewrite(base: MappedText, replacements: readonly Replacement[]): MappedText {
  if (replacements.length === 0) return base;
  const old = base.edits;
  const edits: number[] = [];
  let text = "";
  let [copied, at] = [0, 0];
  /** What to add to an offset in the copied part of `base.text` for its offset in the result, and in the source. */
  let [shift, toSource] = [0, 0];
  const keepOld = (): void => {
    edits.push(old[at]! + shift, old[at + END]! + shift, old[at + SOURCE_START]!, old[at + SOURCE_END]!);
    toSource = old[at + SOURCE_END]! - old[at + END]!;
    at += STRIDE;
  };
  for (let next = 0; next < replacements.length;) {
    let { start, end } = replacements[next]!;
    while (at < old.length && old[at + END]! <= start) keepOld();
    const entersOld = at < old.length && old[at]! < start;
    const from = entersOld ? old[at + SOURCE_START]! : start + toSource;
    if (entersOld) start = old[at]!;
    const resultStart = start + shift;
    // Changes that overlap, old or new, become one.
    do {
      const replacement = replacements[next++]!;
      text += base.text.slice(copied, replacement.start) + replacement.text;
      shift += replacement.text.length - (replacement.end - replacement.start);
      copied = replacement.end;
      end = Math.max(end, copied);
      for (; at < old.length && old[at]! < copied; at += STRIDE) {
        end = Math.max(end, old[at + END]!);
        toSource = old[at + SOURCE_END]! - old[at + END]!;
      }
    } while (next < replacements.length && replacements[next]!.start < end);
    edits.push(resultStart, end + shift, from, end + toSource);
  }
  while (at < old.length) keepOld();
  return { text: text + base.text.slice(copied), sourceLength: base.sourceLength, edits };
}

/** The replacements that made a text from its source, each with its `offset` in the text. */
export function changesOf({ text, edits }: MappedText): (Replacement & { offset: number })[] {
  const changes: ReturnType<typeof changesOf> = [];
  for (let at = 0; at < edits.length; at += STRIDE) {
    const [offset, start, end] = [edits[at]!, edits[at + SOURCE_START]!, edits[at + SOURCE_END]!];
    changes.push({ start, end, text: text.slice(offset, edits[at + END]), offset });
  }
  return changes;
}

/** The text of `second`, whose source is the text of `first`, with one map back to the source of `first`. */
export function compose(first: MappedText, second: MappedText): MappedText {
  const { edits } = first.edits.length === 0 ? second : rewrite(first, changesOf(second));
  return { text: second.text, sourceLength: first.sourceLength, edits };
}

/** The texts of neighbouring stretches of one source, as one. */
export function joinMapped(parts: readonly MappedText[]): MappedText {
  const edits: number[] = [];
  let [text, sourceLength] = ["", 0];
  for (const part of parts) {
    part.edits.forEach((offset, index) => edits.push(offset + (index % STRIDE <= END ? text.length : sourceLength)));
    text += part.text;
    sourceLength += part.sourceLength;
  }
  return { text, sourceLength, edits };
}
