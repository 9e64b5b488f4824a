import { LINE_END, type Reading, type Source } from "../source.ts";

/** A block of code or mathematics that is open. */
export interface Fence {
  /** Matches a line that closes it, as far as that is silent. */
  closer: RegExp;
  /** Where the code is Markdown: matches a line that opens a fence in it, which chatbots make no shorter than the outer. */
  innerOpener?: RegExp | undefined;
  inInner?: boolean;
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
  const fence = { indent, codeUntil: 0, overrun: false };
  if (yield* source.has("\\begin{")) return { ...fence, closer: /^\s+$|^\\end\{.*\}\s*$/ };
  const start = yield* source.through(/[^`~$\\[]/, 64);
  const signs = /^(?:`{3,}|~{3,}|\$\$|\\\[)/.exec(start)?.[0];
  if (!signs) return undefined;
  const rest = yield* source.through(/[\n\r`。]/, 300, signs.length);
  if (signs === "$$" || signs === "\\[") {
    const opens = signs === "$$" ? !/[$\p{sc=Han}]/u.test(rest) : rest.trim() === "";
    return opens ? { ...fence, closer: /^\s+$|^.*(?:\$\$|\\\])\s*$/ } : undefined;
  }
  // ```a``` is inline code, and ~~~好呀~~~ a tone of voice.
  if (rest.endsWith("`") || (signs[0] === "~" && rest.includes("~"))) return undefined;
  const run = `${signs}${signs[0]}*`;
  const isMarkdown = /^ *(?:md|markdown)\s*$/i.test(rest);
  // Chatbots also close a fence at the end of the last line of code, or go on talking right after it.
  const loose = signs === "```" ? `|^[^\`]*[;)}\\]]${signs}\\s*$|^${signs}(?=\\p{sc=Han}.*[，。：])` : "";
  const closer = new RegExp(`^${run}\\s*$${loose}`, "u");
  return { ...fence, closer, innerOpener: isMarkdown ? new RegExp(`^${run}\\w+\\s*$`) : undefined };
}

/** How much of the line ahead closes the fence; 0 if the line does not. */
export function* closerLength(source: Source, fence: Fence, indent: number): Reading<number> {
  if (indent >= fence.indent + 4 || (fence.overrun && /[^`~$\\]/.test(yield* source.peek()))) return 0;
  let line = yield* source.through(/[\n\r。]/, 300);
  if (line.endsWith("\r") && (yield* source.peek(line.length)) === "\n") line += "\n";
  const length = fence.closer.exec(line)?.[0].length ?? 0;
  const { inInner } = fence;
  fence.inInner = length === 0 && (inInner || fence.innerOpener?.test(line) === true);
  return inInner ? 0 : length;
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
