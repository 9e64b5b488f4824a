import { Elements } from "../markup/elements.ts";
import { readEntity } from "../markup/entities.ts";
import type { Reading } from "../source.ts";
import type { Speech } from "../speech.ts";
import { Sentences } from "./sentences.ts";

const SPECIAL = /[\n\r<&{\\[(♪♫♬ \u3000]/;
/** The times of single words: <00:01.50> in WebVTT and enhanced LRC, <120,300,0>, (120,300) and [00:01.50] in karaoke files. */
const WORD_TIME = /^[<[](?:\d+(?::\d+)+(?:[.,]\d+)?|\d+,\d+,\d+)[>\]]|^\(\d{4,},\d+(?:,\d)?\)/;
/** WebVTT's own tags, which may have classes and an annotation: <v.loud 主持人>, <c.yellow>, <lang en>. */
const VTT_TAG = /^<\/?(?:(?:v|lang)(?:\.[^\s>]+)?(?:[ \t][^>]*)?|c|[cibu]\.[^\s>]+)>$/;
/** A whole line in brackets describes a sound or a scene. */
const ASIDE = /^(?:[（(【][^）)】]*[）)】]|\[[^\]]*\p{sc=Han}[^\]]*\])\s*$/u;

/** With fewer characters than this on its two sides, a space parts words and not clauses. */
const SHORTEST_CLAUSES = 6;

/** Says the lines of cues, without their styling. */
export class CueText {
  readonly sentences: Sentences;
  readonly #speech: Speech;
  readonly #elements: Elements;
  #speaker = "";
  /** Whether the line being read started with a dash. */
  #inDialogue = false;
  /** Whether the file times single words as automatic captions do, and the end of what it last said. */
  #rolling = false;
  #lastSaid = "";

  constructor(speech: Speech, cueTime: RegExp) {
    this.#speech = speech;
    this.#elements = new Elements(speech, true);
    this.sentences = new Sentences(speech, cueTime);
  }

  /** Automatic captions roll: each cue starts with the line that the one before it ended with. */
  *repeatsLastLine(): Reading<boolean> {
    if (!this.#rolling) return false;
    const line = yield* this.#speech.source.through(/[\n\r<]/, 60);
    return !line.endsWith("<") && this.#lastSaid.endsWith(line.replace(/\s/g, ""));
  }

  /** Reads a line and its end. */
  *readLine(firstOfCue: boolean): Reading {
    const speech = this.#speech;
    const { source } = speech;
    for (let next; /[<{ \t]/.test((next = yield* source.peek())) && (yield* this.#skipStyling(next)););
    // A dash, or >> in captions, starts another speaker's turn.
    const turn = /^(?:[-－–](?![-\d])|>>|＞＞)/.exec(yield* source.through(/[^-－–>＞]/, 3))?.[0] ?? "";
    speech.skip(turn.length);
    this.#inDialogue = turn !== "";
    const aside = /[（(【[]/.test(yield* source.peek()) && ASIDE.test(yield* source.through(/[\n\r。]/, 40));
    if (turn || aside) speech.endSentence();
    yield* this.sentences.startLine(firstOfCue, firstOfCue ? undefined : yield* this.#isChinese());

    for (let next; /[^\n\r]/.test((next = yield* speech.copyTo(SPECIAL)));) yield* this.#readSpecial(next);
    this.#elements.reset();
    this.#lastSaid = speech.recent.replace(/\s/g, "");
    this.sentences.endLine();
    if (aside) speech.endSentence();
    speech.skip(yield* source.lineEnd());
  }

  *#isChinese(): Reading<boolean | undefined> {
    const start = yield* this.#speech.source.through(/[\n\r\p{sc=Han}]/u, 60);
    if (/\p{sc=Han}/u.test(start)) return true;
    // A name alone, such as iPhone 15, may well be part of the Chinese sentence.
    return /[a-z],? [a-z]|[a-z][.?!]/i.test(start.replace(/<[^<>]*>|\[[^[\]]*\]/g, "")) ? false : undefined;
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
    // \N, \n and \h are the line breaks and the hard space of subtitles that were converted from ASS.
    const escaped = next === "\\" && /[Nnh]/.test(yield* speech.source.peek(1));
    if (!escaped && !/[♪♫♬]/.test(next)) return speech.copy(1);
    speech.skip(escaped ? 2 : 1);
    speech.owe(speech.source.behind.endsWith("h") ? "space" : "clause");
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
    const { source } = this.#speech;
    let styling: string | undefined;
    if (next === " " || next === "\t") styling = next;
    else if (next === "{" && /[\\/biuyY]/.test(yield* source.peek(1)))
      styling = /^\{(?:\\.*|\/?[biu]|[yY]:\w+)\}$/.exec(yield* source.through(/[}\n\r]/, 256))?.[0];
    else if (/[<[(]/.test(next)) {
      styling = WORD_TIME.exec(next + (yield* source.through(/[^\d:.,]/, 16, 1)))?.[0];
      if (styling && next === "<") this.#rolling ||= yield* source.has("<c>", styling.length);
      else if (next === "<") styling = yield* this.#styleTag();
    }
    this.#speech.skip(styling?.length ?? 0);
    return styling !== undefined;
  }

  *#styleTag(): Reading<string | undefined> {
    const { source } = this.#speech;
    if (!/^\/?(?:v|lang|[cibu]|font)[ \t.>]$/i.test(yield* source.through(/[^a-z/]/i, 7, 1))) return undefined;
    const tag = yield* source.through(/[>\n\r。]/, 256);
    if (!(VTT_TAG.test(tag) || /^<\/?(?:[biu]|font[^>]*)>$/i.test(tag))) return undefined;
    const speaker = /^<v\S*[ \t]+(.*)>/.exec(tag)?.[1] ?? this.#speaker;
    if (speaker !== this.#speaker) this.#speech.endSentence();
    this.#speaker = speaker;
    return tag;
  }
}
