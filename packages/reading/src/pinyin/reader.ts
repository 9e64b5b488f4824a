// text → units → words → the user's readings → polyphones → light tones → sandhi → syllables
import { InputError, locate, openModel } from "@yunlu/core";
import { NEUTRAL, toneOf, withErhua, withTone } from "../readings/syllables.ts";
import { compileReadings, type Readings, type WordReadings } from "../readings/word-readings.ts";
import { Features, takeScore } from "./features.ts";
import { Grammar } from "./grammar.ts";
import { describeLightness, mayBeLight } from "./light-tones.ts";
import { BY_RULE, BY_USER, LATIN, Line, MARGIN, markBreaks, RARE, scan, type Span, unitAt } from "./line.ts";
import { candidateMask, describeReading } from "./polyphones.ts";
import { applySandhi } from "./sandhi.ts";
import { MODEL_NAME, type Tables, viewTables } from "./tables.ts";
import { type GivenReading, UserReadings } from "./user-readings.ts";
import { findWords } from "./words.ts";

/** One syllable; or a foreign word, a number in digits or an unknown character, which then stands for itself. */
export interface Syllable {
  /** UTF-16 offsets. A syllable with erhua covers its 儿 too. */
  start: number;
  end: number;
  /** With a tone digit, as spoken. */
  pinyin: string;
  /** The reading before sandhi, and before a tone is lost: fu2 in 衣服. Particles such as 的 have none to lose. */
  citation: string;
}

/** All offsets count in the text that is read. */
export interface ReadOptions {
  /** The text's prosodic breaks. Without them, sandhi goes by words and punctuation. */
  breaks?: readonly { offset: number; level: number }[] | undefined;
  /** The offsets of each 一 that is a digit or an ordinal, and so keeps its first tone. */
  plainOnes?: readonly number[] | undefined;
  /** The user's pinyin for words. `compileReadings` spares each call the checking. */
  readings?: Readings | WordReadings | undefined;
  /** The user's pinyin for stretches of this text. It takes precedence over `readings`. */
  given?: readonly GivenReading[] | undefined;
  /** Stretches that are not read, such as tags. */
  skip?: readonly Span[] | undefined;
  /**
   * Called, in order, for each syllable that a speech engine may not choose by itself: one from `readings` or `given`,
   * or a polyphone whose reading is not its commonest and of which the model is sure.
   */
  onNotable?: ((syllable: Syllable, why: "user" | "uncommon") => void) | undefined;
}

export interface PinyinReader {
  read(text: string, options?: ReadOptions): Syllable[];
}

/** A longer text gets arrays of its own, which are not kept. */
const KEPT_CAPACITY = 4096;
/** The model is sure of a reading that leads the next by this much, in log-odds. */
const SURE_MARGIN = 4;

class Reader implements PinyinReader {
  private readonly tables: Tables;
  private readonly grammar: Grammar;
  private readonly user: UserReadings;
  private readonly features = new Features();
  private readonly line = new Line(KEPT_CAPACITY);

  constructor(tables: Tables) {
    this.tables = tables;
    this.grammar = new Grammar(tables);
    this.user = new UserReadings(tables);
  }

  read(text: string, { breaks, plainOnes = [], readings, given = [], skip, onNotable }: ReadOptions = {}): Syllable[] {
    if (typeof text !== "string") throw new InputError(`the text must be a string, not ${typeof text}`);
    const { tables, grammar, features } = this;
    const line = text.length <= KEPT_CAPACITY ? this.line : new Line(text.length);
    scan(
      tables,
      line,
      text,
      skip?.toSorted((a, b) => a.start - b.start),
    );
    if (breaks) markBreaks(line, breaks);
    findWords(tables, line);

    for (const offset of plainOnes) {
      const at = unitAt(line, offset);
      if (line.symbols[at] !== grammar.yi) continue;
      line.readings[at] = "yi1";
      line.fixed[at] = BY_RULE;
    }
    if (readings !== undefined) this.user.applyWords(line, compileReadings(readings));
    for (const reading of given) this.user.applyGiven(line, reading);

    for (let at = MARGIN; at < line.end; at++) {
      if (line.fixed[at] || line.entries[at] === 0) continue;
      if (repeatsVerb(grammar, line, at)) {
        line.readings[at] = line.readings[at - 2]!;
        line.uncommon[at] = line.uncommon[at - 2]!;
      } else line.readings[at] = this.choose(line, at);
      if (toneOf(line.readings[at]!) === NEUTRAL || !mayBeLight(grammar, line, at)) continue;
      if (line.symbols[at] === grammar.er && !canTakeErhua(grammar, line, at - 1)) continue;
      line.light[at] = Number(describeLightness(grammar, line, at, features) + takeScore(tables, features) > 0);
    }
    applySandhi(grammar, line, features, (_at, score) => score + takeScore(tables, features) > 0);
    return syllablesOf(grammar, line, onNotable);
  }

