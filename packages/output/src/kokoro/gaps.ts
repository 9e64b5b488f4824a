import { firstAfter, type Level } from "@yunlu/core";
import type { Spoken } from "../marked.ts";
import { partsOf, type Pause, statedTime } from "../parts.ts";
import { pauseStrings, plainPause, PUNCTUATION } from "../pauses.ts";

/** What stands between two syllables, in the punctuation that both of Kokoro's alphabets have. */
export interface Gap {
  /** The text, with a space for each character of a tag. */
  text: string;
  /** The marks that follow the syllable before. */
  closing: string;
  /** The marks that precede the syllable after. */
  opening: string;
  level: Level | 0;
  /** Whether the voice pauses here. */
  pauses: boolean;
  /** The milliseconds that a `<break>` of SSML input asks for. */
  stated: number | undefined;
}

/** Matched after NFKC, which turns full-width marks into ASCII and … into three dots. Other marks are dropped. */
const MARKS: readonly (readonly [RegExp, string])[] = [
  [/\.{2,}|⋯/g, "…"],
  [/-{2,}|[―⸺]/g, "—"],
  [/、/g, ","],
  [/。/g, "."],
  [/[《〈「『【〖«‘]/g, "“"],
  [/[》〉」』】〗»’]/g, "”"],
  [/[[{〔]/g, "("],
  [/[\]}〕]/g, ")"],
];
const PAUSE_MARK = /[,.;:!?…—]/;

/** Each mark once, so that a row of them costs few symbols. */
function marksIn(text: string, wanted: RegExp): string {
  const mapped = MARKS.reduce((written, [from, to]) => written.replace(from, to), text.normalize("NFKC"));
  return [...new Set(mapped.match(wanted))].join("");
}

function blankTags({ text, tags }: Spoken): string {
  const pieces = tags.map(({ start, end }, at) => text.slice(tags[at - 1]?.end ?? 0, start) + " ".repeat(end - start));
  return pieces.join("") + text.slice(tags.at(-1)?.end ?? 0);
}

function placedPauses(spoken: Spoken): { offset: number; pause: Pause }[] {
  let end = 0;
  return partsOf(spoken).flatMap((part) => {
    const offset = end;
    end += (part.kind === "pause" ? part.space : part.text).length;
    return part.kind === "pause" ? [{ offset, pause: part }] : [];
  });
}

/** Read from the tags, because a `<break>` before the first word has no break of the model's to belong to. */
function statedBetween({ text, tags }: Spoken, start: number, end: number): number | undefined {
  const indexAfter = (bound: number): number => firstAfter(tags, bound, (tag) => tag.end);
  const times = tags
    .slice(indexAfter(start), indexAfter(end))
    .filter((tag) => tag.markup && text.startsWith("<break", tag.start))
    .map((tag) => statedTime(text.slice(tag.start, tag.end)));
  return times.length > 0 ? times.reduce((sum, time) => sum + time) : undefined;
}

/** Returns a function that reads the gap between two offsets. It adds the same commas as the format `speech`. */
export function gapReader(spoken: Spoken, phraseCommas: boolean | undefined): (start: number, end: number) => Gap {
  const blanked = blankTags(spoken);
  const placed = placedPauses(spoken);
  const strings = pauseStrings(PUNCTUATION, { phraseCommas });
  const indexAfter = (bound: number): number => firstAfter(placed, bound, ({ offset }) => offset);
  return (start, end) => {
    const text = blanked.slice(start, end);
    const own = placed.slice(indexAfter(start - 1), indexAfter(end));
    const level = Math.max(0, ...own.map(({ pause }) => pause.level)) as Level | 0;
    const stated = statedBetween(spoken, start, end);
    // Only its side of the break tells whether a straight quote opens or closes.
    const cut = own[0] ? own[0].offset - start : start === 0 ? 0 : text.length;
    const sided = text.slice(0, cut).replaceAll('"', "”") + text.slice(cut).replaceAll('"', "“");
    const lines = sided.split("\n");
    // A mark without a break is part of a name or an address.
    const written = marksIn(lines[0]!, level > 0 ? /[,.;:!?…—”)]/g : /[”)]/g);
    const isAsked = own.some(({ pause }) => pause.given || plainPause(pause, PUNCTUATION, strings) !== "");
    const endsLine = level === 4 && (end === blanked.length || lines.length > 1);
    const added = !isAsked || endsLine || PAUSE_MARK.test(written) ? "" : level === 4 ? "." : ",";
    const closing = written + added;
    const pauses = level === 4 || PAUSE_MARK.test(closing);
    return { text, closing, opening: marksIn(lines.at(-1)!, /[“(]/g), level, pauses, stated };
  };
}
