// Runs the PyTorch programs of tools/teacher.
import { spawnSync } from "node:child_process";
import { existsSync, writeFileSync } from "node:fs";
import { InputError } from "@yunlu/core";
import { readText, writeFileAtomic } from "@yunlu/corpus";
import { inArtifacts, inWorkspace, pathFromEnv } from "../shared/paths.ts";
import { sha256 } from "../shared/sha256.ts";
import type { Chances } from "./stored-labels.ts";
import type { Teacher } from "./teacher.ts";

function run(command: string, ...rest: string[]): string {
  const { status, error, stdout } = spawnSync(command, rest, {
    stdio: ["ignore", "pipe", "inherit"],
    encoding: "utf8",
  });
  if (status !== 0)
    throw new InputError(`${command} failed${error ? `: ${error.message}` : ""}. It needs Python 3.11+`);
  return stdout;
}

/** YUNLU_PYTHON, or else a virtual environment that is made on first use. */
function python(): string {
  const given = pathFromEnv("YUNLU_PYTHON");
  if (given) return given;
  const folder = inArtifacts("teachers/venv");
  const [own, ready] = [`${folder}/bin/python`, `${folder}/ready`];
  if (!existsSync(ready)) {
    run("python3", "-m", "venv", folder);
    run(own, "-m", "pip", "install", "--quiet", "-r", inWorkspace("tools/teacher/requirements.txt"));
    writeFileSync(ready, "");
  }
  return own;
}

/** The path of the teacher's weights. They are named by what they learnt from, and are trained if they are not there. */
export async function trainedWeights({ name, epochs, corpus }: Teacher): Promise<string> {
  const lines = corpus().utterances.map((utterance) => `${JSON.stringify(utterance)}\n`);
  const hash = sha256(`${epochs}${lines.join("")}`);
  const stem = inArtifacts("teachers", `${name}-${hash.slice(0, 8)}`);
  if (!existsSync(`${stem}.pt`)) {
    await writeFileAtomic(`${stem}.corpus.jsonl`, lines.join(""));
    run(python(), inWorkspace("tools/teacher/train.py"), `${stem}.corpus.jsonl`, `${stem}.pt`, `--epochs=${epochs}`);
  }
  return `${stem}.pt`;
}

/** Has the teacher label those of the texts that the file `labels` lacks. The speed is NaN if there were none. */
export async function label(
  weights: string,
  texts: readonly string[],
  labels: string,
): Promise<{ chances: Map<string, Chances>; charactersPerSecond: number }> {
  await writeFileAtomic(`${labels}.txt`, texts.join("\n"));
  const speed = run(python(), inWorkspace("tools/teacher/label.py"), weights, `${labels}.txt`, labels);
  const records = readText(labels)
    .split("\n")
    .filter(Boolean)
    .map((line) => JSON.parse(line) as { text: string; chances: Chances });
  return {
    chances: new Map(records.map(({ text, chances }) => [text, chances])),
    charactersPerSecond: parseFloat(speed),
  };
}
