// Writes one request from its parts.
import { hasSpoken } from "@yunlu/core";
import { findTags } from "@yunlu/text";
import { type Part, type Pause, statedTime, withoutMarkup } from "../parts.ts";
import { type PauseOptions, pauseString, pauseStrings, type PauseSyntax, plainPause, statedPause } from "../pauses.ts";
import { elementName, escapeXml, type OpenElements, ssmlDocument, type SsmlOptions } from "../ssml.ts";
import { rewritten } from "./misreadings.ts";
import { writeReadings } from "./readings.ts";
import type { Engine } from "./table.ts";

export type Render = (parts: readonly Part[], open: OpenElements) => { text: string; open: OpenElements };

const oneLine = (text: string): string => text.replace(/[\s\p{Cc}]+/gu, " ");
export const isSaid = (part: Part): boolean => part.kind === "text" && hasSpoken(part.text);

/** Puts the parts of a request on one line, with no white space at either end and no pause after the last word. */
function tidy(parts: readonly Part[]): Part[] {
  const shows = (part: Part): boolean => part.kind === "tag" || (part.kind === "text" && part.text.trim() !== "");
  const [first, last, lastSaid] = [parts.findIndex(shows), parts.findLastIndex(shows), parts.findLastIndex(isSaid)];
  return parts.flatMap((part, index): Part[] => {
    if (part.kind === "markup" || part.kind === "tag") return [part];
    if (index < first || index > last) return [];
    if (part.kind === "pause") return [{ ...part, space: oneLine(part.space), last: index > lastSaid }];
    const text = index === first ? oneLine(part.text).trimStart() : oneLine(part.text);
    return [{ ...part, text: index === last ? text.trimEnd() : text }];
  });
}

/** A `<break>` of SSML input stays as it is if the engine takes it, and else becomes the nearest one that it does. */
function withinLimits(part: Part, syntax: PauseSyntax): Part {
  if (part.kind !== "markup" || !/^<break\b/.test(part.text) || !("write" in syntax)) return part;
  const time = statedTime(part.text);
  const isWellSpelt = !syntax.wholeTimes || /^<break time=(["'])\d+m?s\1 ?\/>$/.test(part.text);
  const isTaken = /\bstrength\s*=/.test(part.text) ? syntax.strengths : time >= syntax.least && isWellSpelt;
  return isTaken && time <= syntax.most ? part : { kind: "markup", text: statedPause(time, syntax) };
}

/** Whether a part is a tag of SSML input that an engine which takes SSML would refuse. */
export function isRefused(part: Part, { root, elements = /^[^:]+$/ }: Engine): boolean {
  const name = root && part.kind === "markup" && elementName(part.text);
  return Boolean(name) && !elements.test(name as string);
}

function ssmlRenderer(name: string, engine: Engine, options: PauseOptions & SsmlOptions): Render {
  const { pause: syntax, root = {}, misreads = [] } = engine;
  const strings = pauseStrings(syntax, options);
  const pause = (found: Pause): string => (found.given || found.last ? "" : pauseString(strings, found));
  const mend = (part: Part): Part =>
    part.kind === "text" ? { ...part, text: rewritten(part.text, misreads) } : withinLimits(part, syntax);
  return (parts, open) => {
    const taken = tidy(parts.filter((part) => !isRefused(part, engine))).map(mend);
    return ssmlDocument(writeReadings(taken, name, engine.reading), open, { root, options, pause });
  };
}

/** Text that an engine would obey as a tag, such as a `<sub>`'s alias `<#5#>`, gets a full-width first bracket. */
function asText(parts: Part[]): Part[] {
  const joined = parts.map((part) => (part.kind === "text" ? part.text : part.kind === "pause" ? "" : "\n")).join("");
  const starts = new Set(findTags(joined).map(({ start }) => start));
  if (starts.size === 0) return parts;
  let end = 0;
  return parts.map((part) => {
    if (part.kind !== "text") end += Number(part.kind !== "pause");
    if (part.kind !== "text") return part;
    const start = (end += part.text.length) - part.text.length;
    const twin = (sign: string, at: number): string => (starts.has(start + at) ? (sign === "<" ? "＜" : "［") : sign);
    return { ...part, text: part.text.replace(/[<[]/g, twin) };
  });
}

function plainRenderer(name: string, engine: Engine, options: PauseOptions): Render {
  const { pause: syntax, reading, misreads = [], forbids } = engine;
  const strings = pauseStrings(syntax, options);
  const needsSpeak = reading?.kind === "tag" && reading.needsSpeak;
  const isRoot = (part: Part): boolean => part.kind === "tag" && elementName(part.text) === "speak";
  return (parts, open) => {
    const own = withoutMarkup(needsSpeak ? parts.filter((part) => !isRoot(part)) : parts);
    // The only markup left is that of the readings.
    const written = writeReadings(asText(tidy(own)), name, reading);
    const isXml = needsSpeak && written.some((part) => part.kind === "markup");
    const escape = isXml ? escapeXml : (text: string): string => text;
    // The text between two tags is mended as one, because a rewrite may look across a break.
    let [text, run] = ["", ""];
    for (const part of written) {
      if (part.kind === "pause") run += (part.last ? "" : plainPause(part, syntax, strings)) + part.space;
      else if (part.kind === "text") run += part.text;
      else {
        text += escape(rewritten(run, misreads)) + (part.kind === "tag" ? escape(part.text) : part.text);
        run = "";
      }
    }
    text += escape(rewritten(run, misreads));
    if (forbids) text = text.replace(forbids, "").trim();
    return { text: isXml ? `<speak>${text}</speak>` : text, open };
  };
}

export const renderer = (name: string, engine: Engine, options: PauseOptions & SsmlOptions): Render =>
  (engine.root ? ssmlRenderer : plainRenderer)(name, engine, options);
