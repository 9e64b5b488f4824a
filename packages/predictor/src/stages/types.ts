import type { Break } from "@yunlu/core";
import type { Marked, Reading, Spoken, Syllable } from "@yunlu/output";
import type { NumberReading } from "@yunlu/reading/numbers";
import type { Constraints, DocumentFormat, DocumentText, FixedMark, InlineTag, MappedText } from "@yunlu/text";
import type { Decider } from "../decide/levels.ts";
import type { Settings } from "../settings.ts";

// An offset counts in one of three texts, and the compiler refuses one kind where another is wanted. A plain number
// passes for any kind, so arithmetic and the public types need no casts.
//
//   user       **共**25人[laughter]
//   spoken     共二十五人[laughter]
//   untagged   共二十五人
export type UserOffset = number & { readonly countsIn?: "user" };
export type SpokenOffset = number & { readonly countsIn?: "spoken" };
export type UntaggedOffset = number & { readonly countsIn?: "untagged" };

export interface Range<Offset extends number = number> {
  start: Offset;
  end: Offset;
}

export type BreakAt<Offset extends number> = Break & { offset: Offset };

/** Pinyin that the text gives for a range of itself. */
export interface GivenReading<Offset extends number = number> extends Range<Offset> {
  pinyin: string;
  /** It stood in brackets after the characters, as in 行(háng). */
  bracketed?: boolean;
  /** It stood in an engine's tag, so an engine gets its tones unchanged. */
  isFinal?: boolean;
  tag?: Reading["tag"];
}

/** The user's text, less any marks that were to be read, and what its reader made of it. */
export interface Document {
  source: string;
  content: DocumentText;
}

/**
 * The spoken text while stages are still rewriting it. Its map leads back to the document's content, and each list
 * counts in `text`, in order. Only `applyReplacements` changes the text, and it keeps all of them true.
 */
export interface Draft extends MappedText {
  tags: InlineTag[];
  fixed: FixedMark[];
  /** The contents of elements that say how they are read, such as `<say-as>`. */
  governed: Range[];
  /** The short ones of those elements, with their tags. */
  elements: Range[];
  readings: GivenReading[];
  numbers: NumberReading[];
}

/** What is to be said, with one map back to the user's text. */
export interface SpokenText extends MappedText<SpokenOffset, UserOffset> {
  source: string;
  tags: (InlineTag & Range<SpokenOffset>)[];
  /** What must stay in one chunk. */
  uncuttable: Range<SpokenOffset>[];
  /** Where silent text such as (háng) belongs to what precedes it, and where that text ends. */
  trailing: { offset: SpokenOffset; end: UserOffset }[];
}

/** The spoken text without its inline tags, which is what the models read. */
export interface UntaggedText extends MappedText<UntaggedOffset, SpokenOffset> {
  /** `text` in simplified script and half-width forms, with the same offsets. */
  folded: string;
  constraints: Constraints;
  readings: GivenReading<UntaggedOffset>[];
  /** Each 一 of a number that keeps its first tone. */
  plainOnes: UntaggedOffset[];
}

export interface Texts {
  spoken: SpokenText;
  untagged: UntaggedText;
}

/** What the models found. */
export interface Findings {
  breaks: BreakAt<UntaggedOffset>[];
  syllables: (Syllable & Range<UntaggedOffset>)[] | undefined;
  readings: Reading[] | undefined;
}

/** A text that has passed through all the stages, with its breaks counted in each of the three texts. */
export interface Passage extends Texts {
  breaks: BreakAt<UntaggedOffset>[];
  inSpoken: Omit<Spoken, "breaks"> & { breaks: BreakAt<SpokenOffset>[] };
  /** The result that the caller gets. */
  marked: Omit<Marked, "breaks"> & { breaks: BreakAt<UserOffset>[] };
}

/** A syllable that an engine may not choose by itself. */
export type Notable = Syllable & Pick<Reading, "predicted">;

export interface PinyinStage {
  /** Adds to `notable` the user's readings, and with `forcePolyphones` the model's uncommon ones. */
  read(texts: Texts, breaks: Findings["breaks"], notable: Notable[]): Findings["syllables"];
}

export interface EngineStage {
  takeTags(draft: Draft, engine: string): Draft;
  /** Without the pinyin stage's `notable` syllables, it lists the readings that the text gives. */
  listReadings(untagged: UntaggedText, breaks: Findings["breaks"], notable: Notable[] | undefined): Reading[];
}

/** All that one call needs. A stage that was not asked for is undefined, and its code is not loaded. */
export interface Pipeline {
  settings: Settings;
  /** Undefined for the input "lines", which is said as it is written. */
  format: DocumentFormat | undefined;
  findNumbers: ((text: string) => NumberReading[]) | undefined;
  decider: Decider;
  pinyin: PinyinStage | undefined;
  /** For documents, `pinyin` and engines. */
  takeNotes: ((draft: Draft) => Draft) | undefined;
  engine: EngineStage | undefined;
  /** Is given each document's content, and warns once if it seems to hold marks. */
  warnOfMarks(text: string): void;
}
