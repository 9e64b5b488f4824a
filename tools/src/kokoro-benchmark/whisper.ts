import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { encodeWav } from "@yunlu/kokoro";
import type { KokoroTTS } from "kokoro-js";
import { hashOf } from "./cached-kokoro.ts";
import { runPython } from "./python.ts";
import type { Sentence } from "./sentences.ts";
import { SYSTEMS } from "./systems.ts";

interface Count {
  errors: number;
  tokens: number;
}

function total(counts: readonly Count[]): string {
  const sum = (key: keyof Count): number => counts.reduce((all, count) => all + count[key], 0);
  return `${sum("errors")} of ${sum("tokens")}`;
}

/** Whisper's errors on one system's speech, by kind of sentence. Each transcript is listed in SYSTEM.tsv in `folder`. */
export async function countHeard(
  system: string,
  sentences: readonly Sentence[],
  tts: KokoroTTS,
  folder: string,
): Promise<object> {
  const texts = sentences.map(({ text }) => text);
  const stems: string[] = [];
  for await (const clips of SYSTEMS[system]!(texts, tts)) {
    const wav = encodeWav(clips);
    stems.push(join(folder, hashOf(wav)));
    writeFileSync(`${stems.at(-1)}.wav`, wav);
    console.error(`${system}: ${stems.length} of ${texts.length} sentences spoken`);
  }
  runPython(
    "transcribe",
    stems.filter((stem) => !existsSync(`${stem}.txt`)).map((stem) => `${stem}.wav`),
  );
  const pairs = stems.map((stem, at) => [texts[at], readFileSync(`${stem}.txt`, "utf8")]);
  const counts = runPython<Record<"byWord" | "byLetter", Count>>("count_errors", pairs);
  const lines = counts.map(
    ({ byWord: { errors } }, at) => `${[sentences[at]!.kind, errors, ...pairs[at]!].join("\t")}\n`,
  );
  writeFileSync(join(folder, `${system}.tsv`), lines.join(""));
  const kinds = [...new Set(sentences.map(({ kind }) => kind))].map((kind) => {
    const own = counts.filter((_, at) => sentences[at]!.kind === kind);
    return [`${kind} (${own.length})`, total(own.map(({ byWord }) => byWord))];
  });
  return {
    system,
    ...Object.fromEntries(kinds),
    "all, English by letter": total(counts.map(({ byLetter }) => byLetter)),
  };
}
