import { Parser } from "htmlparser2";
import { inlineTagLength } from "../inline-tag.ts";
import { copyLiteral } from "../literal.ts";
import type { Cause } from "../omissions.ts";
import type { Reading } from "../source.ts";
import type { Speech } from "../speech.ts";
import { ENGINE_TAG, isHidden, isSsmlTwin, ROLES } from "./element-table.ts";
import { isFurniture, isMain, isPopUpNote, menuLength } from "./page-parts.ts";
import { spacedPinyin } from "./pinyin.ts";
import { isMention, skipRaw } from "./raw-elements.ts";
import { Silence } from "./silence.ts";
import { isNoteLink, readSuperscript } from "./superscripts.ts";
import { type Attributes, attributesOf, wholeTag, skipDeclaration, skipTag, type Tag, tagAhead } from "./tags.ts";

/** No break enters the first so many characters of inline code. */
export const LONGEST_CODE = 48;
/** Elements whose end tag may be left out before the next of their kind. */
const SELF_ENDING = /^(?:p|li|dd|dt|td|th|tr|a)$/;
/** Old pages open these again and again, and never close them. Beyond `DEEPEST_STYLE`, they are not kept open. */
const STYLE = /^(?:font|span|[biu]|em|strong|big|small|center)$/;
const DEEPEST_STYLE = 100;

/** HTML is a web page, a chapter of a book, or embedded in Markdown or subtitles. */
export type Setting = "page" | "book" | "embedded";

/** Reads the HTML in a page, in Markdown or in subtitles. htmlparser2 says which elements each tag opens and closes. */
export class Elements {
  readonly #speech: Speech;
  /** True where HTML is a guest, so that an unknown tag is more likely an engine's than a custom element. */
  readonly #embedded: boolean;
  readonly #setting: Setting;
  readonly #parser: Parser;
  #open: string[] = [];
  /** The outermost element that is silent. */
  #silence: Silence | undefined;
  /** Those of the element that opened last. */
  #attributes: Attributes = {};
  /** The `ph` of an open phoneme tag. */
  #phoneme = "";
  #inAlias = false;
  /** In a row of a Markdown table, where no element may end the sentence. */
  inRow = false;

