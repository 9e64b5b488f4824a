import type { Level } from "@yunlu/core";
import { inlineTagLength } from "./inline-tag.ts";
import type { Reading, Source } from "./source.ts";
import { formatOf, type Speech } from "./speech.ts";

/** For a clause of so many syllables, the level after each but the last: 2+3 and 2+2+3. */
const METRES: Record<number, (Level | 0)[]> = { 5: [0, 2, 0, 0], 7: [0, 1, 0, 2, 0, 0] };
const LONGEST_METRE = 7;
/** Signs that may stand inside a clause: the brackets of a title, and the numbers of notes. */
const WITHIN_CLAUSE = /[《》〈〉①-⒇]/;
/** So may a note's number or a reading in brackets: [1], (jìng). */
const NOTE = /^[[(（〔](?:\d+|[a-zɡɑ\u00e0-\u01dc]+[1-5]?)[\])）〕]$/;
const CLAUSE_END = /[^\p{L}\p{N}\p{M}《》〈〉]/u;
const LONGEST_CLAUSE = 1024;

function* characterAt(source: Source, offset: number): Reading<string> {
  const first = yield* source.peek(offset);
  return /[\ud800-\udbff]/.test(first) ? first + (yield* source.peek(offset + 1)) : first;
}

function* noteLength(source: Source, offset: number): Reading<number> {
  const opener = yield* source.peek(offset);
  if (!/[[(（〔]/.test(opener)) return 0;
  const note = opener + (yield* source.through(/[^\da-z\u00e0-\u0261]/, 8, offset + 1));
  return NOTE.test(note) ? note.length : 0;
}

/** Where each syllable of the clause ahead ends; none if it is too long for a metre or not all in Han characters. */
function* syllableEnds(source: Source): Reading<number[]> {
  const ends: number[] = [];
  for (let offset = 0, quoted = false; ends.length <= LONGEST_METRE && offset < LONGEST_CLAUSE;) {
    const character = yield* characterAt(source, offset);
    const silent = (yield* noteLength(source, offset)) || (yield* inlineTagLength(source, offset));
    offset += silent || character.length;
    if (silent || WITHIN_CLAUSE.test(character)) continue;
    if ((quoted ? /[”」]/ : /[“「]/).test(character)) {
      quoted = !quoted;
      continue;
    }
    if (character === "" || CLAUSE_END.test(character)) return ends;
    if (/\p{sc=Han}/u.test(character)) ends.push(offset);
    else if (/\p{M}/u.test(character) && ends.length > 0) ends[ends.length - 1] = offset;
    else break;
  }
  return [];
}

function* readClause(speech: Speech): Reading {
  const ends = yield* syllableEnds(speech.source);
  const levels = METRES[ends.length] ?? [];
  levels.forEach((level, index) => {
    speech.copy(ends[index]! - (ends[index - 1] ?? 0));
    speech.transcript.fix(level);
  });
  for (let tag = 1; tag > 0; speech.copy(tag)) {
    yield* speech.copyTo(CLAUSE_END);
    tag = yield* inlineTagLength(speech.source);
  }
}

function* readVerse(speech: Speech): Reading {
  const { source } = speech;
  for (let next; (next = yield* characterAt(source, 0));) {
    if (/[\n\r\u2028\u2029]/.test(next)) {
      speech.skip(1);
      speech.breakLine();
    } else if (/\s/.test(next)) {
      speech.skip(1);
      const parted = /\p{sc=Han}/u.test(speech.last) && /[\p{sc=Han}\s]/u.test(yield* characterAt(source, 0));
      speech.owe(parted ? "clause" : "space");
    } else if (CLAUSE_END.test(next)) speech.copy((yield* inlineTagLength(source)) || next.length);
    else yield* readClause(speech);
  }
}

/** Classical verse: a clause of five syllables breaks 2+3, and one of seven 2+2+3. */
export const verse = formatOf(readVerse);
