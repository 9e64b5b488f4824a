import { type Break, type Chunk, formatBreaks, FORMATS, type MarkedText } from "@yunlu/predictor";
import type { SsmlOptions, TextPredictor } from "@yunlu/predictor";
import { formatColor } from "./color.ts";
import type { Row } from "./columns.ts";

export const OUTPUT_FORMATS = [...FORMATS, "color", "plain"] as const;

export interface RenderOptions extends SsmlOptions {
  format: (typeof OUTPUT_FORMATS)[number];
  colored: boolean;
  tree?: boolean | undefined;
  /** Cut each line into chunks. */
  maxLength?: number | undefined;
}

function formatText(marked: MarkedText, options: RenderOptions): string {
  if (options.format === "plain") return marked.text;
  if (options.format === "color") return formatColor(marked, options.colored);
  // A blank line stays blank, so that it is not sent to an engine.
  return options.format === "ssml" && marked.text.trim() === "" ? "" : formatBreaks(marked, options.format, options);
}

/** One line of JSON. `shift` moves the offsets that count from the text's start. */
function jsonLine(record: object, shift = 0): string {
  const replacer = (key: string, value: number): number => (key === "start" || key === "end" ? value + shift : value);
  // Some readers take these two for line ends.
  const json = JSON.stringify(record, replacer).replace(
    /[\u0085\u2028\u2029]/g,
    (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`,
  );
  return `${json}\n`;
}

/** `text` is the whole input line, other columns included, and offsets count in it. */
function jsonRow(predictor: TextPredictor, row: Row, { tree, maxLength }: RenderOptions): string {
  const { text, breaks, ...rest } = tree ? predictor.predict(row.text) : predictor.mark(row.text);
  const shift = row.before.length;
  const moved = breaks.map((found): Break => ({ ...found, offset: found.offset + shift }));
  const chunks = maxLength === undefined ? undefined : predictor.chunks(row.text, { maxLength });
  return jsonLine({ text: row.before + text + row.after, breaks: moved, id: row.id, ...rest, chunks }, shift);
}

/** The output for one input line: one line, or one for each chunk. */
export function renderRow(predictor: TextPredictor, row: Row, options: RenderOptions): string {
  const { format, maxLength } = options;
  if (format === "json") return jsonRow(predictor, row, options);
  const parts = maxLength && row.text ? predictor.chunks(row.text, { maxLength }) : [predictor.mark(row.text)];
  return parts.map((part) => `${row.before}${formatText(part, options)}${row.after}\n`).join("");
}

/** The output for one chunk of a stream. Only JSON has room for the line ends in it. */
export function renderChunk(chunk: Chunk, options: RenderOptions): string {
  if (options.format === "json") return jsonLine(chunk);
  const start = chunk.text.search(/[^\r\n]/);
  if (chunk.text.trim() === "") return "";
  const text = chunk.text
    .slice(start)
    .replace(/(?<![\r\n])[\r\n]+$/, "")
    .replace(/[\r\n]/g, " ");
  const breaks = chunk.breaks.map((found) => ({ ...found, offset: found.offset - start }));
  return `${formatText({ text, breaks }, options)}\n`;
}
