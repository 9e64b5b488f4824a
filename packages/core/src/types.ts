/** 1 prosodic word, 2 prosodic phrase, 3 intonation phrase, 4 sentence end. A break counts for every lower level too. */
export type Level = 1 | 2 | 3 | 4;

export interface Break {
  /** Where the mark would stand, in UTF-16 units: straight after a spoken character, before any punctuation. */
  offset: number;
  level: Level;
  /** The chance of a break of this level or higher. Left out by models that have none. */
  probability?: number;
  /**
   * Only on a #2 that is too slight for a silence. Marks, JSON and training formats keep it like any other #2, but
   * SSML and engine requests get no pause for it unless the user sets one for level 2.
   */
  weak?: true;
}

/** A lexical word or a punctuation mark. White space belongs to no word. */
export interface Word {
  text: string;
  /** UTF-16 offset in the sentence. */
  start: number;
  pos: string;
  /** The governing word, counted from 1; 0 for the root. */
  head?: number;
  relation?: string;
  /** Whether the word bears a pitch accent. */
  accent?: boolean;
}

/** What a model may see: text and, where a corpus has them, its own words. */
export interface Sentence {
  text: string;
  words?: readonly Word[];
}

/** Text with its breaks, in ascending order of offset. */
export interface MarkedText {
  text: string;
  breaks: readonly Break[];
}

/** One record of a corpus. Unlabelled text has no breaks. */
export interface Utterance extends Sentence, MarkedText {
  id?: string;
  pinyin?: string;
  /**
   * For labels that say less than all. With "words" a break is of its level or higher; with "phrases" only breaks of
   * level 2 and up are to be trusted. Only the neural model heeds it.
   */
  partial?: "words" | "phrases" | undefined;
}

/** One value for each of levels 1, 2 and 3. */
export type PerLevel = readonly [number, number, number];

/** The evidence behind a prediction, for callers that decide for themselves. */
export interface GapScores {
  /** In ascending order of offset. `atLeast[k]` is the chance of a break of level k + 1 or higher. */
  gaps: readonly { offset: number; atLeast: PerLevel }[];
  /** The model's own prediction is the highest level whose chance reaches its threshold. */
  thresholds: PerLevel;
}

/** `GapScores` in one array: `atLeast[3 * offset + k]`, which is 0 at an offset that is no gap. */
export interface FlatScores {
  atLeast: Float32Array;
  thresholds: PerLevel;
}

export interface Predictor {
  /** Breaks of all four levels in ascending order, the last one a 4 if the text has anything to say. */
  predict(sentence: Sentence): Break[];
  /** Only models that score all three levels at every gap have this. */
  score?(sentence: Sentence): GapScores;
  /** `score` without an object for each gap. The array may be overwritten by the next call. */
  scoreFlat?(text: string): FlatScores;
  /** True for a model that has its own word list and has learnt to keep words whole: it needs no segmenter's guard. */
  readonly keepsWords?: boolean;
  /** The log odds by which a #3 must pass its threshold to add a comma to a short clause. Default `COMMA_MARGIN`. */
  readonly commaMargin?: number | undefined;
}

export interface Segmenter {
  segment(text: string): Word[];
}

/** Hears how far a long step has come. */
export type Progress = (step: string, done: number, total: number) => void;

/** The part of an utterance that a model may see at prediction time. */
export function unlabelled({ text, words }: Sentence): Sentence {
  return words ? { text, words } : { text };
}
