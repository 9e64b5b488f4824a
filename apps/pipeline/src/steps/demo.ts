import { formatMarked } from "@yunlu/core";
import { loadPredictor } from "@yunlu/predictor";
import { readArtifact } from "../shared/artifacts.ts";
import { inArtifacts } from "../shared/paths.ts";
import { readInfo } from "../shared/prepared.ts";

const SENTENCES = [
  "今天下午的会议改到三楼东边的小会议室举行。",
  "他说：“等雨停了，我们再去河边看看。”",
  "請先打開Wi-Fi，再把手機放到充電板上。",
];

export default async function demo(): Promise<void> {
  const models = [
    ["The shipped model", undefined],
    [`The papers' best methods, as just trained on ${readInfo("prosody").name}`, readArtifact("models/classic.model")],
  ] as const;
  for (const [title, model] of models) {
    const predictor = await loadPredictor({ model });
    console.log(`${title}:\n${SENTENCES.map((text) => `  ${formatMarked(predictor.mark(text))}\n`).join("")}`);
  }
  console.log(`Report: ${inArtifacts("report/index.html")}`);
}
