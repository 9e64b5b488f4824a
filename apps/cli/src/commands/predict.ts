import { InputError, locate } from "@yunlu/core";
import type { Command } from "commander";
import { type Io, output, STDIN } from "../io.ts";
import { type Document, documentsOf, warningsOf } from "../predict/documents.ts";
import { addFlags, type Flags, type Settings, settingsOf } from "../predict/flags.ts";
import { isTable } from "../predict/inputs.ts";
import { startJob } from "../predict/job.ts";
import { misuse } from "../predict/misuse.ts";
import { withProgress } from "../predict/progress.ts";
import { readRows } from "../predict/read-rows.ts";
import { type Job, Renderer } from "../predict/render.ts";
import { documentOf, openSources, piecesOf, type Source } from "../predict/sources.ts";

async function* markDocument(job: Job, { source, input }: Document): AsyncGenerator<string> {
  const { predictor, settings } = job;
  const { encoding, stream, content = "lines" } = settings;
  let warn = warningsOf(source, job.warn);
  const options = { input: isTable(input) ? content : input, onWarning: (message: string) => warn(message) };
  await predictor.prepare(options);
  const render = new Renderer(job, options);
  if (isTable(input) || (input === "lines" && !stream)) {
    for await (const [row, line] of readRows(source, input, settings)) {
      warn = warningsOf(source, job.warn, line);
      try {
        yield render.row(row);
      } catch (error) {
        // A line that the library names is one of the row's text, not of the file.
        throw error instanceof InputError ? new InputError(error.reason, { line }) : error;
      }
    }
  } else if (stream) {
    const pieces = piecesOf(source, { encoding, exact: input !== "lines" });
    for await (const chunk of predictor.stream(pieces, options)) yield render.chunk(chunk);
  } else yield* render.document(await documentOf(source, encoding));
}

async function* markSource(job: Job, source: Source): AsyncGenerator<string> {
  for await (const document of documentsOf(source, job.settings, job.warn)) {
    try {
      yield* markDocument(job, document);
    } catch (error) {
      locate({ file: document.source.name }, () => {
        throw error;
      });
    }
  }
}

/** A file's last line keeps its lack of a line end only if nothing follows it. */
async function* markSources(job: Job, sources: readonly Source[]): AsyncGenerator<string> {
  for (const source of sources) {
    let last = "\n";
    for await (const piece of markSource(job, source)) {
      last = piece.at(-1) ?? last;
      yield piece;
    }
    if (!/[\r\n]/.test(last) && (source !== sources.at(-1) || source.text !== undefined)) yield "\n";
  }
}

async function predict(files: string[], settings: Settings, io: Io): Promise<void> {
  const opened = await openSources(files.length > 0 || settings.text ? files : [STDIN], settings.text ?? [], io);
  const toFile = settings.output !== undefined && settings.output !== "-";
  const sources =
    toFile && io.stderr.isTTY && !(files.includes(STDIN) && io.stdin.isTTY) ? withProgress(opened, io) : opened;
  await output(markSources(await startJob(settings, io), sources), settings.output, io);
}

const DESCRIPTION = `Mark the prosodic breaks in text, or write the requests for a speech engine.

Examples:
  yunlu predict --text "今天天气真好，我们去公园散步吧。"
  yunlu predict --text "他去银行还了200元。" --format pinyin
  yunlu predict answer.md --engine azure -o requests.txt
  chatbot | yunlu predict --stream --input markdown --engine edge-tts
  yunlu predict metadata.csv --pinyin -o labels.txt`;

export function addPredict(program: Command, io: Io): void {
  const command = program
    .command("predict")
    .summary("mark prosodic breaks, or write the requests for a speech engine")
    .description(DESCRIPTION)
    .argument("[file...]", "input files, or - for standard input (the default)");
  addFlags(command).action(async (files: string[], flags: Flags) => {
    const settings = settingsOf(flags);
    const fault = misuse(files, settings, io);
    if (fault) command.error(`error: ${fault}`);
    await predict(files, settings, io);
  });
}
