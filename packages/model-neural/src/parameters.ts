import { COMMA_MARGIN } from "@yunlu/core";
import { type } from "arktype";
import { DEFAULT_SHAPE } from "./architecture.ts";

export const DISTIL_PASSES = 3;

export const parametersSchema = type({
  epochs: type("1 <= number.integer <= 1000")
    .describe("a whole number of passes over the labelled utterances")
    .default(30),
  rate: type("0 < number <= 0.1").describe("the peak learning rate, above 0 and up to 0.1").default(0.002),
  dropout: type("0 <= number <= 0.9").describe("the share of activations dropped, from 0 to 0.9").default(0.35),
  runs: type("1 <= number.integer <= 64")
    .describe("a whole number of fine-tunings, up to 64, whose weights are averaged")
    .default(1),
  distil: type("number.integer >= 0")
    .describe("a whole number of characters of unlabelled text for the runs to label and teach with; 0 for none")
    .default(0),
  teacher: type("string")
    .describe("the comma-separated paths of neural models of any size that label the text too; empty for none")
    .default(""),
  labels: type("string")
    .describe("the path of a teacher's labels in JSON Lines, to distil from before fine-tuning; empty for none")
    .default(""),
  distilPasses: type("1 <= number.integer <= 1000")
    .describe("a whole number of passes over the sentences that teachers labelled")
    .default(DISTIL_PASSES),
  commaMargin: type("0 <= number <= 5")
    .describe("the log odds, up to 5, by which a #3 in a short clause must pass its threshold to add a comma")
    .default(COMMA_MARGIN),
  partial: type("'no' | 'words' | 'phrases'")
    .describe('"words" if a mark means that level or higher, "phrases" if only #2 and up are marked, or else "no"')
    .default("no"),
  encoder: type("string")
    .describe("the path of an encoder or neural model to start from; empty for the one that ships")
    .default(""),
  scratch: type("boolean")
    .describe("true to start from random weights, and pre-train on the unlabelled text if there is any")
    .default(false),
  passes: type("1 <= number.integer <= 1000")
    .describe("a whole number of pre-training passes over the text, from scratch")
    .default(3),
  width: type("16 <= number % 16 <= 1024")
    .describe("the LSTM's width from scratch, a multiple of 16 up to 1024")
    .default(DEFAULT_SHAPE.width),
  checkpoints: type("string")
    .describe("the path of a folder for checkpoints, from which a run that was cut off resumes; empty for none")
    .default(""),
});

export interface NeuralParameters {
  epochs: number;
  rate: number;
  dropout: number;
  runs: number;
  distil: number;
  teacher?: string;
  labels?: string;
  distilPasses?: number;
  commaMargin?: number;
  partial?: "no" | "words" | "phrases";
  encoder: string;
  scratch: boolean;
  passes: number;
  width: number;
  checkpoints: string;
}
