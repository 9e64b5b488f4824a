import { isPhonemeFormat } from "@yunlu/output";
import {
  type Chunk,
  createFormatter,
  type Marked,
  type PredictOptions,
  type Section,
  type TextPredictor,
} from "@yunlu/predictor";
import type { Settings } from "./flags.ts";
import { type Findings, jsonDocument, jsonLine, jsonRow, shown } from "./json.ts";
import type { RecipeFile } from "./recipe-entries.ts";
import { entriesOf, isRecipe, recipeWriter } from "./recipes.ts";
import type { Row } from "./row.ts";

/** What the sources of one run share. */
export interface Job {
  predictor: TextPredictor;
  settings: Settings;
  /** Writes the command's own formats; undefined for the library's. */
  view: ((marked: Marked) => string) | undefined;
  /** Only with --recipe. */
  recipe: RecipeFile | undefined;
  /** The next id for --number. */
  nextId(): string;
  warn: (message: string) => void;
}

/** The first root declares it only if the first section uses it. */
const AZURE_NAMESPACE = 'xmlns:mstts="https://www.w3.org/2001/mstts"';

const asLines = (pieces: readonly string[]): string => pieces.map((piece) => `${piece}\n`).join("");
const nonBlankLines = (text: string): string[] => text.split("\n").filter((line) => line.trim());

/** Each section is written as an SSML document, and their contents share the first one's root. */
function* oneSsmlDocument(sections: Iterable<Section>, format: (marked: Marked) => string): Generator<string> {
  let started = false;
  for (const section of sections) {
    if (section.breaks.length === 0) continue;
    const written = format(section).slice(0, -"</speak>".length);
    yield started
      ? written.replace(/^<speak[^>]*>/, "").replaceAll(/<mstts:[\w-]+(?![^>]*xmlns:mstts)/g, `$& ${AZURE_NAMESPACE}`)
      : written;
    started = true;
  }
  if (started) yield "</speak>\n";
}

/** Writes the output for one source. It is made anew for each, because SSML input leaves elements open. */
export class Renderer {
  readonly #job: Job;
  readonly #options: PredictOptions;
  readonly #format: (marked: Marked) => string;
  readonly #recipe: ReturnType<typeof recipeWriter>;

