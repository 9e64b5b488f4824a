import { Parser } from "htmlparser2";
import { inlineTagLength } from "../inline-tag.ts";
import type { Reading } from "../source.ts";
import type { Speech } from "../speech.ts";
import { ENGINE_TAG, isHidden, isSsmlTwin, ROLES } from "./element-table.ts";
import { spacedPinyin } from "./pinyin.ts";
import {
  type Attributes,
  attributesOf,
  wholeTag,
  skipDeclaration,
  skipPast,
  skipTag,
  type Tag,
  tagAhead,
} from "./tags.ts";

/** No break enters the first so many characters of inline code. */
export const LONGEST_CODE = 48;
const LONGEST_MENTION = 100;
const SUPERSCRIPTS = "⁰¹²³⁴⁵⁶⁷⁸⁹";
/** Elements whose end tag may be left out before the next of their kind. */
const SELF_ENDING = /^(?:p|li|dd|dt|td|th|tr|a)$/;

/** Reads the HTML in a page, in Markdown or in subtitles. htmlparser2 says which elements each tag opens and closes. */
export class Elements {
  readonly #speech: Speech;
  /** True where HTML is a guest, so that an unknown tag is more likely an engine's than a custom element. */
  readonly #embedded: boolean;
  readonly #parser: Parser;
  #open: string[] = [];
  /** The depth of the outermost element that is silent, or 0. */
  #silentFrom = 0;
  /** The `ph` of an open phoneme tag. */
  #phoneme = "";
  #inAlias = false;
  /** In a row of a Markdown table, where no element may end the sentence. */
  inRow = false;

  constructor(speech: Speech, embedded: boolean) {
    this.#speech = speech;
    this.#embedded = embedded;
    this.#parser = new Parser(
      { onopentag: (name, attributes) => this.#enter(name, attributes), onclosetag: (name) => this.#leave(name) },
      { recognizeSelfClosing: true },
    );
  }

  get silent(): boolean {
    return this.#silentFrom > 0;
  }

