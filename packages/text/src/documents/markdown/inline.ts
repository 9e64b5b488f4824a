import { copyLiteral, sayLiteral } from "../literal.ts";
import { ROLES } from "../markup/element-table.ts";
import { Elements, LONGEST_CODE } from "../markup/elements.ts";
import { readEntity } from "../markup/entities.ts";
import type { Reading } from "../source.ts";
import type { Speech } from "../speech.ts";
import { hostOf, readAddress } from "./addresses.ts";
import { Emphasis } from "./emphasis.ts";
import { readFormula } from "./formulas.ts";
import { Links } from "./links.ts";
import { holdsBlock, startsInline } from "./syntax.ts";
import { skipThought } from "./thoughts.ts";

export type LineKind = "text" | "heading" | "row";
/** Why the reading of a line stopped: at its end, at a hard break, at a fence, or past a block that says nothing. */
export type Stop = "end" | "break" | "fence" | "block";

const SPECIAL = /[\n\r*_~`[\]!<&\\$|:#{=h◁]/;
const LONGEST_SPAN = 300;
const LONGEST_HEADER = 300;

/** Reads what a line of Markdown holds after its block's own signs. */
export class Inline {
  readonly links: Links;
  readonly #speech: Speech;
  readonly #emphasis: Emphasis;
  readonly #elements: Elements;
  /** A line of text turns out to be a row if a table's rule follows it. */
  kind: LineKind = "text";
  #lineStart = 0;
  #mayBeHeader = true;
  /** The backticks of a span whose end was not waited for, because a sentence or a line ended first. */
  #openTicks = 0;

  constructor(speech: Speech) {
    this.#speech = speech;
    this.links = new Links(speech);
    this.#emphasis = new Emphasis(speech);
    this.#elements = new Elements(speech, "embedded");
  }

  /** Nothing that is open lasts beyond its paragraph. */
  reset(): void {
    this.#openTicks = 0;
    this.links.reset();
    this.#emphasis.reset();
    this.#elements.reset();
  }

  /** Reads up to the end of the line, which it leaves unread. */
  *read(kind: LineKind): Reading<Stop> {
    const speech = this.#speech;
    this.kind = kind;
    this.#lineStart = speech.source.position;
    this.#mayBeHeader = kind === "text";
    for (let next; /[^\n\r]/.test((next = yield* speech.copyTo(SPECIAL)));) {
      const stop = yield* this.#readSpecial(next);
      if (stop) return stop;
    }
    return speech.source.behind.endsWith("  ") ? "break" : "end";
  }

  *#readSpecial(sign: string): Reading<Stop | void> {
    const speech = this.#speech;
    if ("<[◁".includes(sign) && (yield* skipThought(speech))) return this.kind === "text" ? "block" : undefined;
    if ("[]".includes(sign) && this.#elements.isIn("code")) return yield* sayLiteral(speech, 1, sign);
    switch (sign) {
      case "h":
        return (yield* readAddress(speech)) ? undefined : speech.copy(1);
      case "=":
      case "*":
      case "_":
      case "~":
        return yield* this.#emphasis.read(sign);
      case "[":
        return yield* this.links.open();
      case "]":
        return yield* this.links.close();
      case "!":
        return yield* this.links.readImage();
      case "&":
        return yield* readEntity(speech);
      case "`":
        return yield* this.#readCode();
      case "<":
        return yield* this.#readAngle();
      case "\\":
        return yield* this.#readBackslash();
      case "$":
        return (yield* readFormula(speech)) ? undefined : speech.copy(1);
      case "|":
        return yield* this.#readPipe();
      case ":":
        return yield* this.#readColon();
      case "#":
      case "{":
        return yield* this.#readHeadingEnd();
      default:
        return speech.copy(1);
    }
  }

  *#readBackslash(): Reading<Stop | void> {
    const speech = this.#speech;
    if (yield* readFormula(speech)) return;
    const next = yield* speech.source.peek(1);
    if (/[!-/:-@[-`{-~]/.test(next)) return yield* sayLiteral(speech, 2, next);
    if (!/[\n\r]/.test(next)) return speech.copy(1);
    speech.skip(1);
    return "break";
  }

  *#readCode(): Reading<Stop | void> {
    const speech = this.#speech;
    const { source } = speech;
    const length = yield* source.find(/[^`]/, 1, 64);
    if (length === this.#openTicks) {
      this.#openTicks = 0;
      return speech.skip(length);
    }
    for (let at = length; (at = yield* source.find(/[`\n\r。]/, at, LONGEST_SPAN)) < LONGEST_SPAN;) {
      const character = yield* source.peek(at);
      if (character === "。" && /[`"'”]/.test(yield* source.peek(at + 1))) at++;
      else if (character !== "`") {
        // Chatbots open a fence in mid-line.
        if (length >= 3 && character !== "。" && /^[\w+#-]*\s*$/.test(source.slice(length, at))) return "fence";
        break;
      } else {
        const end = yield* source.find(/[^`]/, at, at + 64);
        if (end - at === length) return this.#sayCode(length, at - length);
        at = end;
      }
    }
    this.#openTicks = length;
    speech.skip(length);
  }

  #sayCode(signs: number, length: number): void {
    const speech = this.#speech;
    speech.skip(signs);
    // A Chinese phrase in backticks is a quotation, and breaks like one.
    if (!/\p{sc=Han}{7}/u.test(speech.source.slice(0, length))) speech.keepWhole(LONGEST_CODE);
    copyLiteral(speech, length);
    speech.keepWhole(0);
    speech.skip(signs);
  }

  *#readAngle(): Reading<Stop | void> {
    const speech = this.#speech;
    const { source } = speech;
    const start = yield* source.through(/[^\w.+-]/, 64, 1);
    if (/^\w.*[:@]$/.test(start)) {
      const link = yield* source.through(/[>\s。]/, 2048);
      const address = /^<(?:\w+:\/\/|mailto:|tel:|[^:]+@)/.test(link);
      if (address && startsInline(link, 0, ["autolink"]))
        return speech.say(
          link.length,
          start.endsWith("@") ? link.slice(1, -1) : (hostOf(link.slice(1, -1)) ?? link.slice(start.length + 1, -1)),
        );
    }
    if (/^www\..+>$/.test(start)) return speech.say(start.length + 1, start.slice(0, -1));
    const startsLine = source.position === this.#lineStart;
    if (!startsLine && (yield* source.has("<!--")) && !(yield* this.#commentCloses())) return speech.skip(4);
    this.#elements.inRow = this.kind === "row";
    const name = yield* this.#elements.read();
    if (this.#elements.inPlayer) yield* this.#skipPlayer();
    else yield* this.#elements.skipSilent(startsLine || name === "pre" ? /</ : /[<\n\r]/);
    if (name && ROLES.get(name) === "raw" && this.kind === "text") return "block";
  }

  /** A player that is not closed ends with its paragraph. */
  *#skipPlayer(): Reading {
    const speech = this.#speech;
    const { source } = speech;
    while (this.#elements.silent) {
      yield* this.#elements.skipText(/[<\n\r]/);
      const lineEnd = yield* source.lineEnd();
      if ((yield* source.peek()) === "<") yield* this.#elements.read();
      else if (/^[\n\r]?$/.test(yield* source.peek(lineEnd))) this.#elements.reset();
      else speech.skip(lineEnd);
    }
  }

  /** Only a comment that starts a line may run on without limit. */
  *#commentCloses(): Reading<boolean> {
    const { source } = this.#speech;
    for (let at = 2; (at = yield* source.find(/-/, at, LONGEST_SPAN)) < LONGEST_SPAN && (yield* source.peek(at)); at++)
      if (yield* source.has("-->", at)) return true;
    return false;
  }

  *#readPipe(): Reading {
    const speech = this.#speech;
    if (this.#mayBeHeader && (yield* this.#ruleFollows())) this.kind = "row";
    this.#mayBeHeader = false;
    // Outside a table, 中文 | English is a row of links, but P(A|B) is text.
    const parts = speech.source.behind.endsWith(" ") && /\p{sc=Han}/u.test(speech.recent.slice(-20));
    if (this.kind !== "row" && !(parts && (yield* speech.source.peek(1)) === " ")) return speech.copy(1);
    speech.skip(1);
    speech.owe("clause");
  }

  /** Whether this line, from its first pipe on, is the header of a table. */
  *#ruleFollows(): Reading<boolean> {
    const { source } = this.#speech;
    const end = yield* source.find(/[\n\r。]/, 0, LONGEST_HEADER);
    const lineEnd = yield* source.lineEnd(end);
    if (lineEnd === 0) return false;
    const rule = yield* source.through(/[^-:|> \t]/, LONGEST_HEADER, end + lineEnd);
    return rule.includes("-") && holdsBlock(`a${source.slice(0, end)}\n${rule.replace(/^[>\s]+/, "")}`, "table");
  }

  /** The signs in an address such as `ftp://…` are no markup, and an emoji's name, such as `:tada:`, is no word. */
  *#readColon(): Reading {
    const speech = this.#speech;
    const { source } = speech;
    if (/[a-z]$/.test(source.behind) && (yield* source.has("://"))) {
      yield* speech.copyTo(/[^!-~]|[*<>[\]|`]/);
      return;
    }
    const name =
      /\w$/.test(source.behind) || (speech.last === ":" && source.behind.endsWith(":"))
        ? ""
        : yield* source.through(/[^a-z\d_+]/, 32, 1);
    if (/^(?:[a-z][a-z\d_]+|\+1|x):$/.test(name)) speech.skip(name.length + 1);
    else speech.copy(1);
  }

  /** A heading may close with `##` or with an anchor such as `{#setup}`. */
  *#readHeadingEnd(): Reading {
    const speech = this.#speech;
    const rest = this.kind === "heading" ? yield* speech.source.through(/[^\w#{} \t-]/, 80) : "";
    const closer = (/\w$/.test(speech.source.behind) ? /^\{#[\w-]+\}(?=\s*$)/ : /^(?:#+|\{#[\w-]+\})(?=\s*$)/).exec(
      rest,
    );
    if (closer) speech.skip(closer[0].length);
    else speech.copy(1);
  }
}
