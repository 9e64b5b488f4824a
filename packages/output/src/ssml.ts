import type { Spoken } from "./marked.ts";
import { type Part, partsOf, type Pause } from "./parts.ts";
import { type PauseOptions, pauseStrings, SSML_BREAK } from "./pauses.ts";

export interface SsmlOptions extends Pick<PauseOptions, "times" | "strength"> {
  /** Wraps the text in a `<voice>` of this name, which Azure requires. */
  voice?: string | undefined;
  /** Default "zh-CN". */
  lang?: string | undefined;
}

export interface Root {
  /** The SSML version. Without one, `<speak>` has no attributes at all. */
  version?: string;
  /** The voice to use if the user names none. */
  voice?: string;
}

/** The start tags of the elements of SSML input that are open, outermost first. */
export type OpenElements = readonly string[];

const ENTITIES: Record<string, string> = { "&": "&amp;", "<": "&lt;", ">": "&gt;", '"': "&quot;" };
const NAMESPACE = "http://www.w3.org/2001/10/synthesis";
const AZURE_NAMESPACE = "https://www.w3.org/2001/mstts";
/** These may hold text alone, so no `<break>` can go inside. */
const TEXT_ONLY = new Set(["say-as", "phoneme", "sub", "w", "token"]);

/** Line ends and tabs become references, which parsers keep exactly. What XML 1.0 cannot hold at all becomes a space. */
function escape(text: string): string {
  return text.replace(/[&<>"\p{Cc}\p{Cs}\u2028\u2029\ufffe\uffff]/gu, (character) => {
    const allowed = /[\t\n\r\u007f-\u009f\u2028\u2029]/.test(character);
    return ENTITIES[character] ?? (allowed ? `&#${character.charCodeAt(0)};` : " ");
  });
}

const nameOf = (tag: string): string => /^<\/?([\w:.-]*)/.exec(tag)?.[1] ?? "";
const endTag = (tag: string): string => `</${nameOf(tag)}>`;

function rootTag({ version }: Root, body: string, { lang = "zh-CN" }: SsmlOptions): string {
  if (!version) return "<speak>";
  const azure = body.includes("<mstts:") ? ` xmlns:mstts="${AZURE_NAMESPACE}"` : "";
  return `<speak version="${version}" xmlns="${NAMESPACE}"${azure} xml:lang="${escape(lang)}">`;
}

/**
 * One well-formed document on one line. The elements that an earlier piece of the input left open are opened again,
 * and those that this piece leaves open are closed and returned.
 */
export function ssmlDocument(
  parts: readonly Part[],
  before: OpenElements,
  writer: { root: Root; options: SsmlOptions; pause(pause: Pause): string },
): { text: string; open: OpenElements } {
  const open = [...before];
  const body = [...before];
  const close = (tags: readonly string[]): void => {
    for (const tag of tags.toReversed()) body.push(endTag(tag));
  };
  for (const part of parts) {
    if (part.kind === "pause") {
      const silent = part.stated !== undefined || open.some((tag) => TEXT_ONLY.has(nameOf(tag)));
      body.push(escape(part.space) + (silent ? "" : writer.pause(part)));
    } else if (part.kind !== "markup") body.push(escape(part.text));
    else if (part.text.startsWith("</")) {
      const depth = open.findLastIndex((tag) => nameOf(tag) === nameOf(part.text));
      if (depth >= 0) close(open.splice(depth));
    } else if (nameOf(part.text)) {
      const tag = part.text.replace(/\s*[\r\n]\s*/g, " ");
      body.push(tag);
      if (!tag.endsWith("/>")) open.push(tag);
    }
  }
  close(open);
  const hasVoice = body.some((piece) => /^<voice\b/.test(piece));
  const voice = hasVoice ? undefined : writer.options.voice || writer.root.voice;
  const voiced = voice ? `<voice name="${escape(voice)}">${body.join("")}</voice>` : body.join("");
  return { text: `${rootTag(writer.root, voiced, writer.options)}${voiced}</speak>`, open };
}

/** Returns a function that writes SSML 1.1, with a `<break>` at every pause, for each piece of a text in turn. */
export function ssmlWriter(options: SsmlOptions): (spoken: Spoken) => string {
  const strings = pauseStrings(SSML_BREAK, { times: options.times, strength: options.strength });
  const writer = { root: { version: "1.1" }, options, pause: ({ level }: Pause) => strings[level]! };
  let open: OpenElements = [];
  return (spoken) => {
    const written = ssmlDocument(partsOf(spoken), open, writer);
    open = written.open;
    return written.text;
  };
}
