import { loadPredictor, type Marked, type Readings } from "@yunlu/predictor";
import { inputList, inputName, inputText, type Io } from "../io.ts";
import { locateModel } from "../locate-model.ts";
import type { Settings } from "./flags.ts";
import type { Job } from "./render.ts";

const USUAL_MAX_LENGTH = 100;

/** The word of a line, without the frequency and tag that a jieba dictionary has after it, or any further column. */
const listedWord = (line: string): string =>
  line.replace(/\t.*|(?<=\p{sc=Han})(?: \d+(?: [a-z]{1,4})?| [a-z]{1,4})$/u, "");

async function keptWords({ keep = [], keepFile = [], encoding }: Settings, io: Io): Promise<string[]> {
  let words = keep;
  for (const path of keepFile) words = words.concat((await inputList(path, encoding, io)).map(listedWord));
  return words;
}

/** A later file has the last word. */
async function ownReadings({ readings: paths, encoding }: Settings, io: Io): Promise<Readings | undefined> {
  if (!paths) return undefined;
  const { parseReadingsFile } = await import("@yunlu/reading/readings");
  const readings = {};
  for (const path of paths)
    Object.assign(readings, parseReadingsFile(await inputText(path, encoding, io), inputName(path)));
  return readings;
}

async function viewOf({ format }: Settings, io: Io): Promise<Job["view"]> {
  const said = (marked: Marked): Marked => (marked.spoken?.spelled ? marked.spoken : marked);
  if (format === "plain") return (marked) => said(marked).text;
  if (format !== "color") return undefined;
  const { formatColor } = await import("./color.ts");
  return (marked) => formatColor(said(marked), !io.env.NO_COLOR);
}

/** Loads the model and whatever else the flags ask for. */
export async function startJob(settings: Settings, io: Io): Promise<Job> {
  const { marks, pauses, longestPhrase, minLength, clauses, engine, spellOut, pinyin } = settings;
  const warn = (message: string): void =>
    void io.stderr.write(`${io.stderr.isTTY ? "\r\u001b[K" : ""}yunlu: warning: ${message}\n`);
  const predictor = await loadPredictor({
    keepTogether: await keptWords(settings, io),
    readings: await ownReadings(settings, io),
    model: locateModel(settings.model, io),
    pinyinModel: settings.pinyinModel,
    maxLength: settings.maxLength ?? Math.max(USUAL_MAX_LENGTH, 2 * (minLength ?? 0)),
    skipStageDirections: settings.skipStageDirections,
    marks,
    pauses,
    longestPhrase,
    minLength,
    clauses,
    engine,
    // Undefined lets an engine turn them on.
    spellOut: spellOut || undefined,
    pinyin: pinyin || undefined,
    forcePolyphones: settings.forcePolyphones,
    onWarning: warn,
  });
  let count = 0;
  const nextId = (): string => String(++count).padStart(6, "0");
  const recipe = settings.recipe && (await import("./recipe-entries.ts")).recipeFile(settings.recipe, warn);
  return { predictor, settings, recipe, view: await viewOf(settings, io), nextId, warn };
}
