import { locate } from "@yunlu/core";
import { type CorpusFormat, formatCorpus, WRITABLE_FORMATS, type WritableFormat } from "@yunlu/corpus";
import { type Command, Option } from "commander";
import { fromOption, inputCorpus } from "../corpora.ts";
import { type Io, output, STDIN } from "../io.ts";
import { encodingOption, outputOption } from "../options.ts";

interface Flags {
  to: WritableFormat;
  from?: CorpusFormat;
  encoding?: string;
  output?: string;
}

async function convert(files: readonly string[], flags: Flags, io: Io): Promise<void> {
  const converted: string[] = [];
  for (const path of files) {
    const { name, utterances } = await inputCorpus(path, { format: flags.from, encoding: flags.encoding }, io);
    converted.push(locate({ file: name }, () => formatCorpus(utterances, flags.to)));
  }
  await output(converted.join(""), flags.output, io);
}

export function addConvert(program: Command, io: Io): void {
  program
    .command("convert")
    .description("convert a corpus to another format, in UTF-8")
    .argument("[file...]", "corpus files, or - for standard input (the default)")
    .addOption(new Option("--to <format>", "the output format").choices(WRITABLE_FORMATS).makeOptionMandatory())
    .addOption(fromOption("the input"))
    .addOption(outputOption())
    .addOption(encodingOption())
    .addHelpText("after", "\nExample:\n  yunlu convert 000001-010000.txt --to wetts -o train.txt")
    .action(async (files: string[], flags: Flags, command: Command) => {
      if (files.length === 0 && io.stdin.isTTY) command.error("error: no input: pass a file, or - for standard input");
      await convert(files.length > 0 ? files : [STDIN], flags, io);
    });
}
