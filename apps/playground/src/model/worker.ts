import { loadPredictor, type ModelCard, type TextPredictor } from "@yunlu/predictor";
import type { Passage } from "../work/lines.ts";
import type { Shipped } from "../work/storage.ts";
import { type MarkOptions, passageOf } from "./passage.ts";

export type Request =
  { type: "load"; shipped: Shipped; file: Blob | undefined } | { type: "mark"; texts: string[]; options: MarkOptions };
export type Answer = { card: ModelCard } | { passages: Passage[] };
export type Reply = { id: number } & ({ answer: Answer } | { fault: string });

let predictor: TextPredictor;

async function answer(request: Request): Promise<Answer> {
  if (request.type === "mark") {
    // Parsers and the pinyin weights are fetched only now that they are wanted.
    await predictor.prepare(request.options);
    return { passages: request.texts.map((text) => passageOf(predictor, text, request.options)) };
  }
  const { shipped, file } = request;
  predictor = await loadPredictor({ model: (await file?.arrayBuffer()) ?? shipped, pinyinModel: shipped });
  return { card: predictor.card! };
}

addEventListener("message", ({ data: { id, request } }: MessageEvent<{ id: number; request: Request }>) => {
  answer(request).then(
    (found) => postMessage({ id, answer: found } satisfies Reply),
    (error: Error) => postMessage({ id, fault: error.message } satisfies Reply),
  );
});
