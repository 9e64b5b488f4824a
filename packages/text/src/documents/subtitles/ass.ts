import { DECORATIONS } from "../filters/decorations.ts";
import { formatOf } from "../format.ts";
import { LINE_END, type Reading } from "../source.ts";
import type { Speech } from "../speech.ts";
import { CueText } from "./cue-text.ts";
import { type Layout, seconds, unstyled } from "./layout.ts";

/** SSA has `marked` in place of `layer`. */
const USUAL_FIELDS = ["layer", "start", "end", "style", "name", "marginl", "marginr", "marginv", "effect", "text"];
const DIALOGUE = /^\s*dialogue\s*:/i;
/** Any other `Key: value`, a comment, or the name of a section. */
const SETTING = /^(?:[A-Za-z!][\w .-]*:|;|\[[\w +]+\]\s*$)/;
const TIME = /^\d+:\d+:\d+(?:[.,]\d+)?$/;
const FOREIGN_STYLE =
  /(?:^|[^a-z])(?:en|eng|english|jp|jpn|ja|jap|japanese|kr|kor|korean|romaji)(?![a-z])|[英日韩韓][文语語]/i;
const CHINESE_STYLE = /(?:^|[^a-z])(?:cn|ch[sti]?|chn|chinese|zh|sc|tc|default)(?![a-z])|中|[简簡繁][体體]/i;
const LONGEST_HEAD = 2000;
/** Outlines and shadows repeat a line on other layers, and these are never far apart in the file. */
const REMEMBERED_EVENTS = 16;

class AssReader implements Layout {
  readonly #speech: Speech;
  readonly #text: CueText;
  #fields = USUAL_FIELDS;
  /** Embedded fonts and pictures are lines of any ASCII characters. */
  #inAttachment = false;
  #hasChineseStyle = false;
  #recentEvents: string[] = [];

  constructor(speech: Speech) {
    this.#speech = speech;
    this.#text = new CueText(speech, this, true);
  }

  startOf(line: string): number | undefined {
    const start = this.#event(line)?.values["start"];
    return start === undefined ? undefined : seconds(start);
  }

  textsOf(line: string): string[] {
    const event = this.#event(line);
    return event ? line.slice(event.length).split("\\N") : [];
  }

  /** The fields of a `Dialogue` line before its text, and their length. A damaged line has fewer. */
  #event(line: string): { values: Record<string, string | undefined>; length: number } | undefined {
    let length = DIALOGUE.exec(line)?.[0].length;
    if (length === undefined) return undefined;
    const values: Record<string, string> = {};
    for (const name of this.#fields.slice(0, -1)) {
      const value: string | undefined = /^[^,{\n\r，。！？]*(?=,)/.exec(line.slice(length))?.[0];
      if (value === undefined || (name.startsWith("margin") && /[^\d\s-]/.test(value))) break;
      length += value.length + 1;
      if (!/^(?:start|end)$/.test(name) || TIME.test(value.trim())) values[name] = value.trim();
    }
    return { values, length };
  }

  *read(): Reading {
    const speech = this.#speech;
    while (yield* speech.source.peek()) {
      yield* speech.transcript.skipTo(/[^ \t\ufeff]/);
      const isEvent = yield* speech.source.has("dialogue");
      const head = yield* speech.source.through(isEvent ? LINE_END : /[\n\r。]/, LONGEST_HEAD);
      const event = this.#event(head);
      if (event) yield* this.#readEvent(head, event.values, event.length);
      else if (SETTING.test(head) || head.trim() === "" || (this.#inAttachment && /^[!-`]+\s*$/.test(head))) {
        this.#noteSetting(head);
        yield* speech.skipLine();
      } else {
        // Text outside any event is spoken, not lost.
        yield* this.#text.readLine();
        yield* this.#text.endCue();
      }
    }
    speech.punctuate();
  }

  #noteSetting(line: string): void {
    if (line[0] === "[") this.#inAttachment = /^\[(?:fonts|graphics)\]/i.test(line);
    const [, key = "", value = ""] = /^(\w+)\s*:(.*)/.exec(line.toLowerCase()) ?? [];
    const values = value.split(",").map((one) => one.trim());
    if (key === "format" && values.at(-1) === "text") this.#fields = values;
    if (key === "style") this.#hasChineseStyle ||= CHINESE_STYLE.test(values[0]!) && !FOREIGN_STYLE.test(values[0]!);
  }

  *#readEvent(head: string, values: Record<string, string | undefined>, length: number): Reading {
    const speech = this.#speech;
    const text = this.#text;
    const { start, end, style = "", name = values["actor"] ?? "", effect } = values;
    const words = unstyled(head.slice(length));
    const key = `${start} ${end} ${words}`;
    // A karaoke template generates one `fx` event for each syllable and effect.
    if (effect === "fx" || (start && words && this.#recentEvents.includes(key))) {
      const { place } = speech.source;
      yield* speech.skipLine();
      return speech.omissions.add("effect", place, effect === "fx" ? words.length : 0);
    }
    this.#recentEvents = [...this.#recentEvents.slice(1 - REMEMBERED_EVENTS), key];
    speech.skip(length);
    if (this.#hasChineseStyle && FOREIGN_STYLE.test(style) && !/中|ch[sti]|cn|zh/i.test(style)) {
      const { place } = speech.source;
      yield* speech.transcript.skipTo(LINE_END);
      return speech.omissions.add("translation", place, words.length);
    }
    // Text at a position of its own is a sign or a note, and no part of the dialogue around it.
    const isSign = /\\(?:pos|move)\(|\\an[4-9]/.test(head);
    if (isSign) speech.endSentence();
    if (start) text.startCue(seconds(start), end ? seconds(end) : undefined);
    text.setSpeaker(name);
    yield* text.readLine();
    yield* text.endCue();
    if (isSign) speech.endSentence();
  }
}

/** Advanced SubStation Alpha subtitles, and the older SubStation Alpha. */
export const ass = formatOf((speech) => new AssReader(speech).read(), DECORATIONS);
