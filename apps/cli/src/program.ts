import { InputError } from "@yunlu/core";
import { Command, CommanderError } from "commander";
import manifest from "../package.json" with { type: "json" };
import type { Io } from "./io.ts";

const EXIT = { done: 0, badInput: 1, badUsage: 2, bug: 70 } as const;

/** A command's code is imported only if it is run or listed, so that each starts with no more than it needs. */
const COMMANDS: Record<string, () => Promise<(program: Command, io: Io) => void>> = {
  predict: async () => (await import("./commands/predict.ts")).addPredict,
  speak: async () => (await import("./commands/speak.ts")).addSpeak,
  evaluate: async () => (await import("./commands/evaluate.ts")).addEvaluate,
  convert: async () => (await import("./commands/convert.ts")).addConvert,
  train: async () => (await import("./commands/train.ts")).addTrain,
  inspect: async () => (await import("./commands/inspect.ts")).addInspect,
  models: async () => (await import("./commands/models.ts")).addModels,
};

async function buildProgram(first: string, io: Io): Promise<Command> {
  const program = new Command("yunlu")
    .description(
      "A Mandarin TTS front end: prosodic breaks, text normalisation and G2P.\nBreaks: #1 prosodic word, #2 prosodic phrase, #3 intonation phrase, #4 sentence end.",
    )
    .version(manifest.version)
    .exitOverride()
    .configureOutput({
      writeOut: (text) => io.stdout.write(text),
      writeErr: (text) => io.stderr.write(text),
      outputError: (text, write) => write(text.replace(/^error:/, "yunlu:")),
    })
    .addHelpText("after", '\nExample:\n  yunlu predict --text "今天天气真好，我们去公园散步吧。"');
  const needed = Object.hasOwn(COMMANDS, first) ? [COMMANDS[first]!] : Object.values(COMMANDS);
  for (const load of needed) (await load())(program, io);
  return program;
}

/** Runs one command line and returns its exit code. */
export async function run(argv: readonly string[], io: Io): Promise<number> {
  try {
    await (await buildProgram(argv[0] ?? "", io)).parseAsync(argv, { from: "user" });
    return EXIT.done;
  } catch (error) {
    // Commander has already written its message.
    if (error instanceof CommanderError) return error.exitCode === 0 ? EXIT.done : EXIT.badUsage;
    const clear = io.stderr.isTTY ? "\r\u001b[K" : "";
    if (error instanceof InputError) {
      io.stderr.write(`${clear}yunlu: ${error.message}\n`);
      return EXIT.badInput;
    }
    const { message, stack } = error instanceof Error ? error : new Error(String(error));
    const detail = io.env.YUNLU_DEBUG ? stack : `${message} (set YUNLU_DEBUG=1 for the stack trace)`;
    io.stderr.write(`${clear}yunlu: internal error: ${detail}\n`);
    return EXIT.bug;
  }
}
