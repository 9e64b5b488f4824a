/** A text made from the user's by dropping or rewriting characters, with the way back to the user's offsets. */
export interface MappedText {
  text: string;
  sourceLength: number;
  /**
   * Four numbers for each change, in order: its start and end in `text`, then its start and end in the source. What
   * lies between two changes is copied, so an unchanged text has none.
   */
  edits: readonly number[];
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
  let [low, high] = [0, edits.length / STRIDE];
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (edits[middle * STRIDE + field]! < bound) low = middle + 1;
    else high = middle;
  }
  return (low - 1) * STRIDE;
}

/** Where the source of the character before `offset` ends: the place of a mark, ahead of any dropped markup. */
export function sourceEnd({ edits }: MappedText, offset: number): number {
  const at = lastBelow(edits, START, offset);
  return at < 0 ? offset : edits[at + SOURCE_END]! + Math.max(0, offset - edits[at + END]!);
}

/** Where the source of the character at `offset` starts, past any dropped markup. */
export function sourceStart({ edits }: MappedText, offset: number): number {
  const at = lastBelow(edits, START, offset + 1);
  if (at < 0) return offset;
  const past = offset - edits[at + END]!;
  return past < 0 ? edits[at + SOURCE_START]! : edits[at + SOURCE_END]! + past;
}

/** Whether `offset` lies strictly inside a replacement, and so has no place of its own in the source. */
export function isRewritten({ edits }: MappedText, offset: number): boolean {
  const at = lastBelow(edits, START, offset);
  return at >= 0 && offset < edits[at + END]!;
}

/** The offset in `text` of an offset in the source. One inside a change goes to that change's end. */
export function textOffset({ edits }: MappedText, source: number): number {
  const at = lastBelow(edits, SOURCE_START, source);
  return at < 0 ? source : edits[at + END]! + Math.max(0, source - edits[at + SOURCE_END]!);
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
