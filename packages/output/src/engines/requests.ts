import { InputError } from "@yunlu/core";
import { type Marked, type Spoken, spokenOf, type Writable } from "../marked.ts";
import { givesPause, type Part, partsOf } from "../parts.ts";
import type { PauseOptions } from "../pauses.ts";
import type { OpenElements, SsmlOptions } from "../ssml.ts";
import { cutLines, cutToFit } from "./cut.ts";
import { withReadings } from "./readings.ts";
import { isSaid, renderer } from "./render.ts";
import { type Engine, ENGINE_TABLE } from "./table.ts";
import { warningsOf } from "./warnings.ts";

export type EngineName = keyof typeof ENGINE_TABLE;
export const ENGINES = Object.keys(ENGINE_TABLE) as readonly EngineName[];

export interface RequestOptions extends PauseOptions, SsmlOptions {
  /** Called when the engine will lose a reading, a tag or some text. Each cause is reported once. */
  onWarning?: ((message: string) => void) | undefined;
}

function engineNamed(given: string): [name: EngineName, engine: Engine] {
  const name = String(given).toLowerCase() as EngineName;
  if (Object.hasOwn(ENGINE_TABLE, name)) return [name, ENGINE_TABLE[name]];
  throw new InputError(`there is no engine "${given}"; choose ${ENGINES.join(", ")}`);
}

/** The predictor's option that an engine turns on, because it would lose or misread text without it. */
export const engineNeeds = (name: string): Engine["needs"] => engineNamed(name)[1].needs;

/** An option that the engine has no way to obey is an error. */
function checkOptions(name: string, { pause, root }: Engine, options: RequestOptions): void {
  const timed = "write" in pause;
  const faults = [
    options.times && !timed && "does not support pause durations",
    options.strength && !(timed && pause.strengths) && "does not support break strengths",
    options.phraseCommas && timed && "has timed pauses, not commas; set the duration for level 2",
    options.voice &&
      (!root || root.voiceAs === "nothing") &&
      "does not accept a voice in its text; set it in the API call",
    options.lang && !root?.version && "does not accept a language in its text",
  ];
  const fault = faults.find(Boolean);
  if (fault) throw new InputError(`${name} ${fault}`);
}

/** Some engines fail on a request of punctuation alone, but a tag may be a laugh or a sound file. */
const isHeard = (part: Part): boolean =>
  isSaid(part) || part.kind === "tag" || (part.kind === "markup" && /^<(?:audio|sub)\b/.test(part.text));

/** Where the engine deletes the punctuation, it needs its own pause, at least as long as a comma's. */
function withDeleted(part: Part, deletes: RegExp): Part {
  if (part.kind !== "pause" || !givesPause(part.punctuation ?? "")) return part;
  if (givesPause(part.punctuation!.replaceAll("？", "?").replace(deletes, ""))) return part;
  return { ...part, given: part.hasPauseTag === true, weak: false, level: part.level === 4 ? 4 : 3 };
}

function partsFor(spoken: Spoken, { reading, deletes }: Engine): Part[] {
  const parts = withReadings(partsOf(spoken), spoken, reading);
  return deletes ? parts.map((part) => withDeleted(part, deletes)) : parts;
}

/**
 * Returns a function that writes the requests for each piece of a text in turn: as few as the engine's limit allows,
 * but at least one for each line. A piece with nothing to be heard gets none.
 */
export function requestWriter(given: string, options: RequestOptions): (marked: Writable) => string[] {
  const [name, engine] = engineNamed(given);
  checkOptions(name, engine, options);
  const render = renderer(name, engine, options);
  const [most, count] = engine.limit ?? [];
  const warned = new Set<string>();
  let open: OpenElements = [];
  const fits = (parts: readonly Part[]): boolean => count!(render(parts, open).text) <= most!;
  return (marked) => {
    const parts = partsFor(spokenOf(marked), engine);
    for (const [key, message] of options.onWarning ? warningsOf(name, engine, marked, parts) : []) {
      if (!warned.has(key)) options.onWarning!(message);
      warned.add(key);
    }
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
export function engineRequests(marked: Writable, options?: RequestOptions): string[];
export function engineRequests(marked: Writable, engine: string | undefined, options?: RequestOptions): string[];
export function engineRequests(marked: Writable, second?: string | RequestOptions, third?: RequestOptions): string[] {
  const [engine = marked.engine, options] = typeof second === "object" ? [undefined, second] : [second, third];
  if (engine === undefined)
    throw new InputError("no engine is set; pass the option engine to the predictor, or a name to engineRequests");
  return requestWriter(engine, options ?? {})(marked);
}

/** A test of whether a chunk makes a single request; undefined for an engine without a limit. */
export function requestFits(given: string): ((marked: Marked) => boolean) | undefined {
  const [name, engine] = engineNamed(given);
  if (!engine.limit) return undefined;
  const [most, count] = engine.limit;
  const render = renderer(name, engine, {});
  return (marked) => count(render(partsFor(spokenOf(marked), engine), []).text) <= most;
}
