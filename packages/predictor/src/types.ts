import type { Break, Level } from "@yunlu/core";

export interface PredictOptions {
  /** Words with no break inside. They match in either script and either letter case. */
  keepTogether?: readonly string[] | undefined;
  /** Read `#1` to `#4` in the text as fixed breaks and `#0` as no break, and take them out of it. Default false. */
  marks?: boolean | undefined;
  /** From -1 for the fewest pauses to 1 for the most. Default 0, the model's own choice. */
  pauses?: number | undefined;
  /** A phrase of more syllables than this is split. Default 18. */
  longestPhrase?: number | undefined;
}

export interface ChunkOptions extends PredictOptions {
  /** The greatest `text.length` of a chunk. Default 100. */
  maxLength?: number | undefined;
}

export interface StreamOptions extends ChunkOptions {
  /** End a chunk at each comma, colon and semicolon too, so that speech starts sooner. Default false. */
  clauses?: boolean | undefined;
}

/** A stretch of the text with its punctuation. The spans of one depth join back into the text. */
export interface Span {
  text: string;
  /** UTF-16 offsets in the whole text. */
  start: number;
  end: number;
  /** The level of the break that ends the span. */
  level: Level;
}

/** Level 2 ends a prosodic phrase alone, and level 3 an intonation phrase too. */
export interface PhraseSpan extends Span {
  words: Span[];
}

export interface SentenceSpan extends Span {
  phrases: PhraseSpan[];
}

export interface Prediction {
  text: string;
  breaks: Break[];
  /** Empty if the text has nothing to say. */
  sentences: SentenceSpan[];
}

export interface Chunk {
  text: string;
  /** UTF-16 offset in the whole text. */
  start: number;
  /** Offsets count from the start of the chunk. */
  breaks: Break[];
  /** The level of the break that ends the chunk; 0 if it has nothing to say or had to end inside a word. */
  level: Level | 0;
}
