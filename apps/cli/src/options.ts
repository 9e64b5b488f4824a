import { InvalidArgumentError, Option } from "commander";

/** Parses a flag's value as a whole number within limits. */
export function wholeNumber(least: number, most = Number.MAX_SAFE_INTEGER): (value: string) => number {
  return (value) => {
    if (/^\d+$/.test(value) && Number(value) >= least && Number(value) <= most) return Number(value);
    const range = most === Number.MAX_SAFE_INTEGER ? `of at least ${least}` : `from ${least} to ${most}`;
    throw new InvalidArgumentError(`It must be a whole number ${range}.`);
  };
}

/** Gathers the values of a flag that may be repeated. */
export const repeated = (value: string, earlier: string[] = []): string[] => [...earlier, value];

export const modelOption = (): Option =>
  new Option(
    "-m, --model <name|file>",
    "neural (default; non-commercial), open (allows commercial use), another name from `yunlu models`, or a file",
  );

export const pinyinModelOption = (): Option =>
  new Option(
    "--pinyin-model <name|file>",
    "neural, open or a file (default: neural if --model was trained on Baker, else open)",
  );

export const encodingOption = (): Option =>
  new Option("--encoding <name>", "the input encoding: utf-8, utf-16le, utf-16be, gb18030, big5… (default: detected)");

export const outputOption = (): Option =>
  new Option("-o, --output <file>", "the output file, replaced only on success (default: standard output)");
