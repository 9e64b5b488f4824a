import { hasSpoken } from "@yunlu/core";
import type { Spoken } from "./marked.ts";
import { type Part, partsOf, type Pause } from "./parts.ts";
import { type PauseOptions, pauseString, pauseStrings, SSML_BREAK } from "./pauses.ts";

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
  /** How a voice is named, if not by a `<voice>` element. */
  voiceAs?: "attribute" | "nothing";
  escapesApostrophe?: boolean;
}

/** The start tags of the elements of SSML input that are open, outermost first. */
export type OpenElements = readonly string[];

const ENTITIES: Record<string, string> = { "&": "&amp;", "<": "&lt;", ">": "&gt;", '"': "&quot;" };
const NAMESPACE = "http://www.w3.org/2001/10/synthesis";
const AZURE_NAMESPACE = "https://www.w3.org/2001/mstts";
/** These may hold text alone, so no `<break>` can go inside. */
const TEXT_ONLY = new Set(["say-as", "phoneme", "sub", "w", "token"]);

/** Line ends and tabs become references, which parsers keep exactly. What XML 1.0 cannot hold at all becomes a space. */
export function escapeXml(text: string): string {
  return text.replace(/[&<>"\p{Cc}\p{Cs}\u2028\u2029\ufffe\uffff]/gu, (character) => {
    const allowed = /[\t\n\r\u007f-\u009f\u2028\u2029]/.test(character);
    return ENTITIES[character] ?? (allowed ? `&#${character.charCodeAt(0)};` : " ");
  });
}

export const elementName = (tag: string): string => /^<\/?([\w:.-]*)/.exec(tag)?.[1] ?? "";
export const holdsTextOnly = (tag: string): boolean => TEXT_ONLY.has(elementName(tag));
const endTag = (tag: string): string => `</${elementName(tag)}>`;

/**
 * Puts all of a well-formed body inside `<voice>` elements, none of them nested, as Azure demands. Text that has no
 * voice of its own gets the `usual` one. Only background audio stays outside.
 */
function withinVoices(body: readonly string[], usual: string): string {
  if (!body.some((piece) => /^<(?:voice|mstts:backgroundaudio)\b/.test(piece)))
    return `${usual}${body.join("")}</voice>`;
  const [voices, elements] = [[usual], [] as string[]];
  let [outside, inside] = ["", ""];
  /** The start tags that are open in `inside`: a voice, and then the outer ones of `elements`. */
  let written: string[] = [];
  const keepOpen = (count: number): void => void (inside += written.splice(count).toReversed().map(endTag).join(""));
  const write = (piece: string): void => {
    if (written[0] !== voices.at(-1)) keepOpen(0);
    const wanted = [voices.at(-1)!, ...elements];
    inside += wanted.slice(written.length).join("") + piece;
    written = wanted;
  };
  for (const piece of body) {
    const name = /^<[^]*[^/]>$/.test(piece) ? elementName(piece) : "";
    const stack = name === "voice" ? voices : elements;
    if (/^<\/?mstts:backgroundaudio\b/.test(piece)) outside += piece;
    else if (name && piece.startsWith("</")) {
      // An element may be heard though it is empty, as <audio> is.
      if (name === "audio" || name === "sub") write("");
      stack.pop();
      keepOpen(elements.length + 1);
    } else if (name) stack.push(piece);
    // White space, a pause or punctuation between two voices stays with the first.
    else if (/^<break\b/.test(piece) || !hasSpoken(piece.replace(/&#?\w+;/g, ""))) {
      if (written.length > 0 && voices.length === 1 && written[0] !== usual) inside += piece;
      else if (written.length > 0 ? piece : piece.trim()) write(piece);
    } else if (elementName(piece) !== "voice") write(piece);
  }
  keepOpen(0);
  return outside + (inside || `${usual}</voice>`);
}

function rootTag({ version, voiceAs }: Root, body: string, { lang = "zh-CN", voice }: SsmlOptions): string {
  if (voice && voiceAs === "attribute") return `<speak voice="${escapeXml(voice)}">`;
  if (!version) return "<speak>";
  const azure = body.includes("<mstts:") ? ` xmlns:mstts="${AZURE_NAMESPACE}"` : "";
  return `<speak version="${version}" xmlns="${NAMESPACE}"${azure} xml:lang="${escapeXml(lang)}">`;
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
  const { root, options } = writer;
  const open = [...before];
  const body = [...before];
  const close = (tags: readonly string[]): void => {
    for (const tag of tags.toReversed()) body.push(endTag(tag));
  };
  for (const part of parts) {
    if (part.kind === "pause") {
      const silent = part.stated !== undefined || open.some(holdsTextOnly);
      body.push(escapeXml(part.space), silent ? "" : writer.pause(part));
    } else if (part.kind !== "markup") {
      const text = escapeXml(part.text);
      body.push(root.escapesApostrophe ? text.replaceAll("'", "&apos;") : text);
    } else if (part.text.startsWith("</")) {
      const depth = open.findLastIndex((tag) => elementName(tag) === elementName(part.text));
      if (depth >= 0) close(open.splice(depth));
    } else if (elementName(part.text)) {
      const tag = part.text.replace(/\s*[\r\n]\s*/g, " ");
      body.push(tag);
      if (!tag.endsWith("/>")) open.push(tag);
    }
  }
  close(open);
  const voice = root.voiceAs ? undefined : options.voice || root.voice;
  const voiced = voice ? withinVoices(body, `<voice name="${escapeXml(voice)}">`) : body.join("");
  return { text: `${rootTag(root, voiced, options)}${voiced}</speak>`, open };
}

/** Returns a function that writes SSML 1.1, with a `<break>` at every pause, for each piece of a text in turn. */
export function ssmlWriter(options: SsmlOptions): (spoken: Spoken) => string {
  const strings = pauseStrings(SSML_BREAK, { times: options.times, strength: options.strength });
  const writer = { root: { version: "1.1" }, options, pause: (pause: Pause) => pauseString(strings, pause) };
  let open: OpenElements = [];
  return (spoken) => {
    const written = ssmlDocument(partsOf(spoken), open, writer);
    open = written.open;
    return written.text;
  };
}