  /** Whether the silence is that of a player or a frame, whose end tag writers of Markdown leave out. */
  get inPlayer(): boolean {
    return /^(?:audio|video|iframe|object)$/.test(this.#open[this.#silentFrom - 1] ?? "");
  }

  isIn(name: string): boolean {
    return this.#open.includes(name);
  }

  /** Forgets the elements that were never closed. */
  reset(): void {
    if (this.#open.length === 0) return;
    this.#parser.reset();
    this.#open = [];
    this.#silentFrom = 0;
    this.#speech.keepWhole(0);
  }

  /** Reads what starts at the `<` ahead. Returns the name of the element, if it was a tag that is dropped. */
  *read(): Reading<string | undefined> {
    const speech = this.#speech;
    if (yield* skipDeclaration(speech)) return undefined;
    const tag = yield* tagAhead(speech.source);
    if (!tag || (!this.silent && this.#isForEngine(tag))) {
      if (this.silent) speech.skip(1);
      else if (tag) this.#pass(tag);
      else speech.copy((yield* inlineTagLength(speech.source)) || 1);
      return undefined;
    }
    const { name, closing, text } = tag;
    const opens = !closing && !text.endsWith("/>");
    if (ROLES.get(name) === "raw") {
      if (opens && this.#embedded && !this.silent && (yield* this.#isMention(tag))) {
        speech.say(text.length, name);
        return undefined;
      }
      yield* skipTag(speech, tag);
      if (opens) yield* this.#skipRaw(name);
      return name;
    }
    // Markdown forgets at each blank line which elements are open.
    if (closing && this.#embedded && !this.silent && !this.isIn(name)) this.#pauseAt(name);
    if (!closing && SELF_ENDING.test(name)) this.#endEarlier(name);
    this.#parser.write(wholeTag(tag));
    yield* skipTag(speech, tag);
    if (opens && !this.silent) yield* this.#readStart(name);
    return name;
  }

  /** Drops text and tags until the silent element ends, or a character matches `stop`, which must match `<` too. */
  *skipSilent(stop = /</): Reading {
    while (this.silent) {
      yield* this.#speech.transcript.skipTo(stop);
      if ((yield* this.#speech.source.peek()) === "<") yield* this.read();
      else this.reset();
    }
  }

  #isForEngine({ name, closing, text, unclosed }: Tag): boolean {
    if (unclosed !== undefined) return false;
    if (ENGINE_TAG.test(name) || isSsmlTwin(text) || (name === "sub" && closing && this.#inAlias)) return true;
    if (!this.#embedded || ROLES.has(name) || this.isIn(name)) return false;
    // <Badge> and <my-card> are components, but List<String> is text.
    const component = /^<\/?(?:[A-Z][a-z]|\w+[-:])/.test(text);
    return !component || (!closing && /\w$/.test(this.#speech.source.behind));
  }

  #pass(tag: Tag): void {
    const { transcript } = this.#speech;
    if (tag.name === "sub") this.#inAlias = !tag.closing;
    if (tag.name === "phoneme" && tag.closing) transcript.release((base) => spacedPinyin(this.#phoneme, base));
    this.#speech.say(tag.text.length, tag.text.replace(/\s+/g, " "));
    if (tag.name !== "phoneme" || tag.closing) return;
    this.#phoneme = attributesOf(tag)["ph"] ?? "";
    transcript.hold();
  }

  /** A sentence that only names a tag, as 用<script>引入 does, must not lose all that follows. */
  *#isMention({ name, text }: Tag): Reading<boolean> {
    const { source, last } = this.#speech;
    if (text.length > name.length + 2) return false;
    const isThought = !/^(?:script|style|title|textarea)$/.test(name);
    if (isThought && last === "") return false;
    const start = yield* source.through(/[^ 标標元]/, 4, text.length);
    if (/^ ?(?:标签|標籤|元素)/.test(start)) return true;
    if (isThought || !/[\p{sc=Han}，。、]/u.test(start)) return false;
    return !(yield* source.has(`</${name}`, yield* source.find(/[<\n\r。]/, text.length, LONGEST_MENTION)));
  }

  *#skipRaw(name: string): Reading {
    const speech = this.#speech;
    yield* skipPast(speech, `</${name}`);
    const rest = yield* speech.source.through(/[^\sa-z]/, 16);
    if (rest.endsWith(">")) speech.skip(rest.length);
  }

  /** The parser ends an open `p` or `li` only if it is innermost, but old pages leave a `font` open in each. */
  #endEarlier(name: string): void {
    const earlier = this.#open.findLast((other) => other === name || ROLES.get(other) !== "inline");
    if (earlier === name) this.#parser.write(`</${name}>`);
  }

  /** Some elements are known only by how their content starts. */
  *#readStart(name: string): Reading {
    const speech = this.#speech;
    if (name === "pre") {
      const start = yield* speech.source.through(/\S/, 256);
      if (!/[\p{sc=Han}“「《]$/u.test(start)) this.#silentFrom = this.#open.length;
    } else if (name === "rt") {
      const written = (yield* speech.source.through(/</, 128)).replace("<", "");
      speech.transcript.release((base) => spacedPinyin(written, base));
      this.#silentFrom = this.#open.length;
    } else if (name === "sup") {
      const written = (yield* speech.source.through(/[^-−\d[\],]/, 16)).slice(0, -1);
      // Run together, 10<sup>3</sup> would say 103.
      if (/^[-−]?\d+$/.test(written) && /[\w米)]/.test(speech.last))
        speech.say(
          written.length,
          written.replace(/./g, (sign) => SUPERSCRIPTS[Number(sign)] ?? "⁻"),
        );
      else if (/^(?:\[[-\d,]+\])+$/.test(written)) speech.skip(written.length);
    }
  }

  #enter(name: string, attributes: Attributes): void {
    const speech = this.#speech;
    speech.source.checkDepth(this.#open.push(name), "elements");
    if (this.silent) return;
    if (ROLES.get(name) === "silent" || isHidden(name, attributes)) this.#silentFrom = this.#open.length;
    else if (name === "ruby") speech.transcript.hold();
    else if (name === "code" || name === "kbd") speech.keepWhole(LONGEST_CODE);
    else if (name === "br" && !this.#inCell()) speech.breakLine();
    else if (name === "br" || (name === "a" && this.isIn("nav"))) speech.owe("clause");
    else this.#pauseAt(name);
  }

  #leave(name: string): void {
    const speech = this.#speech;
    const wasSilent = this.silent;
    this.#open.pop();
    if (this.#open.length < this.#silentFrom) this.#silentFrom = 0;
    if (name === "rt" && !this.silent && this.isIn("ruby")) speech.transcript.hold();
    if (wasSilent) return;
    if (name === "ruby") speech.transcript.release(() => undefined);
    else if (name === "code" || name === "kbd") speech.keepWhole(0);
    else this.#pauseAt(name);
  }

  #pauseAt(name: string): void {
    const role = ROLES.get(name);
    if (role === "cell" || (role === "block" && this.inRow)) this.#speech.owe("clause");
    else if (role === "block") this.#speech.endSentence();
    // An old price stands right beside the new one.
    else if (/^(?:del|s|strike)$/.test(name)) this.#speech.owe("seam");
  }

  #inCell(): boolean {
    return this.inRow || /^t[dh]$/.test(this.#open.at(-2) ?? "");
  }
}
