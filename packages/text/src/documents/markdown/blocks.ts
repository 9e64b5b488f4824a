import { DECORATIONS } from "../filters/decorations.ts";
import { citations } from "../filters/note-calls.ts";
import { formatOf } from "../format.ts";
import { followsTitle, startsItem } from "../line-starts.ts";
import { LINE_END, type Reading } from "../source.ts";
import type { Speech } from "../speech.ts";
import { isPhrase, isSentence, openerAhead } from "./code-block.ts";
import { Containers, type Prefix, RULE } from "./containers.ts";
import { dialects } from "./dialects.ts";
import { Fences } from "./fences.ts";
import { skipFrontMatter } from "./front-matter.ts";
import { Inline, type LineKind } from "./inline.ts";
import { sourceLinks } from "./source-links.ts";
import { holdsBlock } from "./syntax.ts";

/** The first character that can be none of the signs that start a block. */
const PAST_SIGNS = /[^-—+*•·_=#>|:.)\d \t]/;
const LONGEST_HEAD = 4096;
/** A line this long may have been wrapped; a shorter one was ended by its writer. */
const WRAPPED_LENGTH = 30;
/** CommonMark wants a space after the signs, which writers of Chinese often leave out. */
const HEADING = /^#{1,6}(?=\s|$)|^#{2,6}(?!#)|^#(?=\p{sc=Han})/u;
const LABEL = /^[^\s，。、：:]{1,16}[：:]/;
const BARE_LINE = /^\p{sc=Han}{4,8}$/u;
const PROSE_START = /^(?:[-*+>] )?[\d\s.*%、()"]*[\p{sc=Han}\p{Extended_Pictographic}“「《【（…—\u3000]/u;
const LONGEST_CLAUSE = 300;

class MarkdownReader {
  readonly #speech: Speech;
  readonly #containers: Containers;
  readonly #inline: Inline;
  readonly #fences: Fences;
  #block: "none" | "paragraph" | "table" | "code" = "none";
  /** The last line of the open paragraph. */
  #previous = { length: 0, bold: false, labelled: false, item: false };

  constructor(speech: Speech) {
    this.#speech = speech;
    this.#containers = new Containers(speech.source);
    this.#fences = new Fences(speech, this.#containers);
    this.#inline = new Inline(speech);
    speech.wraps = true;
  }

  *read(): Reading {
    const speech = this.#speech;
    yield* skipFrontMatter(speech);
    while (yield* speech.source.peek()) {
      let head = yield* speech.source.through(PAST_SIGNS, LONGEST_HEAD);
      // A line that goes on is neither blank nor a rule.
      if (head.length === LONGEST_HEAD) head += "…";
      if (yield* this.#fences.skipCode(head)) continue;
      const prefix = this.#containers.read(head, true, this.#block === "paragraph");
      if (prefix.entered) this.#endBlock();
      speech.skip(prefix.length);
      if (!(yield* this.#skipSilentLine(head.slice(prefix.length), prefix)))
        yield* this.#readContent(head.slice(prefix.length), prefix);
    }
    this.#fences.end();
    this.#inline.reset();
    if (this.#containers.inItem) speech.punctuate();
  }

  /** Drops the line ahead if it says nothing: a blank, a rule, code or a link's definition. */
  *#skipSilentLine(head: string, { indent }: Prefix): Reading<boolean> {
    const speech = this.#speech;
    const blank = /^[\n\r]?$/.test(head);
    const mayBeCode = indent >= 4 && this.#block !== "paragraph" && this.#block !== "table";
    const code = !blank && mayBeCode && !(yield* this.#isIndentedProse());
    // The containers are looked for again without the indent.
    if (mayBeCode && !code && /^(?:[-*+]|\d+\.) /.test(head)) return true;
    const rule = RULE.test(head);
    const fence = yield* openerAhead(speech.source);
    if (!(blank || code || rule || fence || (yield* this.#isDefinition()) || (yield* this.#isImport()))) return false;
    this.#endBlock();
    this.#containers.closeUnmatched();
    if (fence) yield* this.#fences.open(fence, indent);
    else {
      if (code) this.#block = "code";
      else if (rule && head.includes("|")) this.#block = "table";
      yield* code ? this.#skipIndentedCode() : speech.skipLine();
    }
    return true;
  }

  /** Writers indent Chinese paragraphs and lists, and do not mean code by it. */
  *#isIndentedProse(): Reading<boolean> {
    const line = yield* this.#speech.source.through(/[\n\r，。！？：]/, LONGEST_CLAUSE);
    // A command starts in lower case, and a name has a capital.
    const startsAsProse = PROSE_START.test(line) || (/^[a-z]?[A-Z]/.test(line) && isPhrase(line));
    return isSentence(line) || (this.#block !== "code" && startsAsProse);
  }

  *#skipIndentedCode(): Reading {
    const speech = this.#speech;
    const { place } = speech.source;
    const line = yield* speech.source.through(/[\n\r。]/, LONGEST_CLAUSE);
    yield* speech.skipLine();
    // A sentence with a quote or an equation in it looks like code.
    if (isPhrase(line) || (line.endsWith("。") && !/#|\/\//.test(line))) speech.omissions.add("proseInCode", place);
  }

  /** MDX starts with lines of JavaScript. */
  *#isImport(): Reading<boolean> {
    const { source } = this.#speech;
    if (this.#block !== "none" || !(yield* source.has("import "))) return false;
    return /^import .* from ["'][ -~]*[\n\r]?$/.test(yield* source.through(/[^ -~]/, 200));
  }

  *#isDefinition(): Reading<boolean> {
    const { source } = this.#speech;
    if ((yield* source.peek()) !== "[") return false;
    const label = yield* source.through(/[\]\n\r。]/, 100);
    if (label[1] === "^" || (yield* source.peek(label.length)) !== ":") return false;
    // [小王]: 你好 is dialogue, whatever CommonMark makes of it.
    if (!/[!-~]$/.test(yield* source.through(/[^ \t]/, 16, label.length + 1))) return false;
    const line = yield* source.through(LINE_END, 2048);
    const isNote = /\p{sc=Han}/u.test(line) && !/[./#]/.test(line.slice(label.length));
    const isPlain = /^[ \t]*[^\s<()]+\s*$/.test(line.slice(label.length + 1)) && /^\[[^[\\]*[^\s[\\]\]$/.test(label);
    if (isNote || !(isPlain || holdsBlock(line, "definition"))) return false;
    this.#inline.links.define(label);
    return true;
  }

  *#readContent(head: string, prefix: Prefix): Reading {
    const speech = this.#speech;
    const { source } = speech;
    const heading = HEADING.exec(head)?.[0];
    const signs = heading ?? (yield* this.#blockSigns(head, prefix));
    const inTable = this.#block === "table" && !signs && !prefix.left;
    const isHeading = signs !== "" && !/^\[[^!]/.test(signs);
    const kind: LineKind = isHeading ? "heading" : !signs && (head[0] === "|" || inTable) ? "row" : "text";
    const line = { bold: head.startsWith("**"), labelled: yield* this.#isLabelled(head) };
    const item = yield* startsItem(source);
    if (
      signs ||
      kind !== "text" ||
      this.#block !== "paragraph" ||
      (yield* this.#standsApart({ ...line, item }, prefix))
    ) {
      this.#endBlock();
      this.#containers.closeUnmatched();
    }
    speech.skip(signs.length);

    const start = source.position;
    const stop = yield* this.#inline.read(kind);
    this.#block = "paragraph";
    if (stop === "block" || stop === "fence") {
      if (stop === "fence" || speech.last === "") this.#endBlock();
      return;
    }
    this.#previous = {
      ...line,
      item,
      length: source.position - start,
      bold: line.bold && /\*\*\s*$/.test(source.behind),
    };
    if (this.#inline.kind !== "text") {
      this.#endBlock();
      if (this.#inline.kind === "row" && (inTable || head[0] !== "|")) this.#block = "table";
    } else if (stop === "break") speech.breakLine();
    else if (speech.ending === "sentence" && /[。！？!?”]/.test(speech.last)) speech.endSentence();
    else speech.owe("wrap");
    speech.skip(yield* source.lineEnd());
  }

  /** The box of a task, the label of a footnote, or the start of a box: `:::tip`, `!!! tip` or `[!TIP]`. */
  *#blockSigns(head: string, { entered }: Prefix): Reading<string> {
    const { source } = this.#speech;
    if (head.startsWith(":::")) return /^:+ *[\w-]*/.exec(yield* source.through(/[^:\w -]/, 40))![0];
    if (yield* source.has("!!! ")) return /^!!! [a-z]+(?=\s)/.exec(yield* source.through(/[^!\w ]/, 40))?.[0] ?? "";
    if (yield* source.has("[!"))
      return /^\[![a-z]+\][-+]?(?!\()/i.exec(yield* source.through(/[^[!\w\]+-]/, 24))?.[0] ?? "";
    if (head[0] !== "[") return "";
    const label = yield* source.through(/[\]\n\r。]/, 100);
    const signs = label + (yield* source.peek(label.length));
    return /^\[\^\S+\]:$/.test(signs) || (entered && /^\[[ xX]\][ \t]$/.test(signs)) ? signs : "";
  }

  /** Whether the line ahead starts like `姓名：` or `*要点`. */
  *#isLabelled(head: string): Reading<boolean> {
    if (/^\*\p{sc=Han}/u.test(head)) return true;
    return LABEL.test(yield* this.#speech.source.through(/[\s，。、：:！？]/, 17));
  }

  /**
   * Whether a line that CommonMark joins to its paragraph was meant as a new one. Chatbots part such lines with a
   * single line end.
   */
  *#standsApart(line: { bold: boolean; labelled: boolean; item: boolean }, { left }: Prefix): Reading<boolean> {
    const { source, ending, recent } = this.#speech;
    const previous = this.#previous;
    if (ending === "comma") return false;
    if (previous.labelled && line.labelled) return true;
    const start = yield* source.through(/[^\ud800-\udbff]/, 2);
    if (previous.bold || /\p{Extended_Pictographic}|\u3000/u.test(start) || line.item) return true;
    if (previous.length >= WRAPPED_LENGTH && ending === "word") return false;
    if (line.bold || left === "item" || ending === "colon" || previous.item || start === "—") return true;
    if (ending !== "word" || recent.length > previous.length) return false;
    return (yield* this.#isVerse(recent)) || (yield* followsTitle(source, recent));
  }

  /** Whether `before` and the line ahead are lines of a poem, or of a list without signs: short, and all words. */
  *#isVerse(before: string): Reading<boolean> {
    if (!BARE_LINE.test(before)) return false;
    return BARE_LINE.test((yield* this.#speech.source.through(/\P{sc=Han}/u, 9)).trimEnd());
  }

  #endBlock(): void {
    this.#speech.endSentence();
    this.#inline.reset();
    this.#block = "none";
  }
}

/** Markdown as GitHub shows it and as chatbots write it. */
export const markdown = formatOf(
  (speech) => new MarkdownReader(speech).read(),
  [dialects, sourceLinks, citations, ...DECORATIONS],
);
