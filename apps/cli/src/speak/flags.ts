import { VOICES } from "@yunlu/kokoro";
import { Command, InvalidArgumentError, Option } from "commander";
import { repeated } from "../options.ts";
import { addFlags, type Flags } from "../predict/flags.ts";

export interface SpeakFlags extends Flags {
  speed?: number;
  weights?: string;
}

/** The flags that mean the same as in `predict`, by their heading in the help. */
const SHARED = {
  "Input:": "input encoding skip-stage-directions",
  "Pauses and readings:": "pauses keep keep-file marks longest-phrase readings pinyin-model",
  "Tables and file lists:": "column delimiter header no-header content id no-id",
};

function parseSpeed(value: string): number {
  if (Number(value) >= 0.5 && Number(value) <= 2) return Number(value);
  throw new InvalidArgumentError("It must be a number from 0.5 to 2.");
}

export function addSpeakFlags(command: Command): Command {
  command
    .option("-t, --text <text>", "speak this text; may be repeated", repeated)
    .option("-o, --output <file>", "the WAV file, which grows as the text is spoken, or - for standard output")
    .addOption(new Option("--voice <name>", `zf is female, zm male (default: ${VOICES[0]})`).choices(VOICES))
    .option("--speed <factor>", "from 0.5 to 2 (default: 1)", parseSpeed)
    .option("--weights <folder>", "your copy of Kokoro's weights (default: downloaded once, 326 MB)")
    .option(
      "-m, --model <name|file>",
      "of breaks and pinyin: open (default), neural (not for commercial use) or a file",
    );
  const { options } = addFlags(new Command());
  for (const [heading, names] of Object.entries(SHARED)) {
    const shared = options.filter(({ long }) => names.split(" ").includes(long!.slice(2)));
    for (const option of shared) command.addOption(option.helpGroup(heading));
  }
  return command;
}
