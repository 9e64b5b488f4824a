import { type Break, hasSpoken, type Level, normalizeBreaks } from "@yunlu/core";
import { aliasOf, cutOffsets, type InlineTag, isPauseTag } from "@yunlu/text";
import type { Reading, Spoken } from "./marked.ts";

/** A place between two words, after the punctuation that closes the first and before the quotes that open the next. */
export interface Pause {
  kind: "pause";
  /** 0 inside a word that no request can hold whole. */
  level: Level | 0;
  /** A #2 that is too slight for a silence. */
  weak?: boolean | undefined;
  /** The signs between the word and the pause. */
  punctuation?: string;
  /** One of the user's inline tags asks for a pause here. */
  hasPauseTag?: boolean;
  /** The white space that stood here. */
  space: string;
  /** Punctuation or one of the user's inline tags already makes the voice pause. */
  given: boolean;
  /** The milliseconds that a `<break>` of SSML input asks for here. */
  stated?: number | undefined;
  /** Nothing is said after it. */
  last: boolean;
}

/** What is to be said, in order: text, inline tags, the markup of SSML input, and pauses. */
export type Part = { kind: "text" | "tag" | "markup"; text: string; reading?: Reading | undefined } | Pause;

const PAUSE_MARK = /[,.;:?!、。—―⋯]|--/;
const OPENING_TAG = /^<[A-Za-z](?![^]*\/>$)(?!reak\b)/;
const STRENGTHS: Record<string, number> = { none: 0, "x-weak": 50, weak: 100, strong: 500, "x-strong": 1000 };

export const givesPause = (signs: string): boolean => signs !== "" && PAUSE_MARK.test(signs.normalize("NFKC"));

/** The text with signs in place of each tag: a bracket for one that belongs to the next word, as an opening tag does. */
function maskTags({ text, tags }: Spoken): string {
  const pieces = tags.map(({ start, end }, index) => {
    const sign = OPENING_TAG.test(text.slice(start, end)) ? "⟦" : "\u2060";
    return text.slice(tags[index - 1]?.end ?? 0, start) + sign.repeat(end - start);
  });
  return pieces.join("") + text.slice(tags.at(-1)?.end ?? 0);
}

/** The milliseconds that a `<break>` asks for. */
export function statedTime(breakTag: string): number {
  const [, amount, unit] = /\btime\s*=\s*["']\s*([\d.]+)\s*(m?s)?/.exec(breakTag) ?? [];
  if (Number(amount) >= 0) return Math.round(Number(amount) * (unit === "s" ? 1000 : 1));
  return STRENGTHS[/\bstrength\s*=\s*["']([\w-]+)/.exec(breakTag)?.[1] ?? ""] ?? 300;
}

/** The breaks outside tags, and one at each `<break>` of SSML input, whatever the model made of its place. */
function breaksOf({ text, breaks, tags }: Spoken, masked: string): Break[] {
  const outside = breaks.filter(({ offset }) => masked[offset - 1] === text[offset - 1]);
  const stated = tags.filter(({ start, markup }) => markup && text.startsWith("<break", start));
  if (stated.length === 0) return outside;
  const added = stated.map(({ start }): Break => ({ offset: start, level: 1 }));
  return normalizeBreaks({ text: masked, breaks: [...outside, ...added] });
}

/** Lays a text out for the writers that say it. The parts join back into the text. */
export function partsOf(spoken: Spoken): Part[] {
  const { text, tags } = spoken;
  const masked = maskTags(spoken);
  const breaks = breaksOf(spoken, masked);
  const cuts = cutOffsets({ text: masked, breaks });
  const parts: Part[] = [];
  let [at, nextTag] = [0, 0];
  const addUpTo = (end: number): void => {
    for (let tag: InlineTag | undefined; (tag = tags[nextTag]) && tag.start < end; nextTag++) {
      if (tag.start > at) parts.push({ kind: "text", text: text.slice(at, tag.start) });
      parts.push({ kind: tag.markup ? "markup" : "tag", text: text.slice(tag.start, tag.end) });
      at = tag.end;
    }
    if (end > at) parts.push({ kind: "text", text: text.slice(at, end) });
    at = Math.max(at, end);
  };

  breaks.forEach(({ offset, level, weak }, index) => {
    const cut = cuts[index]!;
    const closing = masked.slice(offset, cut).trimEnd();
    const after = masked.slice(cut, breaks[index + 1]?.offset);
    const gapEnd = cut + after.search(/[\p{L}\p{N}]|$/u);
    const pause: Pause = {
      kind: "pause",
      level,
      weak,
      punctuation: closing,
      space: text.slice(offset + closing.length, cut),
      given: givesPause(closing),
      last: !hasSpoken(after),
    };
    for (let next = nextTag, tag; (tag = tags[next]) && tag.start < gapEnd; next++) {
      const source = text.slice(tag.start, tag.end);
      if (tag.start < offset || !isPauseTag(source)) continue;
      if (tag.markup) pause.stated = (pause.stated ?? 0) + statedTime(source);
      else pause.given = pause.hasPauseTag = true;
    }
    addUpTo(offset + closing.length);
    parts.push(pause);
    at = Math.max(at, cut);
  });
  addUpTo(text.length);
  return parts;
}

/** The parts for a voice that takes no SSML: without markup, and with a `<sub>`'s alias in place of its content. */
export function withoutMarkup(parts: readonly Part[]): Part[] {
  let isReplaced = false;
  return parts.flatMap((part): Part[] => {
    if (part.kind !== "markup") return isReplaced && part.kind === "text" ? [] : [part];
    const alias = aliasOf(part.text);
    isReplaced = alias !== undefined;
    return alias ? [{ kind: "text", text: alias }] : [];
  });
}
