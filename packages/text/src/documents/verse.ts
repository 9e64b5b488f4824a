import { isHan, type Level } from "@yunlu/core";
import { formatOf } from "./format.ts";
import { inlineTagLength } from "./inline-tag.ts";
import type { Reading, Source } from "./source.ts";
import type { Speech } from "./speech.ts";

/** For a clause of so many syllables, the level after each but the last: 2+2, 2+3 and 2+2+3. */
const METRES: Record<number, (Level | 0)[]> = { 4: [0, 1, 0], 5: [0, 2, 0, 0], 7: [0, 1, 0, 2, 0, 0] };
const LONGEST_METRE = 7;
/** The brackets of a title may stand inside a clause. */
const WITHIN_CLAUSE = /[《》〈〉]/;
/** So may a reading in brackets, and the call of a note, which is silent: (jìng), [1], ②. */
const READING = /^[(（][a-zɡɑ\u00e0-\u01dc ]+[1-5]?[)）]$/;
const NOTE_CALL = /^[[(（〔【]\d{1,3}[\])）〕】]$/;
const CLAUSE_END = /[^\p{L}\p{N}\p{M}《》〈〉]/u;
const LONGEST_CLAUSE = 1024;

function* bracketsLength(source: Source, offset: number, form: RegExp): Reading<number> {
  const opener = yield* source.peek(offset);
  if (!/[[(（〔【]/.test(opener)) return 0;
  const text = opener + (yield* source.through(/[^\da-z \u00e0-\u0261]/, 24, offset + 1));
  return form.test(text) ? text.length : 0;
}

function* noteCallLength(source: Source, offset: number): Reading<number> {
  return /[①-⒇]/.test(yield* source.peek(offset)) ? 1 : yield* bracketsLength(source, offset, NOTE_CALL);
}

function* uncountedLength(source: Source, offset: number): Reading<number> {
  return (
    (yield* noteCallLength(source, offset)) ||
    (yield* bracketsLength(source, offset, READING)) ||
    (yield* inlineTagLength(source, offset))
  );
}

/** Where each syllable of the clause ahead ends; none if it is too long for a metre or not all in Han characters. */
function* syllableEnds(source: Source): Reading<number[]> {
  const ends: number[] = [];
  for (let offset = 0, quoted = false; ends.length <= LONGEST_METRE && offset < LONGEST_CLAUSE;) {
    const character = yield* source.character(offset);
    const uncounted = isHan(character) ? 0 : yield* uncountedLength(source, offset);
    offset += uncounted || character.length;
    if (uncounted || WITHIN_CLAUSE.test(character)) continue;
    if ((quoted ? /[”」]/ : /[“「]/).test(character)) {
      quoted = !quoted;
      continue;
    }
    if (character === "" || CLAUSE_END.test(character)) return ends;
    if (isHan(character)) ends.push(offset);
    else if (/\p{M}/u.test(character) && ends.length > 0) ends[ends.length - 1] = offset;
    else break;
  }
  return [];
}

/** Reads one character, note call or inline tag. A number that starts a line is no call: it numbers a stanza. */
function* readSign(speech: Speech): Reading {
  const { source } = speech;
  if (isHan(yield* source.peek())) return speech.copy(1);
  const call = speech.last === "" ? 0 : yield* noteCallLength(source, 0);
  if (call > 0) speech.skip(call);
  else speech.copy((yield* inlineTagLength(source)) || (yield* source.character()).length);
}

function* goesOn(source: Source): Reading<boolean> {
  const next = yield* source.character();
  if (!CLAUSE_END.test(next)) return next !== "";
  return ((yield* noteCallLength(source, 0)) || (yield* inlineTagLength(source))) > 0;
}

function* readClause(speech: Speech): Reading {
  const { source } = speech;
  const start = source.position;
  const ends = yield* syllableEnds(source);
  for (const [index, level] of (METRES[ends.length] ?? []).entries()) {
    while (source.position < start + ends[index]!) yield* readSign(speech);
    speech.transcript.fix(level);
  }
  // The last syllable of a metre may lie beyond a quote or a reading.
  while (source.position < start + (ends.at(-1) ?? 0) || (yield* goesOn(source))) yield* readSign(speech);
}

function* readVerse(speech: Speech): Reading {
  const { source } = speech;
  for (let next; (next = yield* source.character());) {
    if (/[\n\r\u2028\u2029]/.test(next)) {
      speech.skip(1);
      speech.breakLine();
    } else if (/\s/.test(next)) {
      speech.skip(1);
      const parted = isHan(speech.last) && /[\p{sc=Han}\s]/u.test(yield* source.character());
      speech.owe(parted ? "clause" : "space");
    } else if (!CLAUSE_END.test(next)) yield* readClause(speech);
    else if (!(yield* speech.filter())) yield* readSign(speech);
  }
}

/** Classical verse: a clause of four syllables breaks 2+2, one of five 2+3, and one of seven 2+2+3. */
export const verse = formatOf(readVerse);