  constructor(job: Job, options: PredictOptions) {
    const { format, engine } = job.settings;
    [this.#job, this.#options] = [job, options];
    const written = engine ? "speech" : format === "plain" || format === "color" ? "baker" : format;
    const write = job.view ?? job.recipe?.entries ?? createFormatter(written, { ...job.settings, onWarning: job.warn });
    // A book cannot be given back with marks in it, so its marks are written in its spoken text.
    const marksSpoken = options.input === "epub" && written === "baker" && !job.settings.spellOut;
    this.#format = marksSpoken ? (marked) => write(marked.spoken!) : write;
    this.#recipe = recipeWriter(job);
  }

  /** The output for a row: one line, or one for each chunk or request. */
  row(row: Row): string {
    const { settings } = this.#job;
    if (settings.format === "json") return jsonRow(row, this.#findings(this.#whole(row.text)));
    if (isRecipe(settings)) return this.#recipe(row, (text) => this.#pieces(text));
    const { before, after, cell, end = "\n" } = row;
    const pieces = row.text === "" ? [""] : this.#pieces(row.text);
    const spelt = pieces.map((piece) => (piece === row.text ? (cell?.source ?? piece) : (cell?.write(piece) ?? piece)));
    const head = settings.number && row.id === undefined && row.text.trim() ? `${this.#job.nextId()}\t` : before;
    return spelt.map((piece) => head + piece + after).join(end || "\n") + end;
  }

  /** The output for a whole document. It is made one section at a time, so that a book needs little memory. */
  *document(text: string): Generator<string> {
    const { format, cuts } = this.#job.settings;
    const sections = this.#job.predictor.sections(text, this.#options);
    if (format === "json") yield* jsonDocument(sections, (section) => this.#findings(section));
    else if (format === "ssml" && !cuts) yield* oneSsmlDocument(sections, this.#format);
    else for (const section of sections) yield this.#section(section);
  }

  #section(marked: Section): string {
    const { format, engine, cuts } = this.#job.settings;
    if (cuts) return asLines(marked.chunks().flatMap((chunk) => this.#chunkLines(chunk)));
    if (this.#keepsDocument) return this.#format(marked);
    if (isRecipe(this.#job.settings)) return asLines(entriesOf(this.#format(marked), this.#job));
    const lines = nonBlankLines(this.#format(marked));
    return asLines(format === "speech" && !engine ? lines.map((line) => line.trim()) : lines);
  }

  /** The output for one chunk of a stream. */
  chunk(chunk: Chunk): string {
    const { format, engine } = this.#job.settings;
    if (format === "json") return jsonLine({ ...shown(chunk), requests: engine && this.#requests(chunk) });
    return this.#keepsDocument && format !== "plain" ? this.#format(chunk) : asLines(this.#chunkLines(chunk));
  }

  /** Whether the output is the user's document again, with its markup. */
  get #keepsDocument(): boolean {
    const { format, spellOut } = this.#job.settings;
    const { input } = this.#options;
    return input !== "lines" && input !== "epub" && (this.#job.view !== undefined || (format === "baker" && !spellOut));
  }

  /** A row's text as one section, however long it is. */
  #whole(text: string): Section {
    const { predictor, settings } = this.#job;
    const prediction = settings.tree ? predictor.predict(text, this.#options) : undefined;
    return {
      ...(prediction ?? predictor.mark(text, this.#options)),
      start: 0,
      sentences: () => prediction!.sentences,
      chunks: () => predictor.chunks(text, this.#options),
    };
  }

  #requests(marked: Marked): string[] {
    return nonBlankLines(this.#format(marked));
  }

  #findings(marked: Section): Findings {
    const { tree, cuts, engine } = this.#job.settings;
    const chunks = cuts ? marked.chunks() : undefined;
    const requests = engine ? (chunks ?? [marked]).flatMap((part) => this.#requests(part)) : undefined;
    return { ...marked, sentences: tree ? marked.sentences() : undefined, chunks, requests };
  }

  /** A row's text as written, in as many pieces as it has chunks or requests, and at least one. */
  #pieces(text: string): string[] {
    const { format, cuts, engine } = this.#job.settings;
    // A blank line stays blank, so that it is not sent to an engine.
    if (format === "ssml" && text.trim() === "") return [""];
    const { predictor } = this.#job;
    const byRequest = engine !== undefined || isPhonemeFormat(format);
    const pieces: string[] = [];
    // Chunks and requests go on lines of their own, so a very long row can be written in sections.
    for (const section of cuts || byRequest ? predictor.sections(text, this.#options) : [this.#whole(text)])
      for (const part of cuts && text ? section.chunks() : [section])
        for (const piece of byRequest ? this.#requests(part) : [this.#format(part)]) pieces.push(piece);
    return pieces.length > 0 ? pieces : [""];
  }

  /** A chunk goes on one line, or on none if it is blank. Only JSON has room for the line ends in it. */
  #chunkLines(chunk: Chunk): string[] {
    const { settings } = this.#job;
    // Even a blank chunk is written first, since it may open an element.
    const written = this.#format(chunk);
    if (settings.engine || isPhonemeFormat(settings.format)) return nonBlankLines(written);
    if (isRecipe(settings)) return entriesOf(written, this.#job);
    if (settings.format !== "ssml") {
      const line = written
        .split(/[\r\n]+/)
        .filter(Boolean)
        .join(" ");
      return line.trim() ? [line] : [];
    }
    if ((chunk.spoken ?? chunk).text.trim() === "") return [];
    return [written.replace(/(>?)(?:&#1[03];)+(<?)/g, (_, close: string, open: string) => close + open || " ")];
  }
}
