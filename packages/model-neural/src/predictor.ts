import {
  type Break,
  gapOffsets,
  type GapScores,
  type Level,
  type PerLevel,
  type Predictor,
  punctuationLevel,
  type Segmenter,
  type Sentence,
} from "@yunlu/core";
import { type Engine, logistic, logOdds } from "./engine.ts";
import { MARK } from "./marks.ts";
import type { Decision, Decisions } from "./payload.ts";
import { hasMarks, markAt, syllablesOf, unitsOf } from "./units.ts";
import type { Vocabulary } from "./vocabulary.ts";

/** A long text is taken this many gaps at a time, with `CONTEXT` more on each side. */
const STRETCH = 4096;
const CONTEXT = 128;
const NEVER: PerLevel = Object.freeze([0, 0, 0]);
const ALWAYS: PerLevel = Object.freeze([1, 1, 1]);

function calibrated(chances: Float32Array, unit: number, { slopes, shifts }: Decision): PerLevel {
  const word = logistic(slopes[0] * logOdds(chances, unit, 1) + shifts[0]);
  const phrase = Math.min(word, logistic(slopes[1] * logOdds(chances, unit, 2) + shifts[1]));
  return [word, phrase, Math.min(phrase, logistic(slopes[2] * logOdds(chances, unit, 3) + shifts[2]))];
}

/** It always segments for itself: a sentence's own words may follow another standard than the network learnt. */
export class NeuralPredictor implements Predictor {
  readonly #engine: Engine;
  readonly #vocabulary: Vocabulary;
  readonly #decisions: Decisions;
  readonly #segmenter: Segmenter;

  constructor(engine: Engine, vocabulary: Vocabulary, decisions: Decisions, segmenter: Segmenter) {
    this.#engine = engine;
    this.#vocabulary = vocabulary;
    this.#decisions = decisions;
    this.#segmenter = segmenter;
  }

  score({ text }: Sentence): GapScores {
    const offsets = gapOffsets(text);
    const gaps = offsets.map((offset) => ({ offset, atLeast: NEVER }));
    let decision: Decision | undefined;
    for (let from = 0; from < gaps.length; from += STRETCH) {
      const first = Math.max(from - CONTEXT, 0);
      const piece = text.slice(offsets[first - 1] ?? 0, offsets[from + STRETCH + CONTEXT]);
      const syllables = syllablesOf(piece, this.#segmenter.segment(piece), piece === text ? offsets : undefined);
      const units = unitsOf(syllables, this.#vocabulary);
      const chances = this.#engine.chances(units);
      decision ??= hasMarks(units) ? this.#decisions.punctuated : this.#decisions.unpunctuated;
      for (let unit = 0; unit < syllables.length; unit++) {
        const { gap } = syllables[unit]!;
        if (gap < 0 || first + gap < from || first + gap >= from + STRETCH) continue;
        const ends = first + gap === gaps.length - 1 || markAt(units, unit) >= MARK.stop;
        gaps[first + gap]!.atLeast = ends ? ALWAYS : calibrated(chances, unit, decision);
      }
    }
    return { gaps, thresholds: (decision ?? this.#decisions.punctuated).thresholds };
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
