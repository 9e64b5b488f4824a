import type { Level } from "@yunlu/core";
import type { MappedText } from "../mapped-text.ts";

/**
 * What a document says. Its markup is gone, the pauses that the markup implied are punctuation, and a line end is left
 * only where a sentence ends. Engines' inline tags are still in it. All offsets count in `text`.
 */
export interface DocumentText extends MappedText {
  /** Levels that the format demands, in order; 0 forbids a break. */
  fixed: { offset: number; level: Level | 0 }[];
  /** The tags that are markup in SSML output too, in order. Only SSML input has any. */
  markup: { start: number; end: number }[];
  /** Pinyin that the markup gives for a span, in order: spaced syllables, with tone digits or tone marks. */
  readings: { start: number; end: number; pinyin: string }[];
}

/**
 * Reads one document that arrives in pieces. Each call gives what the next `sourceLength` characters of the source say,
 * which may be nothing. However the source is cut, the parts join into the same text.
 */
export interface DocumentReader {
  push(piece: string): DocumentText;
  end(): DocumentText;
}

/** Text that is not spoken although it is neither markup nor code: all of it that has one cause. */
export interface Omission {
  /** The first and the last line that have any of it, counted from 1. */
  line: number;
  lastLine: number;
  characters: number;
  /** A warning that says where, how much and why. */
  message: string;
}

export interface ReadOptions {
  /** Leave out Chinese text in brackets, such as （叹气） and 【开心】. */
  skipStageDirections?: boolean | undefined;
  /** Called when the document ends, once for each cause for which text was left out. */
  onOmission?: ((omission: Omission) => void) | undefined;
}

/** Starts on a new document. */
export type DocumentFormat = (options?: ReadOptions) => DocumentReader;
