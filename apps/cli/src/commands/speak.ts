import { InputError, locate } from "@yunlu/core";
import { loadSpeaker, type Speaker } from "@yunlu/kokoro";
import type { Command } from "commander";
import { type Io, STDIN } from "../io.ts";
import { OPEN } from "../locate-model.ts";
import { type Settings, settingsOf } from "../predict/flags.ts";
import { startJob } from "../predict/job.ts";
import { misuse } from "../predict/misuse.ts";
import { openSources, type Source } from "../predict/sources.ts";
import { addSpeakFlags, type SpeakFlags } from "../speak/flags.ts";
import { downloadProgress, SpeechProgress } from "../speak/progress.ts";
import { countCharacters, textsOf } from "../speak/texts.ts";
import { openWav, outputFault, type WavOutput } from "../speak/wav-output.ts";

interface Run {
  speaker: Speaker;
  settings: Settings;
  wav: WavOutput;
  progress: SpeechProgress;
  warn(message: string): void;
}

async function speakSource(source: Source, { speaker, settings, wav, progress, warn }: Run): Promise<void> {
  for await (const { pieces, input, line, onWarning } of textsOf(source, settings, warn)) {
    try {
      for await (const clip of speaker.speak(pieces, { input, onWarning })) {
        await wav.write(clip.audio);
        progress.add(clip);
      }
    } catch (error) {
      // A line that the library names in a table's cell is not a line of the file.
      const isInCell = line !== undefined && error instanceof InputError && error.place.file === undefined;
      locate({ file: source.name }, () => {
        throw isInCell ? new InputError(error.reason, { line }) : error;
      });
    }
    progress.endText();
  }
}

async function speak(
  files: string[],
  { voice, speed, weights }: SpeakFlags,
  settings: Settings,
  io: Io,
): Promise<void> {
  const open = (): Promise<Source[]> =>
    openSources(files.length > 0 || settings.text ? files : [STDIN], settings.text ?? [], io);
  // All that can be wrong with the files is found before the download and the slow work.
  const progress = new SpeechProgress(await countCharacters(await open(), settings), io);
  const wav = openWav(settings.output, files, io);
  const { predictor, warn } = await startJob(settings, io);
  const onProgress = downloadProgress(io);
  const speaker = await loadSpeaker({ predictor, voice, speed, weights, onProgress });
  try {
    for (const source of await open()) await speakSource(source, { speaker, settings, wav, progress, warn });
    progress.end();
    if (wav.isEmpty) throw new InputError("the input has nothing to say, so no audio was written");
  } finally {
    wav.close();
    await speaker.close();
  }
}

const EXAMPLES = `
Examples:
  yunlu speak --text "今天天气真好，我们去公园散步吧。" -o hello.wav
  yunlu speak answer.md --voice zm_yunxi -o answer.wav
  chatbot | yunlu speak --input markdown -o - | ffplay -nodisp -autoexit -`;

export function addSpeak(program: Command, io: Io): void {
  const command = program
    .command("speak")
    .description("read text aloud with the Kokoro voice, as 16-bit mono WAV (needs the package kokoro-js)")
    .argument("[file...]", "texts, documents or tables, or - for standard input (the default)");
  addSpeakFlags(command)
    .addHelpText("after", EXAMPLES)
    .action(async (files: string[], flags: SpeakFlags) => {
      // To `predict`, a voice is a part of SSML.
      const settings = settingsOf({ model: OPEN, ...flags, voice: undefined, pinyin: true });
      const fault = misuse(files, settings, io) ?? outputFault(settings.output, io);
      if (fault) command.error(`error: ${fault}`);
      await speak(files, flags, settings, io);
    });
}
