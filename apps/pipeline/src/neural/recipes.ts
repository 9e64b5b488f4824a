// How the two shipped models are trained.
import { fileURLToPath } from "node:url";
import type { TrainingData } from "@yunlu/core";
import { type NeuralParameters, openModelUrl, shippedModelUrl } from "@yunlu/model-neural";
import { containsAnyOf, shown } from "../prepare/held-out.ts";
import { trainingContext } from "../shared/context.ts";
import { readSplit } from "../shared/prepared.ts";
import { bakerTeacher } from "../teacher/baker-teacher.ts";
import { openTeacher } from "../teacher/open-teacher.ts";
import type { Teacher } from "../teacher/teacher.ts";
import { openLabels } from "./open-labels.ts";
import { openText } from "./open-text.ts";

interface Recipe {
  url: URL;
  teacher: Teacher;
  data(): Promise<TrainingData> | TrainingData;
  parameters: Partial<NeuralParameters>;
}

/** Sentences as short as Baker's, from whose punctuation the model learns where pauses fall in text that has none. */
const SHORT_SENTENCE = /(?<=^|[。！？])[^。！？]{9,40}[。！？]/g;

async function bakerData(): Promise<TrainingData> {
  const context = await trainingContext(["text"]);
  const [data, open] = [context.trainingData("text"), openText()];
  const isHeldOut = containsAnyOf([...context.dev, ...readSplit("prosody", "test")].map(({ text }) => text));
  const text = [
    ...Array.from(data.text!, (passage) => shown(passage.text)),
    ...open.text.map((passage) => passage.text),
  ]
    .flatMap((passage) => passage.match(SHORT_SENTENCE) ?? [])
    .filter((sentence) => !isHeldOut(sentence));
  const sources = [...data.sources!, ...open.sources].map((source) =>
    source.role === "text" ? { ...source, role: "self-labelled text" } : source,
  );
  return { ...data, text: text.map((sentence) => ({ text: sentence })), sources };
}

export const RECIPES: Record<"open" | "neural", Recipe> = {
  // Chosen on the held-out part of the open labels. Nothing here reads Baker or PKU.
  open: {
    url: openModelUrl(),
    teacher: openTeacher,
    data: openLabels,
    parameters: { distilPasses: 10, epochs: 2, rate: 0.0005, dropout: 0.1 },
  },
  // Chosen on Baker dev.
  neural: {
    url: shippedModelUrl(),
    teacher: bakerTeacher,
    data: bakerData,
    parameters: {
      encoder: fileURLToPath(openModelUrl()),
      distil: 4_500_000,
      distilPasses: 3,
      epochs: 4,
      rate: 0.0007,
      dropout: 0.15,
      commaMargin: 0,
    },
  },
};
