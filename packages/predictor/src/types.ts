import type { Level } from "@yunlu/core";
import type { Marked } from "@yunlu/output";

export type Input = "lines" | "prose" | "verse" | "markdown" | "html" | "ssml" | "srt" | "vtt" | "lrc" | "ass" | "epub";

/** Words and their pinyin with tone digits or marks, such as `{ 单于: "chan2 yu2" }`. */
export type Readings = Readonly<Record<string, string>>;

export interface PredictOptions {
  /** What kind of document the text is. Default "lines": plain text in which each line end ends a sentence. */
  input?: Input | undefined;
  /** Leave out Chinese text in brackets, such as （叹气） and 【开心】, from what is spoken. Default false. */
  skipStageDirections?: boolean | undefined;
  /**
   * Is told of a document's text that is not spoken although it is neither markup nor code. One that is given at loading
   * is also told, once, if a text seems to have marks although `marks` is off.
   */
  onWarning?: ((message: string) => void) | undefined;
  /** Write numbers and their signs in Han characters in what is said. Default false. */
  spellOut?: boolean | undefined;
  /** Add `syllables`, which implies `spellOut`. Default false. */
  pinyin?: boolean | undefined;
  /** With `pinyin` or `engine`: the user's pinyin for words. A call's readings add to those given at loading. */
  readings?: Readings | undefined;
  /** Words with no break inside. They match in either script and either letter case. */
  keepTogether?: readonly string[] | undefined;
  /** Read `#1` to `#4` in the text as fixed breaks and `#0` as no break, and take them out of it. Default false. */
  marks?: boolean | undefined;
  /** From -1 for the fewest pauses to 1 for the most. Default 0, the model's own choice. */
  pauses?: number | undefined;
  /** A phrase of more syllables than this is split. Default 18. */
  longestPhrase?: number | undefined;
  /**
   * The speech engine to write for. Results remember it for `engineRequests`, readings are sent in its syntax, and each
   * chunk fits one of its requests. Some engines turn on `spellOut` or `pinyin`, unless you set that to false.
   */
  engine?: string | undefined;
  /** Also tell the engine each uncommon reading of a polyphone that the model is sure of. Implies `pinyin`. Default false. */
  forcePolyphones?: boolean | undefined;
}

export interface ChunkOptions extends PredictOptions {
  /** The most characters in a chunk, not counting a document's markup. Default 100, or twice `minLength` if that is more. */
  maxLength?: number | undefined;
  /** A chunk that says fewer characters than this is joined to the next, as far as the limits allow. Default 0. */
  minLength?: number | undefined;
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

export interface Prediction extends Marked {
  /** Empty if the text has nothing to say. */
  sentences: SentenceSpan[];
}

/** Its offsets count from its own start. */
export interface Chunk extends Marked {
  /** UTF-16 offset in the whole text. */
  start: number;
  /** The level of the break that ends the chunk; 0 if it has nothing to say or had to end inside a word. */
  level: Level | 0;
}

/** A part of a long text. Its offsets, and those of its tree and chunks, count from its own start. */
export interface Section extends Marked {
  /** UTF-16 offset in the whole text. */
  start: number;
  sentences(): SentenceSpan[];
  chunks(): Chunk[];
}
