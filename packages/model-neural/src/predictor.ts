import {
  type Break,
  type FlatScores,
  gapOffsets,
  type GapScores,
  type Level,
  type PerLevel,
  type Predictor,
  punctuationLevel,
  type Sentence,
} from "@yunlu/core";
import { type Engine, logistic, logOdds } from "./engine.ts";
import { MARK } from "./marks.ts";
import type { Decision, Decisions } from "./payload.ts";
import type { Reader } from "./reader.ts";
import { hasMarks, markAt } from "./units.ts";

/** A long text is taken this many gaps at a time, with `CONTEXT` more on each side. */
const STRETCH = 4096;
const CONTEXT = 128;

/** The text [start, end) is read, and the answers for the offsets (after, until] are kept. */
type Stretch = Record<"start" | "end" | "after" | "until", number>;

function stretchesOf(text: string): Stretch[] {
  const { length } = text;
  if (length <= STRETCH) return [{ start: 0, end: length, after: 0, until: length }];
  const offsets = gapOffsets(text);
  return Array.from({ length: Math.ceil(offsets.length / STRETCH) }, (_, index) => ({
    start: offsets[index * STRETCH - CONTEXT - 1] ?? 0,
    end: offsets[(index + 1) * STRETCH + CONTEXT] ?? length,
    after: offsets[index * STRETCH - 1] ?? 0,
    until: offsets[(index + 1) * STRETCH - 1] ?? length,
  }));
}

/** It always segments for itself: a sentence's own words may follow another standard than the network learnt. */
export class NeuralPredictor implements Predictor {
  readonly keepsWords: boolean;
  readonly commaMargin: number | undefined;
  readonly #engine: Engine;
  readonly #reader: Reader;
  readonly #decisions: Decisions;
  readonly #flat = new Float32Array(3 * (STRETCH + 1));

  constructor(engine: Engine, reader: Reader, decisions: Decisions) {
    this.keepsWords = reader.vocabulary.lexicon !== undefined;
    this.commaMargin = decisions.commaMargin;
    this.#engine = engine;
    this.#reader = reader;
    this.#decisions = decisions;
  }

  /** Writes the calibrated chances to `out` [offsets × 3], which holds zeros, and returns the thresholds. */
  #fill(text: string, out: Float32Array | Float64Array): PerLevel {
    let decision: Decision | undefined;
    for (const { start, end, after, until } of stretchesOf(text)) {
      const { units, ends } = this.#reader.read(text.slice(start, end));
      const chances = this.#engine.chances(units);
      decision ??= hasMarks(units) ? this.#decisions.punctuated : this.#decisions.unpunctuated;
      const { slopes, shifts } = decision;
      for (let unit = 0; unit < ends.length; unit++) {
        const offset = start + ends[unit]!;
        if (ends[unit]! < 0 || offset <= after || offset > until) continue;
        const certain = unit === ends.length - 1 || markAt(units, unit) >= MARK.stop;
        for (let level = 0, chance = 1; level < 3; level++) {
          if (!certain)
            chance = Math.min(chance, logistic(slopes[level]! * logOdds(chances, unit, level + 1) + shifts[level]!));
          out[3 * offset + level] = chance;
        }
      }
    }
    return (decision ?? this.#decisions.punctuated).thresholds;
  }

  scoreFlat(text: string): FlatScores {
    const size = 3 * (text.length + 1);
    const atLeast = size > this.#flat.length ? new Float32Array(size) : this.#flat.fill(0, 0, size).subarray(0, size);
    return { atLeast, thresholds: this.#fill(text, atLeast) };
  }

  score({ text }: Sentence): GapScores {
    const flat = new Float64Array(3 * (text.length + 1));
    const thresholds = this.#fill(text, flat);
    const gaps = gapOffsets(text).map((offset) => ({
      offset,
      atLeast: [flat[3 * offset]!, flat[3 * offset + 1]!, flat[3 * offset + 2]!] as const,
    }));
    return { gaps, thresholds };
  }

  predict(sentence: Sentence): Break[] {
    const { gaps, thresholds } = this.score(sentence);
    const breaks: Break[] = [];
    gaps.forEach(({ offset, atLeast }, gap) => {
      const reached = thresholds.findLastIndex((threshold, index) => atLeast[index]! >= threshold);
      if (reached < 0) return;
      const next = gaps[gap + 1]?.offset;
      const ends = reached === 2 && (next === undefined || punctuationLevel(sentence.text.slice(offset, next)) === 4);
      breaks.push({ offset, level: ends ? 4 : ((reached + 1) as Level), probability: atLeast[reached]! });
    });
    return breaks;
  }
}