  /** The unit's reading. Also sets `line.uncommon`. */
  private choose(line: Line, at: number): string {
    const { tables, features } = this;
    if (line.symbols[at] === RARE) return tables.syllables[line.entries[at]! - 1]!;
    const first = tables.firstCandidates[line.symbols[at]!]!;
    const readingOf = (candidate: number): string => tables.syllables[tables.candidates[first + candidate]!]!;
    const mask = candidateMask(tables, line, at);
    let best = 31 - Math.clz32(mask);
    if (mask !== 1 << best) {
      let [bestScore, secondScore] = [-Infinity, -Infinity];
      for (let candidate = 0; mask >> candidate; candidate++) {
        if (!((mask >> candidate) & 1)) continue;
        const score = describeReading(tables, line, at, candidate, features) + takeScore(tables, features);
        secondScore = Math.max(secondScore, Math.min(score, bestScore));
        if (score <= bestScore) continue;
        best = candidate;
        bestScore = score;
      }
      const commonest = readingOf(31 - Math.clz32(mask & -mask));
      const isUsual = readingOf(best) === commonest || readingOf(best) === withTone(commonest, NEUTRAL);
      line.uncommon[at] = Number(!isUsual && bestScore - secondScore >= SURE_MARGIN);
    }
    return readingOf(best);
  }
}

/** The second half of 磨一磨 or 数了数, which is read as the first was. */
function repeatsVerb(grammar: Grammar, line: Line, at: number): boolean {
  const { entries, listed } = line;
  if (entries[at] !== entries[at - 2] || listed[at] || listed[at - 2] || line.fixed[at - 2]) return false;
  return grammar.follows(line, at, "insideDoubledVerb");
}

function canTakeErhua({ er }: Grammar, line: Line, at: number): boolean {
  return line.readings[at] !== "" && line.symbols[at] !== er && line.ends[at] === line.starts[at + 1];
}

function syllablesOf({ er }: Grammar, line: Line, onNotable: ReadOptions["onNotable"]): Syllable[] {
  const syllables: Syllable[] = [];
  const notable: [Syllable, "user" | "uncommon"][] = [];
  for (let at = MARGIN; at < line.end; at++) {
    const symbol = line.symbols[at]!;
    if (symbol < LATIN) continue;
    const start = line.starts[at]!;
    let citation = line.readings[at] || line.text.slice(start, line.ends[at]);
    let pinyin = citation;
    const why = line.fixed[at] === BY_USER ? "user" : line.uncommon[at] ? "uncommon" : undefined;
    if (line.readings[at]) {
      if (line.tones[at] !== toneOf(citation)) pinyin = withTone(citation, line.tones[at]!);
      if (line.symbols[at + 1] === er && line.light[at + 1]) {
        [pinyin, citation] = [withErhua(pinyin), withErhua(citation)];
        at++;
      }
    }
    syllables.push({ start, end: line.ends[at]!, pinyin, citation });
    if (why && onNotable) notable.push([syllables.at(-1)!, why]);
  }
  // Only now, since a callback that reads another text overwrites the line.
  for (const [syllable, why] of notable) onNotable!(syllable, why);
  return syllables;
}

/** Opens the bytes of a pinyin model file. `file` names it in errors. */
export function openPinyin(bytes: Uint8Array, file?: string): PinyinReader {
  const { card, payload } = openModel(bytes, file);
  if (card.name !== MODEL_NAME) throw new InputError(`this is a "${card.name}" model, not a pinyin model`, { file });
  return new Reader(locate({ file }, () => viewTables(payload)));
}
