import { existsSync } from "node:fs";
import { MODEL_NAMES, modelKind } from "@yunlu/predictor";
import type { Command } from "commander";
import { type Io, output } from "../io.ts";
import { artifactPath, isShipped, OPEN } from "../locate-model.ts";
import { table } from "../table.ts";

async function listKinds(io: Io): Promise<string> {
  const rows = [["NAME", "STATE", "DESCRIPTION"]];
  for (const name of MODEL_NAMES) {
    const state = isShipped(name) ? "shipped" : existsSync(artifactPath(name, io)) ? "trained" : "-";
    rows.push([name, state, (await modelKind(name)).summary]);
  }
  rows.push([OPEN, "shipped", "The neural model, trained only on data that allows commercial use"]);
  return `${table(rows)}\n"trained" means that ${artifactPath("NAME", io)} exists.\n`;
}

async function listParameters(name: string): Promise<string> {
  const { summary, parameters } = await modelKind(name === OPEN ? "neural" : name);
  const rows = parameters.map((parameter) => [parameter.name, JSON.stringify(parameter.default) ?? "", parameter.help]);
  const list = rows.length > 0 ? table([["PARAMETER", "DEFAULT", "MEANING"], ...rows]) : "It has no parameters.\n";
  return `${name}: ${summary}\n\n${list}`;
}

export function addModels(program: Command, io: Io): void {
  program
    .command("models")
    .description("list the model types, or the parameters of one")
    .argument("[name]", "a model type")
    .action(async (name?: string) =>
      output(await (name === undefined ? listKinds(io) : listParameters(name)), undefined, io),
    );
}
