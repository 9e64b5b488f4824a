import { LINE_END, type Reading, type Source } from "../source.ts";

/** A block of code or mathematics that is open. */
export interface Fence {
  /** Matches the line that closes it, from its first sign on. */
  closer: RegExp;
  indent: number;
  /** Up to this position in the document, its lines are known to be code. */
  codeUntil: number;
  /** It has run into prose, which is said. */
  overrun: boolean;
}

/** This much Chinese prose with no line of code in it shows that a fence was left open. */
const LONGEST_PROSE = 1000;
const PROSE_LINE = /^[\s>#*\d.-]*[\p{sc=Han}“「《【（]/u;

/** The fence that the line ahead opens, if any. */
export function* fenceAhead(source: Source, indent: number): Reading<Fence | undefined> {
  const start = yield* source.through(/[^`~$\\[]/, 64);
  const signs = /^(?:`{3,}|~{3,}|\$\$|\\\[)/.exec(start)?.[0];
  if (!signs) return undefined;
  const rest = yield* source.through(/[\n\r`。]/, 300, signs.length);
  const fence = { indent, codeUntil: 0, overrun: false };
  if (signs === "$$" || signs === "\\[") {
    const opens = signs === "$$" ? !/[$\p{sc=Han}]/u.test(rest) : rest.trim() === "";
    return opens ? { ...fence, closer: /^\s*$|(?:\$\$|\\\])\s*$/ } : undefined;
  }
  // ```a``` is inline code, and ~~~好呀~~~ a tone of voice.
  if (rest.endsWith("`") || (signs[0] === "~" && rest.includes("~"))) return undefined;
  return { ...fence, closer: new RegExp(`^${signs}${signs[0]}*\\s*$`) };
}

/** Whether the line ahead closes the fence. */
export function* closes(source: Source, fence: Fence, indent: number): Reading<boolean> {
  if (fence.overrun && /[^`~$\\]/.test(yield* source.peek())) return false;
  return indent < fence.indent + 4 && fence.closer.test(yield* source.through(LINE_END, 300));
}

/** Whether the line ahead, inside a fence, is to be said after all. */
export function* isOverrun(source: Source, fence: Fence): Reading<boolean> {
  if (fence.overrun) return PROSE_LINE.test(yield* source.through(/[^ \t>#*\d.-]/, 64));
  if (source.position < fence.codeUntil) return false;
  let at = 0;
  while (at < LONGEST_PROSE) {
    const line = yield* source.through(LINE_END, LONGEST_PROSE, at);
    const blank = line !== "" && line.trim() === "";
    if (blank ? at === 0 : !PROSE_LINE.test(line) || /[={}]/.test(line)) break;
    at += line.length;
  }
  fence.overrun = at >= LONGEST_PROSE && /[。！？]/.test(source.slice(0, at));
  fence.codeUntil = source.position + at;
  return fence.overrun;
}
