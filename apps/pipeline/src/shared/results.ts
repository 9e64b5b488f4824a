import type { Interval, Scores, Tier } from "@yunlu/evaluation";

/** Numbers stay numbers, so that each export formats them itself. null is a figure that does not exist. */
export type Cell = string | number | null;

export interface Column {
  title: string;
  /** Decimal places of the column's numbers. Default 2. */
  digits?: number;
  /** The column quotes a publication instead of a measurement. */
  published?: boolean;
  /** Its cells are whole sentences. Markdown lists them under the table, each after its row's first cell. */
  aside?: boolean;
}

export interface Table {
  /** Unique within its paper, and fit for a file name: "table-3". */
  id: string;
  title: string;
  columns: Column[];
  rows: Cell[][];
  note?: string;
}

export interface Figure {
  id: string;
  title: string;
  /** A line has numbers for x; bars take x as a category and group the series. */
  kind: "line" | "bar";
  xLabel: string;
  yLabel: string;
  points: { series: string; x: number | string; y: number }[];
  note?: string;
}

export interface Judgement {
  /** "unclear" when the interval spans zero; "untested" when this corpus cannot tell. */
  verdict: "holds" | "reversed" | "unclear" | "untested";
  /** What was compared, or why nothing was. */
  evidence: string;
  /** In points, positive in the paper's direction. */
  difference?: Interval;
}

/** A claim, judged at the paper's own settings. */
export interface Claim extends Judgement {
  /** What the paper says, in our words. */
  claim: string;
  /** The same claim at the settings that we chose on dev, where there are such. */
  tuned?: Judgement;
}

export interface PaperResults {
  title: string;
  citation: string;
  /** How the paper's corpus and metric differ from ours. */
  conditions: string;
  tables: Table[];
  figures: Figure[];
  claims: Claim[];
}

export interface LeaderboardRow {
  model: string;
  summary: string;
  /** F1 on the test split, without the utterance end. */
  f1: Record<Tier, Interval>;
  scores: Record<Tier, Scores>;
  withEnds: Record<Tier, Scores>;
  /** F1 on the same utterances with their punctuation removed. */
  unpunctuated: Record<Tier, number>;
  /** F1 of the model by itself, without the rules for real text. */
  alone: Record<Tier, number>;
  /** confusion[gold level][predicted level] */
  confusion: number[][];
  /** null for the baseline, which has no file. */
  bytes: number | null;
  charactersPerSecond: number;
}

/** The contents of results.json. It holds no corpus sentences. */
export interface Results {
  corpus: { name: string; starter: boolean; terms?: string; train: number; dev: number; test: number };
  seed: number;
  /** Where the speeds were measured. */
  machine: string;
  leaderboard: LeaderboardRow[];
  /** The stored scores of the shipped models and their teachers. */
  shipped: Table;
  /** Other systems' published results, with their conditions. */
  published: Table;
  papers: (PaperResults & { id: string })[];
}

/** A model's worst test utterances in Baker notation, by model name. This is corpus text, and stays in artifacts/. */
export type WorstErrors = Record<string, { id?: string; gold: string; predicted: string; errors: number }[]>;

/** The contents of leaderboard.json. */
export type Standings = Omit<Results, "shipped" | "published" | "papers"> & { worst: WorstErrors };
