import type { EngineName, Input, TextPredictor } from "@yunlu/predictor";
import type { Passage } from "../work/lines.ts";

export interface MarkOptions {
  input: Input;
  pauses: number;
  spellOut?: boolean;
  pinyin?: boolean;
  engine?: EngineName;
}

/** A prediction, with all that the page needs to correct it without asking the model again. */
export function passageOf(predictor: TextPredictor, text: string, options: MarkOptions): Passage {
  const marked = predictor.mark(text, options);
  if (!marked.spoken) return { marked };
  const place = predictor.placer(text, options);
  return { marked, places: Uint32Array.from({ length: marked.spoken.text.length + 1 }, (_, at) => place(at) ?? 0) };
}
