/** What stands around a match. Both sides are folded and stop at the clause's edge. */
export interface Context {
  readonly before: string;
  readonly after: string;
  /** The match as the user wrote it, before it was folded. */
  readonly written: string;
}

/** One written form of a number. */
export interface Rule {
  /** Sticky, and tried on folded text. Repeated groups are bounded, which keeps the scan linear. */
  readonly pattern: RegExp;
  /** What is said; `undefined` lets the next rule try, and `AS_WRITTEN` leaves the match alone. */
  readonly read: (match: readonly string[], context: Context) => string | undefined;
}

export const AS_WRITTEN = "";

/** Builds a sticky pattern from a template whose parts are other patterns' sources. */
export function sticky(template: TemplateStringsArray, ...parts: string[]): RegExp {
  return new RegExp(String.raw(template, ...parts), "uy");
}

/** A space-separated list of words or small patterns, as the source of one pattern. Longer entries are tried first. */
export function anyOf(list: string): string {
  const entries = list.trim().split(/\s+/);
  return `(?:${entries.sort((a, b) => b.length - a.length).join("|")})`;
}

/** The source of a pattern for the sign between the ends of a range: `3-5`, `3 ~ 5`, `3——5`. */
export const DASH = String.raw` ?(?:~|-{1,2}|—{1,2}) ?`;
