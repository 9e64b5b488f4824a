import { formatOf } from "../format.ts";
import { inlineTagLength } from "../inline-tag.ts";
import { sayLiteral } from "../literal.ts";
import type { Reading } from "../source.ts";
import type { Speech } from "../speech.ts";
import { readEntity } from "./entities.ts";
import { spacedPinyin } from "./pinyin.ts";
import { attributesOf, skipDeclaration, skipPast, skipTag, type Tag, tagAhead } from "./tags.ts";

/** Elements that end a sentence. */
const SENTENCE = /^(?:p|s|paragraph|sentence)$/;
/** Elements that may hold only text, so that no break can be written in them. */
const TEXT_ONLY = /^(?:say-as|phoneme|sub|w|token)$/;
const LONGEST_TEXT_ONLY = 256;
/** Elements whose content is not for the listener. */
const SILENT = /^(?:desc|metadata)$/;

class SsmlReader {
  readonly #speech: Speech;
  readonly #open: string[] = [];
  #phoneme = "";
  /** One voice has just ended. If another starts, there is a pause, though no comma may stand between the two. */
  #voiceEnded = false;

  constructor(speech: Speech) {
    this.#speech = speech;
  }

  *read(): Reading {
    const speech = this.#speech;
    const { source } = speech;
    for (let next; (next = yield* speech.copyTo(/[<&]/));) {
      if (next === "&") yield* readEntity(speech);
      else if (yield* source.has("<![cdata[")) yield* this.#readCharacterData();
      else if (!(yield* skipDeclaration(speech))) {
        const tag = yield* tagAhead(source);
        if (tag) yield* this.#readTag(tag);
        else speech.copy((yield* inlineTagLength(source)) || 1);
      }
    }
  }

  *#readCharacterData(): Reading {
    const speech = this.#speech;
    speech.skip("<![CDATA[".length);
    for (let next; (next = yield* speech.copyTo(/[<>[\]]/));) {
      if (yield* speech.source.has("]]>")) return speech.skip(3);
      const opensTag = (yield* inlineTagLength(speech.source)) > 0;
      if (opensTag || ">]".includes(next)) yield* sayLiteral(speech, 1, next);
      else speech.copy(1);
    }
  }

  *#readTag(tag: Tag): Reading {
    const speech = this.#speech;
    const { name, closing, text } = tag;
    const opens = !closing && !text.endsWith("/>");
    // The root belongs to the request that is written, not to the text.
    if (name === "speak" || tag.unclosed !== undefined || SILENT.test(name)) {
      yield* skipTag(speech, tag);
      if (opens && SILENT.test(name)) yield* skipPast(speech, `</${name}>`, "openElement");
      // No full stop: it would stand outside the last voice.
      if (closing && name === "speak") speech.endLine();
      return;
    }
    if (closing) this.#leave(name);
    else if (SENTENCE.test(name)) speech.endSentence();
    else if (name === "voice" && this.#voiceEnded && speech.ending === "word") speech.transcript.fix(3);
    this.#voiceEnded = closing && name === "voice";
    speech.passMarkup(
      text.length,
      text.replace(/\s+/g, (space) => (/[\n\r]/.test(space) ? " " : space)),
    );
    if (this.#voiceEnded) this.#voiceEnded = (yield* speech.source.through(/\S/, 256)).endsWith("<");
    if (opens) this.#enter(tag);
    else if (SENTENCE.test(name)) speech.endSentence();
  }

  #enter(tag: Tag): void {
    const speech = this.#speech;
    if (tag.name !== "break") speech.source.checkDepth(this.#open.push(tag.name), "elements");
    if (TEXT_ONLY.test(tag.name)) speech.keepWhole(LONGEST_TEXT_ONLY);
    if (tag.name !== "phoneme") return;
    const { alphabet, ph = "" } = attributesOf(tag);
    this.#phoneme = alphabet === "ipa" ? "" : ph;
    speech.transcript.hold();
  }

  #leave(name: string): void {
    const speech = this.#speech;
    const depth = this.#open.lastIndexOf(name);
    if (depth >= 0) this.#open.length = depth;
    if (TEXT_ONLY.test(name)) speech.keepWhole(0);
    if (SENTENCE.test(name)) speech.punctuate();
    if (name === "phoneme") speech.transcript.release((base) => spacedPinyin(this.#phoneme, base));
  }
}

/** SSML, whole or a fragment. Its tags stay in the text, as markup. */
export const ssml = formatOf((speech) => new SsmlReader(speech).read());
