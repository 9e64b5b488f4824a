import type { Level, PerLevel } from "@yunlu/core";
import { strongestBreak } from "./bonds.ts";
import { graphemeEnd } from "./graphemes.ts";
import { separatorAfter } from "./separators.ts";
import { standIn, syllables } from "./stand-ins.ts";
import { nextToken, type Token } from "./tokens.ts";
import { findWords, type WordList } from "./word-list.ts";

/** A token and the gap after it, which is the only kind of place where a break can stand. */
export interface Unit extends Token {
  /** What the model sees of the token; "" for a foreign word that shares a stand-in with the next. */
  seen: string;
  /** What the model sees of the punctuation after it. */
  marks: string;
  syllables: number;
  /** The text and the user allow the levels from `floor` to `ceiling` in the gap. */
  floor: Level | 0;
  ceiling: Level | 0;
  /** The decision, and the model's evidence for it where it has any. */
  level: Level | 0;
  atLeast: PerLevel | undefined;
  predicted: { level: Level; probability?: number } | undefined;
}

/** A level that the user wrote at an offset. */
export interface FixedMark {
  offset: number;
  level: Level | 0;
}

export interface Constraints {
  keep: readonly WordList[];
  /** In ascending order of offset. */
  fixed: readonly FixedMark[];
}

/** 1 at each offset inside a word to keep together. */
function keptOffsets(text: string, lists: readonly WordList[]): Uint8Array | undefined {
  if (lists.length === 0) return undefined;
  const kept = new Uint8Array(text.length + 1);
  for (const list of lists) findWords(text, list, (start, end) => kept.fill(1, start + 1, end));
  return kept;
}

function unitOf(text: string, token: Token, next: Token | undefined): Unit {
  const { marks, floor } = separatorAfter(text, token, next);
  const strongest = !next || floor === 4 ? 4 : floor > 1 ? 3 : strongestBreak(text, token, next);
  const shares = token.kind === "word" && next?.kind === "word" && floor === 1 && marks === "";
  return {
    kind: token.kind,
    start: token.start,
    end: token.end,
    seen: shares ? "" : standIn(text, token),
    marks,
    syllables: syllables(text, token),
    floor: strongest === 0 ? 0 : floor,
    ceiling: strongest,
    level: 0,
    atLeast: undefined,
    predicted: undefined,
  };
}

/** The units of folded text, one at a time. The user's marks outrank kept words, which outrank the text's own signs. */
export function* scanUnits(text: string, { keep, fixed }: Constraints): Generator<Unit> {
  const kept = keptOffsets(text, keep);
  let mark = 0;
  for (let token = nextToken(text, 0); token;) {
    // A mark inside a number or a foreign word parts it there: the user asked for that.
    while (fixed[mark] && fixed[mark]!.offset <= token.start) mark++;
    token = partAtMark(text, token, fixed, mark);
    const next = nextToken(text, token.end);
    const unit = unitOf(text, token, next);
    if (next && kept?.subarray(token.end, next.start + 1).every(Boolean)) unit.floor = unit.ceiling = 0;
    let written = -1;
    for (; next && fixed[mark] && fixed[mark]!.offset <= next.start; mark++) {
      written = Math.max(written, fixed[mark]!.level);
    }
    if (written >= 0) unit.floor = unit.ceiling = written as Level | 0;
    yield unit;
    token = next;
  }
}

function partAtMark(text: string, token: Token, fixed: readonly FixedMark[], first: number): Token {
  for (let mark = first; fixed[mark] && fixed[mark]!.offset < token.end; mark++) {
    const { offset, level } = fixed[mark]!;
    if (level === 0) continue;
    const head = nextToken(text.slice(token.start, offset), 0);
    if (head) return { ...token, end: graphemeEnd(text, token.start, token.start + head.end) };
  }
  return token;
}

/** The text that a model sees for some units of one sentence, and the offset in it of each unit's gap. */
export function viewOf(units: readonly Unit[]): { text: string; gaps: number[] } {
  let text = "";
  const gaps = units.map(({ seen, marks }) => {
    const gap = text.length + seen.length;
    text += seen + marks;
    return seen ? gap : -1;
  });
  return { text, gaps };
}
