import { LINE_END, type Reading } from "../source.ts";
import type { Speech } from "../speech.ts";

const LONGEST_FRONT_MATTER = 8192;

/** Drops the YAML or TOML that a document starts with, if any. */
export function* skipFrontMatter(speech: Speech): Reading {
  const { source } = speech;
  const opener = /^(---|\+\+\+)[ \t]*[\n\r]$/.exec(yield* source.through(/[^-+ \t]/, 16));
  if (!opener) return;
  let end = opener[0].length;
  // A reply may start with a rule too, so every line must look like a field until the block is closed.
  for (let fields = 0, line; end < LONGEST_FRONT_MATTER && (line = yield* source.through(LINE_END, 1024, end));) {
    end += line.length;
    if (line.trimEnd() === opener[1] || line.trimEnd() === "...") return speech.skip(fields > 0 ? end : 0);
    if (/^[\p{L}\w"-]+ ?(?::\s|=)/u.test(line)) fields++;
    else if (fields === 0 ? line.trim() !== "" : !/^[\s#[\]-]/.test(line)) return;
  }
}
