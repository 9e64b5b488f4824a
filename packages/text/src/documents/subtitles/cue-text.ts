import { Elements } from "../markup/elements.ts";
import { readEntity } from "../markup/entities.ts";
import type { Reading } from "../source.ts";
import type { Speech } from "../speech.ts";
import { Sentences } from "./sentences.ts";

const SPECIAL = /[\n\r<&{\\[♪♫♬]/;
/** The times of single words: <00:01.50> in WebVTT and enhanced LRC, <120,300,0> and [00:01.50] in karaoke files. */
const WORD_TIME = /^[<[](?:\d+(?::\d+)+(?:[.,]\d+)?|\d+,\d+,\d+)[>\]]/;
/** WebVTT's own tags, which may have classes and an annotation: <v.loud 主持人>, <c.yellow>, <lang en>. */
const VTT_TAG = /^<\/?(?:(?:v|lang)(?:\.[^\s>]+)?(?:[ \t][^>]*)?|c|[cibu]\.[^\s>]+)>$/;
/** A whole line in brackets describes a sound or a scene. */
const ASIDE = /^(?:[（(【][^）)】]*[）)】]|\[[^\]]*\p{sc=Han}[^\]]*\])\s*$/u;

/** Says the lines of cues, without their styling. */
export class CueText {
  readonly sentences: Sentences;
  readonly #speech: Speech;
  readonly #elements: Elements;
  #speaker = "";

  constructor(speech: Speech, cueTime: RegExp) {
    this.#speech = speech;
    this.#elements = new Elements(speech, true);
    this.sentences = new Sentences(speech, cueTime);
  }

  /** Reads a line and its end. */
  *readLine(firstOfCue: boolean): Reading {
    const speech = this.#speech;
    const { source } = speech;
    for (let next; /[<{ \t]/.test((next = yield* source.peek())) && (yield* this.#skipStyling(next)););
    // A dash, or >> in captions, starts another speaker's turn.
    const turn = /^(?:[-－–](?![-\d])|>>|＞＞)/.exec(yield* source.through(/[^-－–>＞]/, 3))?.[0] ?? "";
    speech.skip(turn.length);
    const aside = /[（(【[]/.test(yield* source.peek()) && ASIDE.test(yield* source.through(/[\n\r。]/, 40));
    if (turn || aside) speech.endSentence();
    yield* this.sentences.startLine(firstOfCue, firstOfCue ? undefined : yield* this.#isChinese());

    for (let next; /[^\n\r]/.test((next = yield* speech.copyTo(SPECIAL)));) yield* this.#readSpecial(next);
    this.#elements.reset();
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

  /** Drops the space, time or style ahead, if there is one. */
  *#skipStyling(next: string): Reading<boolean> {
    const { source } = this.#speech;
    let styling: string | undefined;
    if (next === " " || next === "\t") styling = next;
    else if (next === "{" && /[\\/biuyY]/.test(yield* source.peek(1)))
      styling = /^\{(?:\\.*|\/?[biu]|[yY]:\w+)\}$/.exec(yield* source.through(/[}\n\r]/, 256))?.[0];
    else if (next === "<" || next === "[") {
      styling = WORD_TIME.exec(next + (yield* source.through(/[^\d:.,]/, 16, 1)))?.[0];
      if (!styling && next === "<") styling = yield* this.#styleTag();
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
