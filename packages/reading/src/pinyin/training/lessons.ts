// Turns texts with known readings into examples of each choice that the reader makes.
import { lettersOf, NEUTRAL, toneOf } from "../../readings/syllables.ts";
import { Features } from "../features.ts";
import { Grammar } from "../grammar.ts";
import { describeLightness, mayBeLight } from "../light-tones.ts";
import { FIRST_HAN, Line, MARGIN, markBreaks, RARE, scan, unitAt } from "../line.ts";
import { candidateMask, describeNeighbours, describeReading } from "../polyphones.ts";
import { applySandhi } from "../sandhi.ts";
import { type Dictionary, LIGHT, listedCandidate, listedLightness } from "../tables.ts";
import { findWords } from "../words.ts";
import { Examples } from "./examples.ts";
import type { Labelled, Transcribed } from "./sources.ts";

export class Lessons {
  readonly examples = new Examples();
  readonly dictionary: Dictionary;
  private readonly grammar: Grammar;
  private readonly features = new Features();
  private line = new Line(0);

  constructor(dictionary: Dictionary) {
    this.dictionary = dictionary;
    this.grammar = new Grammar(dictionary);
  }

  /** The text split into words. It lasts until the next call. */
  analyse(text: string): Line {
    if (this.line.starts.length < text.length + 2 * MARGIN) this.line = new Line(2 * text.length);
    scan(this.dictionary, this.line, text);
    findWords(this.dictionary, this.line);
    return this.line;
  }

  /** Teaches a character's listed reading from its neighbours alone, as if its word were in no dictionary. */
  addListed(line: Line, at: number, importance: number): void {
    this.addChoice(line, at, 1 << listedCandidate(line.listed[at]!), describeNeighbours, importance);
  }

  /** Unless `showsLostTones`, a label in full tone does not say that the tone is kept. */
  addLabelled({ text, labels }: Labelled, importance: number, showsLostTones = false): void {
    const line = this.analyse(text);
    for (const [offset, label] of labels) {
      const at = unitAt(line, offset);
      this.addReading(line, at, label === "r5" ? "er5" : label, false, importance);
      // A phrase is written for its polyphone, and does not overrule a word that is listed as light.
      const isOpen = showsLostTones && listedLightness(line.listed[at]!) !== LIGHT;
      if (isOpen || line.symbols[at] === this.grammar.er)
        this.addLightness(line, at, toneOf(label) === NEUTRAL, importance);
    }
  }

  addTranscribed({ text, syllables, breaks }: Transcribed, importance: number): void {
    const line = this.analyse(text);
    const units = Array.from({ length: line.end }, (_, at) => at).filter((at) => line.symbols[at]! >= RARE);
    if (units.length !== syllables.length) return;
    const spoken: string[] = [];
    units.forEach((at, index) => (spoken[at] = syllables[index]!.replace(/(?<!^e)r(?=\d)/, "") || "er5"));
    for (const at of units) {
      const mayHaveChanged = /[23]$/.test(spoken[at + 1] ?? "");
      this.addReading(line, at, spoken[at]!, mayHaveChanged, importance);
    }
    const isLight = (at: number): boolean =>
      line.symbols[at] === this.grammar.er ? syllables[units.indexOf(at)] === "" : toneOf(spoken[at]!) === NEUTRAL;

    // Once for callers who have no breaks, and once with them.
    for (const withBreaks of [false, true]) {
      if (withBreaks) markBreaks(line, breaks);
      for (const at of units) {
        // Baker never writes the 一 of 看一看 as light, and has three tones for it, so the rule stands.
        if (line.symbols[at] === this.grammar.yi) line.light[at] = Number(isLight(at));
        else this.addLightness(line, at, isLight(at), importance / 2);
      }
      applySandhi(this.grammar, line, this.features, (at, score, changed) => {
        const answer = toneOf(spoken[at]!) === changed;
        this.examples.addQuestion(this.features, score, answer, importance / 2);
        return answer;
      });
    }
  }

  /** Also sets the unit's reading, for the choices that come after this one. */
  private addReading(line: Line, at: number, label: string, mayHaveChanged: boolean, importance: number): void {
    const { firstCandidates, candidates, syllables } = this.dictionary;
    const symbol = line.symbols[at]!;
    line.readings[at] = label;
    if (symbol < FIRST_HAN) return;
    const options = Array.from(
      candidates.subarray(firstCandidates[symbol], firstCandidates[symbol + 1]),
      (id) => syllables[id]!,
    );
    const maskOf = (fits: (option: string) => boolean): number =>
      options.reduce((mask, option, bit) => mask | (Number(fits(option)) << bit), 0) &
      candidateMask(this.dictionary, line, at);
    const unchanged = mayHaveChanged && toneOf(label) === 2 ? `${lettersOf(label)}3` : label;
    const exact = maskOf((option) => option === label || option === unchanged);
    const alike = maskOf((option) => lettersOf(option) === lettersOf(label));
    const right = exact || alike;
    if (right === 0) return;
    const listed = listedCandidate(line.listed[at]!);
    line.readings[at] = options[(right >> listed) & 1 ? listed : 31 - Math.clz32(right & -right)]!;
    this.addChoice(line, at, right, describeReading, importance);
  }

  private addLightness(line: Line, at: number, isLight: boolean, importance: number): void {
    if (toneOf(line.readings[at]!) === NEUTRAL) return;
    if (mayBeLight(this.grammar, line, at))
      this.examples.addQuestion(
        this.features,
        describeLightness(this.grammar, line, at, this.features),
        isLight,
        importance,
      );
    line.light[at] = Number(isLight);
  }

  /** `right` has a bit for each candidate that is right. */
  private addChoice(line: Line, at: number, right: number, describe: typeof describeReading, importance: number): void {
    const mask = candidateMask(this.dictionary, line, at);
    if ((mask & right) === 0 || (mask & ~right) === 0) return;
    for (let candidate = 0; mask >> candidate; candidate++) {
      if (!((mask >> candidate) & 1)) continue;
      const prior = describe(this.dictionary, line, at, candidate, this.features);
      this.examples.addOption(this.features, prior, ((right >> candidate) & 1) === 1);
    }
    this.examples.close(importance);
  }
}
