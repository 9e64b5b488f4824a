import type { Level } from "@yunlu/core";
import { isOpenGap, strongestBreak } from "./bonds.ts";
import { graphemeEnd } from "./graphemes.ts";
import { separatorAfter } from "./separators.ts";
import { standIn, syllables } from "./stand-ins.ts";
import { type Token, Tokens } from "./tokens.ts";
import { findWords, type WordList } from "./word-list.ts";

/** A token, and what the text allows in the gap after it, which is the only kind of place where a break can stand. */
export interface Unit extends Token {
  /** What a model sees in place of the token, if not itself; "" for a foreign word that shares that with the next. */
  readonly standIn: string | undefined;
  /** What a model sees of the punctuation after it. */
  readonly marks: string;
  readonly syllables: number;
  /** The text and the user allow the levels from `floor` to `ceiling` in the gap. */
  readonly floor: Level | 0;
  readonly ceiling: Level | 0;
}

/** A level that is asked for at an offset. */
export interface FixedMark {
  offset: number;
  level: Level | 0;
}

/** What is known of a text's breaks beyond its own signs, strongest first. All lists ascend. */
export interface Constraints {
  /** Exact levels, from the user's marks or the document's format. */
  fixed?: readonly FixedMark[];
  /** Words and spans with no break inside. */
  keep?: readonly WordList[];
  whole?: readonly { start: number; end: number }[];
  /** Least levels, such as those between the groups of a telephone number. */
  floors?: readonly FixedMark[];
  /** Greatest levels, such as those inside a group. They give way to punctuation. */
  ceilings?: readonly FixedMark[];
  /** Numbers that were spelled out. The gaps beside them allow what they would beside digits. */
  spelled?: readonly { start: number; end: number }[];
}

/** 1 at each offset inside something to keep together. */
function keptOffsets(text: string, { keep = [], whole = [] }: Constraints): Uint8Array | undefined {
  if (keep.length === 0 && whole.length === 0) return undefined;
  const kept = new Uint8Array(text.length + 1);
  for (const list of keep) findWords(text, list, (start, end) => kept.fill(1, start + 1, end));
  for (const { start, end } of whole) kept.fill(1, start + 1, end);
  return kept;
}

function isKept(kept: Uint8Array, from: number, to: number): boolean {
  for (let offset = from; offset <= to; offset++) if (!kept[offset]) return false;
  return true;
}

/** Reads ascending marks gap by gap. */
class MarkReader {
  readonly #marks: readonly FixedMark[];
  #next = 0;

  constructor(marks: readonly FixedMark[] = []) {
    this.#marks = marks;
  }

  get isEmpty(): boolean {
    return this.#marks.length === 0;
  }

  /** The highest level among the unread marks up to an offset, or -1. */
  upTo(offset: number): number {
    let level = -1;
    for (; this.#next < this.#marks.length && this.#marks[this.#next]!.offset <= offset; this.#next++)
      level = Math.max(level, this.#marks[this.#next]!.level);
    return level;
  }

  /** A mark inside a number or a foreign word parts it there: the user asked for that. */
  part(text: string, token: Token): Token {
    for (let mark = this.#next; mark < this.#marks.length && this.#marks[mark]!.offset < token.end; mark++) {
      const { offset, level } = this.#marks[mark]!;
      const head = level > 0 && offset > token.start && new Tokens(text.slice(token.start, offset)).from(0);
      if (head) return { ...token, end: graphemeEnd(text, token.start, token.start + head.end) };
    }
    return token;
  }
}

/** Gives the units of folded text one at a time, so that a long text needs no list of them. */
export class UnitReader {
  readonly #text: string;
  readonly #kept: Uint8Array | undefined;
  readonly #fixed: MarkReader;
  readonly #floors: MarkReader;
  readonly #ceilings: MarkReader;
  readonly #spelled: Record<"starts" | "ends", ReadonlySet<number>> | undefined;
  readonly #tokens: Tokens;
  /** False if anything but the text's own signs bears on its gaps. */
  readonly #isFree: boolean;
  /** The next token. A number stands for a common Han character at that offset, which then needs no object. */
  #token: Token | number | undefined;

  constructor(folded: string, constraints: Constraints = {}) {
    this.#text = folded;
    this.#kept = keptOffsets(folded, constraints);
    this.#fixed = new MarkReader(constraints.fixed);
    this.#floors = new MarkReader(constraints.floors);
    this.#ceilings = new MarkReader(constraints.ceilings);
    const { spelled = [] } = constraints;
    if (spelled.length > 0)
      this.#spelled = {
        starts: new Set(spelled.map(({ start }) => start)),
        ends: new Set(spelled.map(({ end }) => end)),
      };
    this.#isFree =
      !this.#kept && !this.#spelled && this.#fixed.isEmpty && this.#floors.isEmpty && this.#ceilings.isEmpty;
    this.#tokens = new Tokens(folded);
    const first = (this.#token = this.#tokens.from(0));
    // A mark before the first word follows nothing.
    this.#fixed.upTo(first?.start ?? 0);
  }

  next(): Unit | undefined {
    const token = this.#token;
    if (token === undefined) return undefined;
    const text = this.#text;
    const start = typeof token === "number" ? token : token.start;
    const end = start + 1;
    // Most gaps lie between two Han characters that nothing binds, and allow any level short of a sentence end.
    if (this.#isFree && isOpenGap(text, end)) {
      this.#token = end;
      return { kind: "han", start, end, standIn: undefined, marks: "", syllables: 1, floor: 0, ceiling: 3 };
    }
    return this.#unitOf(typeof token === "number" ? this.#tokens.from(token)! : this.#fixed.part(text, token));
  }

  #unitOf(token: Token): Unit {
    const text = this.#text;
    const next = (this.#token = this.#tokens.from(token.end));
    const beforeNumber = next !== undefined && this.#spelled?.starts.has(next.start) === true;
    const afterNumber = this.#spelled?.ends.has(token.end) === true;
    const separator = separatorAfter(text, token, next, beforeNumber !== afterNumber);
    let floor: number = separator.floor;
    let ceiling: number =
      separator.ceiling ?? (!next || floor === 4 ? 4 : floor > 1 ? 3 : strongestBreak(text, token, next));
    const shares = token.kind === "word" && next?.kind === "word" && floor === 1 && separator.marks === "";
    if (ceiling === 0) floor = 0;
    // No comma is added before digits, and spelling them out should not bring one.
    if (beforeNumber && separator.marks === "") ceiling = Math.max(floor, Math.min(ceiling, 2));
    if (next) {
      floor = Math.max(floor, this.#floors.upTo(next.start));
      const most = this.#ceilings.upTo(next.start);
      ceiling = Math.max(floor, most < 0 ? ceiling : Math.min(most, ceiling));
      if (this.#kept && isKept(this.#kept, token.end, next.start)) floor = ceiling = 0;
      // A #0 inside the token asks for what holds anyway, and says nothing of the gap.
      this.#fixed.upTo(token.end - 1);
      const written = this.#fixed.upTo(next.start);
      if (written >= 0) floor = ceiling = written;
    }
    return {
      kind: token.kind,
      start: token.start,
      end: token.end,
      standIn: shares ? "" : standIn(text, token),
      marks: separator.marks,
      syllables: syllables(text, token),
      floor: floor as Level | 0,
      ceiling: ceiling as Level | 0,
    };
  }
}

/** All the units of a short folded text. */
export function scanUnits(folded: string, constraints?: Constraints): Unit[] {
  const reader = new UnitReader(folded, constraints);
  const units: Unit[] = [];
  for (let unit; (unit = reader.next());) units.push(unit);
  return units;
}
