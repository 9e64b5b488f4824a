import type { Reading } from "../source.ts";
import type { Speech } from "../speech.ts";

/** Subtitles count as punctuated for this many cues after a full stop, or after a comma that ends a cue. */
const MEMORY = 12;
/** At the start, so many cues are searched for that evidence, and no more than so many characters. */
const [CUES_AHEAD, CHARACTERS_AHEAD] = [8, 2000];
/** No sentence runs on across a silence of this many seconds. */
const LONGEST_SILENCE = 10;

/**
 * Decides where the sentences of subtitles end. In those that have punctuation they run on across cues; in those that
 * have none, each cue is one. `？` and `！` alone prove little, because unpunctuated subtitles keep them.
 */
export class Sentences {
  readonly #speech: Speech;
  /** Matches once for each cue, at its time. */
  readonly #cueTime: RegExp;
  /** Cues since the last evidence of punctuation; undefined until it has been looked for. */
  #sinceEvidence: number | undefined;
  #lastEnd: number | undefined;
  #lastWasChinese = false;
  /** Whether this cue has a line in each of two languages. */
  #bilingual = false;

  constructor(speech: Speech, cueTime: RegExp) {
    this.#speech = speech;
    this.#cueTime = cueTime;
  }

  /** A cue starts. The times are in seconds. */
  startCue(start: number, end: number | undefined): void {
    if (this.#lastEnd !== undefined && start - this.#lastEnd >= LONGEST_SILENCE) this.#speech.endSentence();
    this.#lastEnd = end;
    this.#bilingual = false;
  }

  /** A line with text is about to be said. `chinese` is undefined if its start does not tell. */
  *startLine(firstOfCue: boolean, chinese: boolean | undefined): Reading {
    const speech = this.#speech;
    if (firstOfCue) return;
    // The lines of bilingual subtitles translate each other.
    if (chinese === !this.#lastWasChinese) {
      this.#bilingual = true;
      speech.endSentence();
    } else if (speech.ending === "word" && !(yield* this.#isPunctuated())) speech.owe("clause");
  }

  /** A line has been said. */
  endLine(): void {
    const speech = this.#speech;
    const { ending, recent } = speech;
    this.#lastWasChinese = /\p{sc=Han}/u.test(recent);
    if (ending === "comma" || /。|[^.\d]\.$/.test(recent)) this.#sinceEvidence = 0;
    // An ellipsis at a cue's end often says that the sentence goes on.
    if (ending === "sentence" && !/[….]/.test(speech.last)) speech.endSentence();
    else speech.owe("wrap");
  }

  *endCue(): Reading {
    const speech = this.#speech;
    const { ending } = speech;
    if (ending === "nothing") return;
    if (this.#bilingual) speech.endSentence();
    else if (ending === "word" || ending === "sentence") {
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
    let [cues, last] = [0, ""];
    for (let at = 0; at < CHARACTERS_AHEAD && cues <= CUES_AHEAD;) {
      const line = yield* source.through(/[\n\r。]/, CHARACTERS_AHEAD - at, at);
      // A short file that closes its last sentence has shown all the punctuation that it can.
      if (line === "") return /[？！?!][”」]?$/.test(last);
      const text = line.replace(/<[^<>]*>/g, "").trim();
      if (/[。，]$|[a-z\p{sc=Han}][.,]$/u.test(text)) return true;
      if (this.#cueTime.test(line)) cues++;
      last = text || last;
      at += line.length;
    }
    return false;
  }
}
