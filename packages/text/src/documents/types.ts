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

/** Starts on a new document. */
export type DocumentFormat = () => DocumentReader;
