import { Elements } from "../markup/elements.ts";
import { readEntity } from "../markup/entities.ts";
import type { Reading } from "../source.ts";
import type { Speech } from "../speech.ts";
import { type Layout, subtitleAhead, unstyled } from "./layout.ts";
import { Sentences } from "./sentences.ts";
import { overrideAhead, speakerLabelAhead, styleTagAhead, wordTimeAhead } from "./styling.ts";
import { Translations } from "./translations.ts";

const SPECIAL = /[\n\r<&{\\[( \u3000]/;
/** A whole line in brackets describes a sound or a scene. */
const ASIDE = /^(?:[（(【][^）)】]*[）)】]|\[[^\]]*\p{sc=Han}[^\]]*\])$/u;

/** With fewer characters than this on its two sides, a space separates words and not clauses. */
const SHORTEST_CLAUSES = 6;

/** Says the lines of cues, without their styling and their translations. */
export class CueText {
  readonly #speech: Speech;
  readonly #sentences: Sentences;
  readonly #translations: Translations;
  readonly #elements: Elements;
  readonly #isAss: boolean;
  #speaker = "";
  /** Whether this cue has had a line that is spoken. */
  #begun = false;
  /** Whether the line being read started with a dash. */
  #inDialogue = false;
  /** Whether the file times single words as automatic captions do, and the end of what it last said. */
  #rolling = false;
  #lastSaid = "";

  constructor(speech: Speech, layout: Layout, isAss = false) {
    this.#speech = speech;
    this.#isAss = isAss;
    this.#elements = new Elements(speech, "embedded");
    this.#sentences = new Sentences(speech, layout);
    this.#translations = new Translations(speech, layout);
  }

  /** The times are in seconds. */
  startCue(start: number, end: number | undefined): void {
    this.#sentences.startCue(start, end);
    this.#translations.startCue(start);
  }

  *endCue(): Reading {
    if (this.#begun) yield* this.#sentences.endCue();
    this.#begun = false;
  }

  /** A sentence does not run on from one speaker to another. */
  setSpeaker(name: string): void {
    if (name !== this.#speaker) this.#speech.endSentence();
    this.#speaker = name;
  }

  /** Automatic captions roll: each cue starts with the line that the one before it ended with. */
  *repeatsLastLine(): Reading<boolean> {
    if (!this.#rolling) return false;
    const line = yield* this.#speech.source.through(/[\n\r<]/, 60);
    return !line.endsWith("<") && this.#lastSaid.endsWith(line.replace(/\s/g, ""));
  }

  /** Reads a line of the file and its end. It has several subtitles if \N separates them. */
  *readLine(): Reading {
    const speech = this.#speech;
    for (let more = true; more;) {
      yield* this.#readSubtitle();
      more = (yield* speech.source.peek()) === "\\";
      speech.skip(more ? 2 : yield* speech.source.lineEnd());
    }
  }

  *#readSubtitle(): Reading {
    const speech = this.#speech;
    const { source } = speech;
    for (let next; /[<{ \t]/.test((next = yield* source.peek())) && (yield* this.#skipStyling(next)););
    const label = yield* speakerLabelAhead(source);
    if (label) this.setSpeaker(label);
    speech.skip(label?.length ?? 0);
    const { text, end } = yield* subtitleAhead(source);
    if (yield* this.#translations.isTranslation(text, end)) return yield* this.#skipTranslation();
    if (end === 0 && text === "") return;

    // A dash, or >> in captions, starts another speaker's turn.
    const turn = /^(?:[-－–](?![-\d_])|>>|＞＞)/.exec(yield* source.through(/[^-－–>＞]/, 3))?.[0] ?? "";
    speech.skip(turn.length);
    this.#inDialogue = turn !== "";
    const aside = ASIDE.test(text);
    if (turn || aside) speech.endSentence();
    yield* this.#sentences.startLine(text, !this.#begun);
    this.#begun = true;

    for (let next; /[^\n\r]/.test((next = yield* speech.copyTo(SPECIAL))) && !(yield* this.#atBreak());)
      yield* this.#readSpecial(next);
    this.#elements.reset();
    this.#lastSaid = speech.recent.replace(/\s/g, "");
    this.#sentences.endLine(text.length);
    if (aside) speech.endSentence();
  }

  *#atBreak(): Reading<boolean> {
    const { source } = this.#speech;
    return (yield* source.peek()) === "\\" && (yield* source.peek(1)) === "N";
  }

  *#skipTranslation(): Reading {
    const speech = this.#speech;
    const { source } = speech;
    const { place } = source;
    let characters = 0;
    while (/[^\n\r]/.test(yield* source.peek()) && !(yield* this.#atBreak())) {
      const length = Math.max(1, (yield* subtitleAhead(source)).end);
      characters += unstyled(source.slice(0, length)).length;
      speech.skip(length);
    }
    speech.omissions.add("translation", place, characters);
  }

  *#readSpecial(next: string): Reading {
    const speech = this.#speech;
    if (next === " " || next === "\u3000") return yield* this.#readSpace();
    if (yield* this.#skipStyling(next)) return;
    if (next === "&") return yield* readEntity(speech);
    if (next === "<") {
      yield* this.#elements.read();
      return yield* this.#elements.skipSilent(/[<\n\r]/);
    }
    // \n and \h are the soft line break and the hard space of ASS, which stay in files converted from it.
    const escaped = next === "\\" ? yield* speech.source.peek(1) : "";
    if (escaped !== "n" && escaped !== "h") return speech.copy(1);
    speech.skip(2);
    speech.owe(escaped === "h" ? "space" : "clause");
  }

  /** Subtitles and lyrics write a space for a comma, but a recogniser writes one after every short word. */
  *#readSpace(): Reading {
    const speech = this.#speech;
    const { source } = speech;
    speech.copy(1);
    if (this.#inDialogue && /^[-－–] ?\p{sc=Han}/u.test(yield* source.through(/[^-－– ]/, 3))) {
      speech.skip(1);
      return speech.endSentence();
    }
    const before = /\p{sc=Han}{0,5}$/u.exec(speech.recent.slice(-5))![0].length;
    if (before === 0) return;
    const needed = SHORTEST_CLAUSES - before;
    if ((yield* source.find(/\P{sc=Han}/u, 0, needed)) === needed) speech.owe("clause");
  }

  /** Drops the space, time or style ahead, if there is one. */
  *#skipStyling(next: string): Reading<boolean> {
    const speech = this.#speech;
    const { source } = speech;
    let styling: string | undefined;
    if (next === " " || next === "\t") styling = next;
    else if (next === "{") styling = yield* overrideAhead(source, this.#isAss);
    else if (/[<[(]/.test(next)) {
      styling = yield* wordTimeAhead(source);
      if (styling && next === "<") this.#rolling ||= yield* source.has("<c>", styling.length);
      else if (next === "<") styling = yield* styleTagAhead(source);
    }
    if (styling === undefined) return false;
    speech.skip(styling.length);
    const speaker = /^<v\S*[ \t]+(.*)>/.exec(styling)?.[1];
    if (speaker !== undefined) this.setSpeaker(speaker);
    // After \p1 come the commands of a drawing.
    if (/\\p[1-9](?!.*\\p0)/.test(styling)) yield* speech.transcript.skipTo(/[^mnlbspc\d .-]/);
    return true;
  }
}
