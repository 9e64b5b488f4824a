import type { Place, Source } from "./source.ts";
import type { Omission } from "./types.ts";

/** Why text that is neither markup nor code may be left out. */
const CAUSES = {
  openFence: "a code block is never closed",
  openThought: "a think block is never closed",
  openComment: "a comment is never closed",
  openElement: "a tag or an unspoken element is never closed",
  proseInCode: "they are inside a code block",
  formula: "a formula is too complex to read aloud",
  furniture: "they belong to the page's menus, header, footer or sidebars",
  note: "they are footnotes",
  pageNumber: "they look like page numbers",
  effect: "they are karaoke effects",
  translation: "they translate the Chinese subtitles",
} as const;
export type Cause = keyof typeof CAUSES;

type Tally = Omit<Omission, "message"> & { places: number };

function messageOf(cause: Cause, { line, lastLine, characters, places }: Tally): string {
  const where = lastLine > line ? `lines ${line} to ${lastLine}` : `line ${line}`;
  const amount = `${characters.toLocaleString("en")} character${characters === 1 ? "" : "s"}`;
  const spread = places > 1 ? ` in ${places.toLocaleString("en")} places` : "";
  return `${where}: ${amount}${spread} ${characters === 1 ? "is" : "are"} not spoken, because ${CAUSES[cause]}`;
}

/** Counts the text that a reader leaves out. One tally for each cause keeps memory flat and warnings few. */
export class Omissions {
  readonly #source: Source;
  readonly #tallies = new Map<Cause, Tally>();

  constructor(source: Source) {
    this.#source = source;
  }

  /** Records that text was dropped between `since` and the reading position: all of it, or only so many characters. */
  add(cause: Cause, since: Place, characters = this.#source.position - since.position): void {
    if (characters === 0) return;
    const source = this.#source;
    const lastLine = Math.max(since.line, source.place.line - Number(/[\n\r]$/.test(source.behind)));
    const tally = this.#tallies.get(cause) ?? { line: since.line, lastLine, characters: 0, places: 0 };
    this.#tallies.set(cause, {
      line: Math.min(tally.line, since.line),
      lastLine,
      characters: tally.characters + characters,
      places: tally.places + 1,
    });
  }

  list(): Omission[] {
    return Array.from(this.#tallies, ([cause, tally]) => {
      const { line, lastLine, characters } = tally;
      return { line, lastLine, characters, message: messageOf(cause, tally) };
    }).sort((a, b) => a.line - b.line);
  }
}
