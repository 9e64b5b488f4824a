import { hasHan } from "@yunlu/core";
import type { Reading } from "../source.ts";
import type { Speech } from "../speech.ts";
import { type Layout, unstyled } from "./layout.ts";
import { isChinese } from "./translations.ts";

/** Subtitles count as punctuated for this many cues after a full stop, or after a comma that ends a cue. */
const MEMORY = 12;
/** At the start, so many cues are searched for that evidence, and no more than so many characters. */
const [CUES_AHEAD, CHARACTERS_AHEAD] = [8, 2000];
/** No sentence runs on across a silence of this many seconds. */
const LONGEST_SILENCE = 10;
/** A line of a cue that is this long may have been wrapped by a program, even inside a word. */
const WRAPPED_LENGTH = 15;
/** 片源：…, 小王：… */
const LABELLED = /^[^。？！]{1,10}：./;

/**
 * Decides where the sentences of subtitles end. In those that have punctuation they run on across cues; in those that
 * have none, each cue is one. `？` and `！` alone prove little, because unpunctuated subtitles keep them.
 */
export class Sentences {
  readonly #speech: Speech;
  readonly #layout: Layout;
  /** Cues since the last evidence of punctuation; undefined until it has been looked for. */
  #sinceEvidence: number | undefined;
  #last: { start: number; end: number | undefined } | undefined;
  #lastLineLength = 0;
  /** Once there is Chinese, the punctuation of other languages is no evidence: they have it where Chinese has none. */
  #anyChinese = false;

  constructor(speech: Speech, layout: Layout) {
    this.#speech = speech;
    this.#layout = layout;
  }

  /** A cue starts. The times are in seconds. */
  startCue(start: number, end: number | undefined): void {
    const last = this.#last;
    if (last && (start - (last.end ?? start) >= LONGEST_SILENCE || start <= last.start - LONGEST_SILENCE))
      this.#speech.endSentence();
    this.#last = { start, end };
  }

  /** A line that says `text` is about to be said. */
  *startLine(text: string, firstOfCue: boolean): Reading {
    const speech = this.#speech;
    if (speech.ending !== "word") return;
    if (firstOfCue)
      return /^[^，。？！：]{1,4}：./.test(text) && !/[说說问問道是]：/.test(text) ? speech.endSentence() : undefined;
    // Two lines are one clause only if the first is full or unfinished, or if the second has punctuation or is a name.
    const unfinished =
      this.#lastLineLength >= WRAPPED_LENGTH || /[的是在和与與把被对對给給从從让讓比]$/.test(speech.last);
    const mayBeOne = unfinished || /[，。、？！…]|[,.?!]$/.test(text) || !hasHan(text);
    if (LABELLED.test(text) || !mayBeOne || !(yield* this.#isPunctuated())) speech.owe("clause");
  }

  /** A line of this length has been said. */
  endLine(length: number): void {
    const speech = this.#speech;
    const { ending, recent } = speech;
    this.#lastLineLength = length;
    const chinese = hasHan(recent);
    this.#anyChinese ||= chinese;
    if (chinese === this.#anyChinese && (ending === "comma" || /。|[^.\d]\.$/.test(recent))) this.#sinceEvidence = 0;
    // An ellipsis at a cue's end often says that the sentence goes on.
    if (ending === "sentence" && !/[….]/.test(speech.last)) speech.endSentence();
    else speech.owe("wrap");
  }

  *endCue(): Reading {
    const speech = this.#speech;
    const { ending } = speech;
    if (ending === "nothing") return;
    if (ending === "word" || ending === "sentence") {
      const runsOn = ending === "word" ? yield* this.#isPunctuated() : /…$|\.\.$/.test(speech.recent);
      if (!runsOn) speech.endSentence();
    }
    if (this.#sinceEvidence !== undefined) this.#sinceEvidence++;
  }

  *#isPunctuated(): Reading<boolean> {
    this.#sinceEvidence ??= (yield* this.#evidenceAhead()) ? 0 : MEMORY;
    return this.#sinceEvidence < MEMORY;
  }

  *#evidenceAhead(): Reading<boolean> {
    const { source } = this.#speech;
    const counts = this.#anyChinese ? isChinese : (text: string): boolean => text !== "";
    let [cues, last] = [0, ""];
    for (let at = 0; at < CHARACTERS_AHEAD && cues <= CUES_AHEAD;) {
      const line = yield* source.through(/[\n\r。]/, CHARACTERS_AHEAD - at, at);
      // A short file that closes its last sentence has shown all the punctuation that it can.
      if (line === "") return /[？！?!][”」]?$/.test(last);
      const startsCue = this.#layout.startOf(line) !== undefined;
      const texts = (at === 0 && !startsCue ? line.split("\\N") : this.#layout.textsOf(line))
        .map(unstyled)
        .filter(counts);
      if (texts.some((text) => /[。，]$|[a-z\p{sc=Han}][.,]$/u.test(text))) return true;
      if (startsCue) cues++;
      last = texts.at(-1) ?? last;
      at += line.length;
    }
    return false;
  }
}