  constructor(speech: Speech, setting: Setting) {
    this.#speech = speech;
    this.#setting = setting;
    this.#embedded = setting === "embedded";
    this.#parser = new Parser(
      {
        onopentag: (name, attributes) => this.#enter(name, attributes),
        onclosetag: (name, implied) => this.#leave(name, implied),
      },
      { recognizeSelfClosing: true },
    );
  }

  get silent(): boolean {
    return this.#silence !== undefined;
  }

  /** Whether the silence is that of a player or a frame, whose end tag writers of Markdown leave out. */
  get inPlayer(): boolean {
    return /^(?:audio|video|iframe|object)$/.test(this.#open[(this.#silence?.depth ?? 0) - 1] ?? "");
  }

  isIn(name: string): boolean {
    return this.#open.includes(name);
  }

  /** Forgets the elements that were never closed. */
  reset(): void {
    if (this.#open.length === 0) return;
    this.#parser.reset();
    this.#open = [];
    this.#endSilence(false);
    this.#speech.keepWhole(0);
  }

  /** Reads what starts at the `<` ahead. Returns the name of the element, if it was a tag that is dropped. */
  *read(): Reading<string | undefined> {
    const speech = this.#speech;
    if (yield* skipDeclaration(speech)) return undefined;
    const tag = yield* tagAhead(speech.source);
    if (!tag || (!this.silent && this.#isForEngine(tag))) {
      if (this.silent) speech.skip(1);
      else if (this.isIn("code"))
        copyLiteral(speech, tag?.text.length ?? ((yield* inlineTagLength(speech.source)) || 1));
      else if (tag) this.#pass(tag);
      else speech.copy((yield* inlineTagLength(speech.source)) || 1);
      return undefined;
    }
    if (tag.name === "a" && !tag.closing && (yield* this.#skipMenu())) return undefined;
    const { name, closing, text } = tag;
    const opens = !closing && !text.endsWith("/>");
    if (ROLES.get(name) === "raw") {
      if (opens && this.#embedded && !this.silent && (yield* isMention(speech, tag))) {
        speech.say(text.length, name);
        return undefined;
      }
      yield* skipTag(speech, tag);
      if (opens) yield* skipRaw(speech, name);
      return name;
    }
    // Markdown forgets at each blank line which elements are open.
    if (closing && this.#embedded && !this.silent && !this.isIn(name)) this.#pauseAt(name);
    if (!closing && SELF_ENDING.test(name)) this.#endEarlier(name);
    const isSurplus =
      opens && this.#open.length >= DEEPEST_STYLE && STYLE.test(name) && !isHidden(name, attributesOf(tag));
    if (!isSurplus) this.#parser.write(wholeTag(tag));
    yield* skipTag(speech, tag);
    if (opens && !this.silent) yield* this.#readStart(name);
    return name;
  }

  /** Drops text and tags until the silent element ends, or a character matches `stop`, which must match `<` too. */
  *skipSilent(stop = /</): Reading {
    while (this.silent) {
      yield* this.skipText(stop);
      if ((yield* this.#speech.source.peek()) === "<") yield* this.read();
      else this.reset();
    }
  }

  /** Drops the text of the silent element before the next character that matches `stop`. */
  *skipText(stop: RegExp): Reading {
    if (this.#silence) yield* this.#silence.skipText(stop);
  }

  *#skipMenu(): Reading<boolean> {
    const speech = this.#speech;
    const { source } = speech;
    if (this.#setting !== "page" || this.silent || speech.last !== "" || this.isIn("article") || this.isIn("main"))
      return false;
    const length = yield* menuLength(source);
    const [{ place }, labels] = [source, source.slice(0, length).replace(/<[^>]*>|&\w+;|\s/g, "")];
    speech.skip(length);
    speech.omissions.add("furniture", place, labels.length);
    return length > 0;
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

  /** The parser ends an open `p` or `li` only if it is innermost, but old pages leave a `font` open in each. */
  #endEarlier(name: string): void {
    const earlier = this.#open.findLast((other) => other === name || ROLES.get(other) !== "inline");
    if (earlier === name) this.#parser.write(`</${name}>`);
  }

  /** Some elements are known only by how their content starts. */
  *#readStart(name: string): Reading {
    const speech = this.#speech;
    if (name === "pre") {
      const start = yield* speech.source.through(/[^\s\d]/, 256);
      if (!/[\p{sc=Han}“「《【（]$/u.test(start)) this.#beSilent("proseInCode");
    } else if (name === "rt") {
      const written = (yield* speech.source.through(/</, 128)).replace("<", "");
      speech.transcript.release((base) => spacedPinyin(written, base));
      this.#beSilent();
    } else if (
      name === "sup" ? yield* readSuperscript(speech) : name === "a" && (yield* isNoteLink(speech, this.#attributes))
    )
      this.#beSilent();
  }

  #beSilent(cause?: Cause): void {
    this.#silence = new Silence(this.#speech, this.#open.length, cause);
    if (cause && ROLES.get(this.#open.at(-1)!) === "block") this.#speech.endSentence();
  }

  #endSilence(closed: boolean): void {
    this.#silence?.end(closed);
    this.#silence = undefined;
  }

  /** Why an element that readers can see is not spoken, if it is not. */
  #causeToSkip(name: string, attributes: Attributes): Cause | undefined {
    if (this.#embedded) return undefined;
    if (isPopUpNote(name, attributes)) return "note";
    const isSkipped = this.#setting === "book" ? name === "nav" : isFurniture(name, attributes, this.#open);
    return isSkipped ? "furniture" : undefined;
  }

  #enter(name: string, attributes: Attributes): void {
    const speech = this.#speech;
    speech.source.checkDepth(this.#open.push(name), "elements");
    this.#attributes = attributes;
    // A header or a menu that was never closed must not take the article with it.
    const inHeader = name === "article" && /^(?:header|nav)$/.test(this.#open[(this.#silence?.depth ?? 0) - 1] ?? "");
    if (this.#silence?.cause === "furniture" && (inHeader || isMain(name, attributes))) this.#endSilence(true);
    if (this.silent) return;
    const hidden = ROLES.get(name) === "silent" || isHidden(name, attributes);
    const cause = hidden ? undefined : this.#causeToSkip(name, attributes);
    if (hidden || cause) this.#beSilent(cause);
    else if (name === "ruby") speech.transcript.hold();
    else if (name === "code" || name === "kbd") speech.keepWhole(LONGEST_CODE);
    else if (name === "br" && !this.#inCell()) speech.breakLine();
    else if (name === "br" || (name === "a" && this.isIn("nav"))) speech.owe("clause");
    else this.#pauseAt(name);
  }

  #leave(name: string, implied: boolean): void {
    const speech = this.#speech;
    const wasSilent = this.silent;
    this.#open.pop();
    if (this.#open.length < (this.#silence?.depth ?? 0))
      this.#endSilence(!implied || SELF_ENDING.test(name) || /^r[tp]$/.test(name));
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
