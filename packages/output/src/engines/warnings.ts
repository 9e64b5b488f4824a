// What a listener will miss although the request is valid.
import type { Writable } from "../marked.ts";
import type { Part } from "../parts.ts";
import { elementName } from "../ssml.ts";
import { rewritten } from "./misreadings.ts";
import { isRefused } from "./render.ts";
import type { Engine } from "./table.ts";

/** A reading as a person or another engine writes it. The predictor takes these out if it knows the engine. */
const WRITTEN_READING = /\p{sc=Han}(?:[(（][a-z ]*[āáǎàēéěèīíǐìōóǒòūúǔùǖǘǚǜ][a-z ]*[)）]|\[=[a-z]+\d\])/u;

/** Each warning about a piece of text, after a key that the warnings of the same kind share. */
export function* warningsOf(
  name: string,
  engine: Engine,
  marked: Writable,
  parts: readonly Part[],
): Generator<[key: string, message: string]> {
  for (const part of parts) {
    if (part.kind === "pause") continue;
    if (isRefused(part, engine)) {
      const tag = `<${elementName(part.text)}>`;
      yield [tag, `${name} does not support ${tag}, so its text is sent without the tag`];
    }
    if (part.kind !== "text" || engine.reading || !part.reading || part.reading.homophone || part.reading.predicted)
      continue;
    const reading = `${part.text} as ${part.reading.citation}`;
    yield [
      reading,
      `${name} may not read ${reading}: it does not accept pinyin, and no common character has only that reading`,
    ];
  }
  if (engine.loses) {
    const text = parts.map((part) => (part.kind === "text" ? part.text : "")).join("");
    const lost = engine.loses[0].exec(rewritten(text, engine.misreads ?? []))?.[0];
    if (lost) yield ["lost", `"${lost}" will not be spoken as written: ${name} ${engine.loses[1]}`];
  }
  const written = marked.engine === undefined && WRITTEN_READING.exec((marked.spoken ?? marked).text)?.[0];
  if (written) yield ["written", `the reading in ${written} is sent as text; pass the option engine to loadPredictor`];
}
