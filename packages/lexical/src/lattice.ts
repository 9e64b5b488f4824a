import { type Break, completeBreaks, InputError, type Predictor, punctuationLevel, type Utterance } from "@yunlu/core";
import type { Segmented } from "./words.ts";

/** The type of a juncture: 1 for a prosodic word boundary, 0 for none. */
export type Boundary = 0 | 1;

/** A word of the lexicon laid over a clause, up to but without symbol `end`. */
export interface Arc {
  word: number;
  end: number;
}

/** lattice[i] holds the words that start at symbol i. */
export type Lattice = readonly (readonly Arc[])[];

/** One word of a path, with the type of the juncture before it. A clause's first word follows a boundary. */
export interface Step extends Arc {
  boundary: Boundary;
}

/** The log score of going on to `word` over a juncture of type `t`, after the words w2 and w1 with t1 between them. */
export type StepScore = (w2: number, t1: Boundary, w1: number, t: Boundary, word: number) => number;

/** The text between two pause marks. A symbol is a Han character, "0" for a number or "A" for a word in letters. */
interface Clause {
  symbols: string[];
  /** The offset in the text after each symbol. */
  ends: number[];
}

const SYMBOL =
  /(?=[\p{L}\p{N}])(?:(?<han>\p{Script=Han})\p{M}*|(?<number>\p{N}\p{Nd}*(?:[.,．]\p{Nd}+)*[%％‰‱℃℉°]?)|(?:(?!\p{Script=Han})[\p{L}\p{M}\p{Nd}]|['’](?=\p{Script=Latin}))+)/gu;

/** In symbols. It bounds the work at each place of a lattice. */
const LONGEST_WORD = 8;

function clausesOf(text: string): Clause[] {
  const clauses: Clause[] = [];
  let end = 0;
  for (const match of text.matchAll(SYMBOL)) {
    if (end === 0 || punctuationLevel(text.slice(end, match.index))) clauses.push({ symbols: [], ends: [] });
    end = match.index + match[0].length;
    clauses.at(-1)!.symbols.push(match.groups!.han ?? (match.groups!.number ? "0" : "A"));
    clauses.at(-1)!.ends.push(end);
  }
  return clauses;
}

/** Numbered words, spelt in symbols. */
export class Lexicon {
  /** Stands before and after every clause. */
  static readonly EDGE = 0;
  /** Any symbol that the lexicon lacks. */
  static readonly UNKNOWN = 1;

  /** By id, the two above included. */
  readonly spellings: readonly (readonly string[])[];
  /** The words as given, which is all that a model file needs to keep. */
  readonly words: readonly string[];
  readonly #ids: Map<string, number>;
  readonly #prefixes = new Set<string>();

  constructor(words: readonly string[]) {
    this.words = words;
    this.spellings = ["|", "?", ...words].map((word) => [...word]);
    this.#ids = new Map(words.map((word, index) => [word, index + 2]));
    for (const symbols of this.spellings) {
      for (let length = 1; length < symbols.length; length++) this.#prefixes.add(symbols.slice(0, length).join(""));
    }
  }

  get size(): number {
    return this.spellings.length;
  }

  id(word: string): number {
    return this.#ids.get(word) ?? Lexicon.UNKNOWN;
  }

  /** Every word that fits the symbols. A single symbol always counts as one, so a path always exists. */
  lattice(symbols: readonly string[]): Lattice {
    return symbols.map((first, start) => {
      const arcs = [{ word: this.id(first), end: start + 1 }];
      for (let text = first, end = start + 1; end < symbols.length && this.#prefixes.has(text);) {
        text += symbols[end++];
        const word = this.#ids.get(text);
        if (word !== undefined) arcs.push({ word, end });
      }
      return arcs;
    });
  }
}

/** The clauses of an utterance as words. A break inside a lexical word cuts it in two, or no path could hold it. */
function labelledClauses({ text, words, breaks }: Segmented<Utterance>): { text: string; boundary: Boundary }[][] {
  const wordEnds = new Set(words.map((word) => word.start + word.text.length));
  const breakOffsets = new Set(breaks.map(({ offset }) => offset));
  return clausesOf(text).map(({ symbols, ends }) => {
    const pieces: { text: string; boundary: Boundary }[] = [];
    symbols.forEach((symbol, index) => {
      const offset = ends[index - 1];
      if (offset === undefined || breakOffsets.has(offset)) pieces.push({ text: symbol, boundary: 1 });
      else if (wordEnds.has(offset)) pieces.push({ text: symbol, boundary: 0 });
      else pieces.at(-1)!.text += symbol;
    });
    return pieces;
  });
}

/**
 * The lexicon of a labelled corpus, and the true path of each of its clauses. A word seen under `minCount` times is
 * spelt out as joined characters, which is how a model learns what the unseen words of new text look like.
 */
export function learnLexicon(
  utterances: readonly Segmented<Utterance>[],
  minCount: number,
): { lexicon: Lexicon; paths: Step[][] } {
  const clauses = utterances.flatMap(labelledClauses);
  if (clauses.length === 0) throw new InputError("the training corpus has no words to learn from");
  const counts = new Map<string, number>();
  for (const { text } of clauses.flat()) counts.set(text, (counts.get(text) ?? 0) + 1);
  const entries = [...counts].flatMap(([word, count]) => {
    const symbols = [...word];
    return count >= minCount && symbols.length <= LONGEST_WORD ? [word, ...symbols] : symbols;
  });
  const lexicon = new Lexicon([...new Set(entries)].sort());
  const paths = clauses.map((pieces) => {
    let end = 0;
    return pieces.flatMap(({ text, boundary }) =>
      (lexicon.id(text) === Lexicon.UNKNOWN ? [...text] : [text]).map((part, index): Step => {
        const word = lexicon.id(part);
        end += lexicon.spellings[word]!.length;
        return { word, end, boundary: index === 0 ? boundary : 0 };
      }),
    );
  });
  return { lexicon, paths };
}

/** Calls `visit` on each step of a path as a StepScore sees it, and last on the step over a boundary to the edge. */
export function walkPath(path: readonly Step[], visit: (...step: Parameters<StepScore>) => void): void {
  const wordAt = (index: number): number => path[index]?.word ?? Lexicon.EDGE;
  const boundaryAt = (index: number): Boundary => path[index]?.boundary ?? 1;
  for (let i = 0; i <= path.length; i++)
    visit(wordAt(i - 2), boundaryAt(i - 1), wordAt(i - 1), boundaryAt(i), wordAt(i));
}

/** The best path that ends in one given pair of words, with one given juncture between them. */
interface Node extends Step {
  total: number;
  back: Node | undefined;
}

/** Viterbi search for the words and juncture types with the highest sum of scores. */
export function bestPath(lattice: Lattice, score: StepScore): Step[] {
  const extend = (back: Node, boundary: Boundary, { word, end }: Arc): Node => {
    const total = back.total + score(back.back?.word ?? Lexicon.EDGE, back.boundary, back.word, boundary, word);
    return { word, end, boundary, total, back };
  };
  const bestOf = (nodes: Node[], boundary: Boundary, arc: Arc): Node =>
    nodes.map((node) => extend(node, boundary, arc)).reduce((best, node) => (node.total > best.total ? node : best));

  // arriving[i] has one list of nodes for each arc that ends at i.
  const arriving: Node[][][] = Array.from({ length: lattice.length + 1 }, () => []);
  arriving[0]!.push([{ word: Lexicon.EDGE, end: 0, boundary: 1, total: 0, back: undefined }]);
  lattice.forEach((arcs, start) => {
    for (const arc of arcs) {
      const nodes: Node[] = [];
      for (const before of arriving[start]!) {
        nodes.push(bestOf(before, 1, arc));
        if (start > 0) nodes.push(bestOf(before, 0, arc));
      }
      if (nodes.length > 0) arriving[arc.end]!.push(nodes);
    }
    arriving[start] = [];
  });

  const path: Step[] = [];
  const last = bestOf(arriving.at(-1)!.flat(), 1, { word: Lexicon.EDGE, end: lattice.length });
  for (let node = last.back!; node.back; node = node.back) {
    path.push({ word: node.word, end: node.end, boundary: node.boundary });
  }
  return path.reverse();
}

/** Predicts prosodic words from raw characters, one clause at a time. A sentence's own words are ignored. */
export function latticePredictor(lexicon: Lexicon, decode: (lattice: Lattice) => Step[]): Predictor {
  return {
    predict({ text }) {
      const breaks = clausesOf(text).flatMap(({ symbols, ends }) =>
        decode(lexicon.lattice(symbols)).flatMap(({ end }, index, path): Break[] =>
          path[index + 1]?.boundary === 0 ? [] : [{ offset: ends[end - 1]!, level: 1 }],
        ),
      );
      return completeBreaks(text, breaks);
    },
  };
}

/** One level of a chain of back-offs, from which the scores of steps are made: counts of outcomes in contexts. */
export class BackoffCounts {
  readonly #outcomes: number;
  readonly #contexts = new Map<number, { index: number; total: number; kinds: number }>();
  readonly #counts = new Map<number, number>();

  /** Outcomes are the integers below `outcomes`. */
  constructor(outcomes: number) {
    this.#outcomes = outcomes;
  }

  add(context: number, outcome: number, count: number): void {
    if (count === 0) return;
    let seen = this.#contexts.get(context);
    if (!seen) this.#contexts.set(context, (seen = { index: this.#contexts.size, total: 0, kinds: 0 }));
    const key = seen.index * this.#outcomes + outcome;
    const before = this.#counts.get(key) ?? 0;
    this.#counts.set(key, before + count);
    seen.total += count;
    if (before === 0) seen.kinds++;
  }

  /** Witten-Bell: (count + s · kinds · lower) / (total + s · kinds), where `lower` is the next level's estimate. */
  estimate(context: number, outcome: number, lower: number, smoothing: number): number {
    const seen = this.#contexts.get(context);
    if (!seen) return lower;
    const weight = smoothing * seen.kinds;
    return ((this.#counts.get(seen.index * this.#outcomes + outcome) ?? 0) + weight * lower) / (seen.total + weight);
  }
}
