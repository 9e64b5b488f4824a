import type { Predictor } from "@yunlu/core";
import { type Arc, bestPath, type Lattice, latticePredictor, Lexicon, type Step, type StepScore } from "@yunlu/lexical";
import { WordBigram } from "./bigram.ts";
import type { FormationCounts } from "./counts.ts";
import { characterFormation, type Formation, wordFormation } from "./formation.ts";

/** The paper's M3, M4 and M5. */
export type Method = "integrated" | "two-stage" | "characters";

export interface Decoding {
  smoothing: number;
  /** Whether the bigram also scores the components inside a prosodic word, which formula 3.2.4 as printed leaves free. */
  innerBigrams: boolean;
}

/** The lattice that holds one segmentation and no other. */
function latticeOf(path: readonly Step[]): Lattice {
  const lattice: Arc[][] = Array.from({ length: path.at(-1)?.end ?? 0 }, () => []);
  path.forEach((step, index) => lattice[path[index - 1]?.end ?? 0]!.push(step));
  return lattice;
}

/** The hybrid model of formula 3.2.1. Its tables are built once and serve any way of decoding. */
export class HybridModel {
  readonly #lexicon: Lexicon;
  readonly #method: Method;
  readonly #bigram: WordBigram;
  readonly #formation: Formation;

  constructor(counts: FormationCounts, method: Method) {
    this.#lexicon = new Lexicon(counts.words);
    this.#method = method;
    this.#bigram = new WordBigram(counts);
    this.#formation = (method === "characters" ? characterFormation : wordFormation)(counts, this.#lexicon);
  }

  /** The formula multiplies over prosodic words, but each factor reads only two neighbouring components. */
  score({ smoothing, innerBigrams }: Decoding): StepScore {
    return (_, before, left, t, right) => {
      let product = t || innerBigrams ? this.#bigram.probability(left, right, smoothing) : 1;
      if (left !== Lexicon.EDGE) {
        product *= this.#formation.pattern(before, left, t, smoothing);
        if (right !== Lexicon.EDGE) product *= this.#formation.juncture(left, t, right, smoothing);
      }
      return Math.log(product);
    };
  }

  /** The integrated method searches the whole lattice; the others only group the words that the bigram alone finds. */
  predictor(decoding: Decoding): Predictor {
    const score = this.score(decoding);
    const bigramAlone: StepScore = (_w2, _t1, left, _t, right) =>
      Math.log(this.#bigram.probability(left, right, decoding.smoothing));
    return latticePredictor(this.#lexicon, (lattice) =>
      bestPath(this.#method === "integrated" ? lattice : latticeOf(bestPath(lattice, bigramAlone)), score),
    );
  }
}
