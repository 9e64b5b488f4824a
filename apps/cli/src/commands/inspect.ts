import { InputError } from "@yunlu/core";
import { type ModelCard, modelKind, readModel } from "@yunlu/predictor";
import type { Command } from "commander";
import { type Io, output } from "../io.ts";
import { locateModel } from "../locate-model.ts";
import { table } from "../table.ts";

function formatCard(card: ModelCard, summary: string, bytes: number): string {
  const labelled = (label: string, values: string[]): string[][] =>
    values.map((value, index) => [index ? "" : label, value]);
  const parameters = Object.entries(card.parameters).map(([name, value]) => `${name} = ${JSON.stringify(value)}`);
  const sources = card.trainedOn.map(
    ({ name, role, size, terms }) => `${role}: ${name} (${size.toLocaleString("en")})${terms ? `; ${terms}` : ""}`,
  );
  const scores = Object.entries(card.scores ?? {}).map(([name, value]) => `${name} = ${Number(value.toFixed(4))}`);
  return table([
    ["Model", `${card.name}: ${summary}`],
    ["Data", `${bytes.toLocaleString("en")} bytes`],
    ["Seed", String(card.seed)],
    ...labelled("Segmenter", card.segmenter ? [card.segmenter] : []),
    ...labelled("Parameters", parameters),
    ...labelled("Trained on", sources),
    ...labelled("Scores", scores),
  ]);
}

async function inspect(model: string | undefined, flags: { card?: boolean; json?: boolean }, io: Io): Promise<void> {
  const path = locateModel(model, io);
  const file = await readModel(path);
  if (flags.json) return output(`${JSON.stringify(file.card, undefined, 2)}\n`, undefined, io);
  if (file.card.name === "pinyin")
    return output(formatCard(file.card, "Chooses the reading of each character", file.payload.length), undefined, io);
  try {
    const kind = await modelKind(file.card.name);
    const contents = flags.card ? "" : `\n${(await kind.inspect(file)).trimEnd()}\n`;
    await output(formatCard(file.card, kind.summary, file.payload.length) + contents, undefined, io);
  } catch (error) {
    throw error instanceof InputError ? new InputError(error.reason, { file: path }) : error;
  }
}

export function addInspect(program: Command, io: Io): void {
  program
    .command("inspect")
    .description("show a model's card and contents")
    .argument("[model]", "neural (default), open, another name from `yunlu models`, or a model file")
    .option("--card", "show only the model card")
    .option("--json", "show only the model card, as JSON")
    .action((model: string | undefined, flags: { card?: boolean; json?: boolean }) => inspect(model, flags, io));
}
