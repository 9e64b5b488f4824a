import { type LoadOptions, type Predictor } from "@yunlu/core";
import { loadSegmenter } from "@yunlu/lexical";
import { JunctureReader, type ReaderData } from "./features/reader.ts";
import { type Decide, mapVariants, PhrasePredictor, type Variants } from "./predictor.ts";

/** What both kinds of model store. */
export interface Payload<T> extends Variants<T> {
  reader: ReaderData;
}

export async function restorePayload<T>(
  payload: Payload<T>,
  decider: (variant: T) => Decide,
  { segmenter }: LoadOptions,
): Promise<Predictor> {
  const reader = new JunctureReader(payload.reader, segmenter ?? (await loadSegmenter()));
  return new PhrasePredictor(reader, mapVariants(payload, decider));
}

export function describePayload<T>({ reader, plain, accented }: Payload<T>, describe: (variant: T) => string): string {
  const { parser } = reader;
  const syntax = parser
    ? `Syntax: a parser of ${parser.relations.length} relations and ${parser.moves.values.length + parser.labels.values.length} weights${parser.tagger ? ", with a tagger" : ""}.`
    : "Syntax: off, since there was no treebank. Each word is its own constituent.";
  const sections =
    accented === undefined
      ? ["Accents: off, since the corpus has none.", "", describe(plain)]
      : ["", "For text without accents:", describe(plain), "", "For words with accents:", describe(accented)];
  return [syntax, ...sections].join("\n");
}
