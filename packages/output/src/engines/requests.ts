import { hasSpoken, InputError } from "@yunlu/core";
import { type Marked, spokenOf, type Writable } from "../marked.ts";
import { type Part, partsOf, type Pause, statedTime, withoutMarkup } from "../parts.ts";
import { type PauseOptions, pauseStrings, type PauseSyntax, plainPause, statedPause } from "../pauses.ts";
import { type OpenElements, ssmlDocument, type SsmlOptions } from "../ssml.ts";
import { cutLines, cutToFit } from "./cut.ts";
import { type Engine, ENGINE_TABLE } from "./table.ts";

export type EngineName = keyof typeof ENGINE_TABLE;
export const ENGINES = Object.keys(ENGINE_TABLE) as readonly EngineName[];

type Options = PauseOptions & SsmlOptions;

function engineNamed(name: string): Engine {
  const key = String(name).toLowerCase();
  if (Object.hasOwn(ENGINE_TABLE, key)) return ENGINE_TABLE[key as EngineName];
  throw new InputError(`there is no engine "${name}"; choose ${ENGINES.join(", ")}`);
}

/** An option that the engine has no way to obey is a mistake worth telling of. */
function checkOptions(name: string, { pause, root }: Engine, options: Options): void {
  const timed = "write" in pause;
  const faults = [
    options.times && !timed && "takes no times for its pauses",
    options.strength && !(timed && pause.strengths) && "takes no strengths",
    options.phraseCommas && timed && "has timed pauses, not commas; set the time for level 2",
    options.voice && !root && "takes no voice in its text",
    options.lang && !root?.version && "takes no language in its text",
  ];
  const fault = faults.find(Boolean);
  if (fault) throw new InputError(`${name} ${fault}`);
}

const oneLine = (text: string): string => text.replace(/[\s\p{Cc}]+/gu, " ");
const isSaid = (part: Part): boolean => part.kind === "text" && hasSpoken(part.text);
/** Some engines fail on a request of punctuation alone, but a tag may be a laugh or a sound file. */
const isHeard = (part: Part): boolean =>
  isSaid(part) || part.kind === "tag" || (part.kind === "markup" && /^<(?:audio|sub)\b/.test(part.text));

/** Puts the parts of a request on one line, with no white space at either end and no pause after the last word. */
function tidy(parts: readonly Part[]): Part[] {
  const shows = (part: Part): boolean => part.kind === "tag" || (part.kind === "text" && part.text.trim() !== "");
  const [first, last, lastSaid] = [parts.findIndex(shows), parts.findLastIndex(shows), parts.findLastIndex(isSaid)];
  return parts.flatMap((part, index): Part[] => {
    if (part.kind === "markup" || part.kind === "tag") return [part];
    if (index < first || index > last) return [];
    if (part.kind === "pause") return [{ ...part, space: oneLine(part.space), last: index > lastSaid }];
    const text = index === first ? oneLine(part.text).trimStart() : oneLine(part.text);
    return [{ kind: "text", text: index === last ? text.trimEnd() : text }];
  });
}

/** A `<break>` of SSML input stays as it is if the engine takes it, and else becomes the nearest one that it does. */
function withinLimits(part: Part, syntax: PauseSyntax): Part {
  if (part.kind !== "markup" || !/^<break\b/.test(part.text) || !("write" in syntax)) return part;
  const time = statedTime(part.text);
  const isTaken = /\bstrength\s*=/.test(part.text) ? syntax.strengths : time >= syntax.least;
  return isTaken && time <= syntax.most ? part : { kind: "markup", text: statedPause(time, syntax) };
}

type Render = (parts: readonly Part[], open: OpenElements) => { text: string; open: OpenElements };

function renderer({ pause: syntax, root, misreads = [], forbids }: Engine, options: Options): Render {
  const strings = pauseStrings(syntax, options);
  if (root) {
    const pause = ({ level, given, last }: Pause): string => (given || last ? "" : strings[level]!);
    return (parts, open) =>
      ssmlDocument(
        tidy(parts).map((part) => withinLimits(part, syntax)),
        open,
        { root, options, pause },
      );
  }
  const mend = (text: string): string => misreads.reduce((mended, [from, to]) => mended.replace(from, to), text);
  return (parts, open) => {
    // The text between two tags is mended as one, because a rewrite may look across a break.
    let [done, run] = ["", ""];
    for (const part of tidy(withoutMarkup(parts))) {
      if (part.kind === "tag") [done, run] = [done + mend(run) + part.text, ""];
      else if (part.kind === "pause") run += (part.last ? "" : plainPause(part, syntax, strings)) + part.space;
      else if (part.kind === "text") run += part.text;
    }
    const text = done + mend(run);
    return { text: forbids ? text.replace(forbids, "").trim() : text, open };
  };
}

/**
 * Returns a function that writes the requests for each piece of a text in turn: as few as the engine's limit allows,
 * but at least one for each line. A piece with nothing to be heard gets none.
 */
export function requestWriter(name: string, options: Options): (marked: Writable) => string[] {
  const engine = engineNamed(name);
  checkOptions(name, engine, options);
  const render = renderer(engine, options);
  const [most, count] = engine.limit ?? [];
  let open: OpenElements = [];
  const fits = (parts: readonly Part[]): boolean => count!(render(parts, open).text) <= most!;
  return (marked) => {
    const parts = partsOf(spokenOf(marked));
    const requests: string[] = [];
    // A chunk has been cut to be one request, whatever lines it holds.
    for (const line of "level" in marked ? [parts] : cutLines(parts)) {
      for (const run of count ? cutToFit(line, fits) : [line]) {
        const written = render(run, open);
        open = written.open;
        if (written.text && run.some(isHeard)) requests.push(written.text);
      }
    }
    return requests;
  };
}

/** The requests that say a prediction or a chunk, each within the engine's limit. By default the engine is the one that it was made for. */
export function engineRequests(marked: Writable, options?: Options): string[];
export function engineRequests(marked: Writable, engine: string | undefined, options?: Options): string[];
export function engineRequests(marked: Writable, second?: string | Options, third?: Options): string[] {
  const [engine = marked.engine, options] = typeof second === "object" ? [undefined, second] : [second, third];
  if (engine === undefined)
    throw new InputError("no engine is named; give the option engine to the predictor, or a name to engineRequests");
  return requestWriter(engine, options ?? {})(marked);
}

/** A test of whether a chunk makes a single request; undefined for an engine without a limit. */
export function requestFits(name: string): ((marked: Marked) => boolean) | undefined {
  const engine = engineNamed(name);
  if (!engine.limit) return undefined;
  const [most, count] = engine.limit;
  const render = renderer(engine, {});
  return (marked) => count(render(partsOf(spokenOf(marked)), []).text) <= most;
}
