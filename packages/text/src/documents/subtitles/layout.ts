import type { Reading, Source } from "../source.ts";

/** How a subtitle format lays out its cues in lines, so that the cues ahead can be looked at before they are read. */
export interface Layout {
  /** The second at which the cue starts, if this line of the file starts one. */
  startOf(line: string): number | undefined;
  /** The subtitles in a line of the file, with their styling. */
  textsOf(line: string): string[];
}

export function seconds(time: string): number {
  const [clock = "", fraction = "0"] = time.replaceAll(" ", "").split(/[.,，]/);
  const fields = clock.split(/[:：]/).slice(0, 3);
  return fields.reduce((sum, field) => sum * 60 + Number(field), 0) + Number(`0.${fraction}`);
}

export const unstyled = (text: string): string => text.replace(/<[^<>]*>|\{[^{}]*(?:\}|$)|\[[\w:., -]*\]/g, "").trim();

const LONGEST_LINE = 400;

/** The subtitle ahead without its styling, as far as its first full stop, and the offset at which that ends. */
export function* subtitleAhead(source: Source): Reading<{ text: string; end: number }> {
  for (let at = 0; ; at++) {
    at = yield* source.find(/[\n\r。\\]/, at, LONGEST_LINE);
    const sign = at < LONGEST_LINE ? yield* source.peek(at) : "";
    if (sign === "\\" && (yield* source.peek(at + 1)) !== "N") continue;
    return { text: unstyled(source.slice(0, at + Number(sign === "。"))), end: at };
  }
}
