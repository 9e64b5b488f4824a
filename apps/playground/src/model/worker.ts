import { type Break, loadPredictor, type ModelCard, type TextPredictor } from "@yunlu/predictor";

export type Request = { type: "load"; file: Blob | undefined } | { type: "mark"; lines: string[]; pauses: number };
export type Answer = { card: ModelCard } | { breaks: Break[][] };
export type Reply = { id: number } & ({ answer: Answer } | { fault: string });

let predictor: TextPredictor;

async function answer(request: Request): Promise<Answer> {
  if (request.type === "mark") {
    return { breaks: request.lines.map((line) => predictor.mark(line, { pauses: request.pauses }).breaks) };
  }
  predictor = await loadPredictor({ model: await request.file?.arrayBuffer() });
  return { card: predictor.card! };
}

addEventListener("message", ({ data: { id, request } }: MessageEvent<{ id: number; request: Request }>) => {
  answer(request).then(
    (found) => postMessage({ id, answer: found } satisfies Reply),
    (error: Error) => postMessage({ id, fault: error.message } satisfies Reply),
  );
});
