import type { Unit } from "./units.ts";

/** The text that a model sees for some units of one sentence. */
export interface View {
  text: string;
  /** The offset in `text` of each unit's gap; -1 for a foreign word that shares a stand-in with the next. */
  gaps: number[];
}

export function viewOf(folded: string, units: readonly Unit[]): View {
  const gaps: number[] = [];
  let text = "";
  // A run of characters that are seen as they stand is copied in one piece.
  let runStart = 0;
  let runEnd = 0;
  for (const { start, end, standIn, marks } of units) {
    if (standIn !== undefined || start !== runEnd) {
      text += folded.slice(runStart, runEnd) + (standIn ?? "");
      runStart = standIn === undefined ? start : end;
    }
    runEnd = end;
    gaps.push(standIn === "" ? -1 : text.length + runEnd - runStart);
    if (marks === "") continue;
    if (folded.startsWith(marks, end)) runEnd += marks.length;
    else {
      text += folded.slice(runStart, runEnd) + marks;
      runStart = end;
    }
  }
  return { text: text + folded.slice(runStart, runEnd), gaps };
}

/** What a model sees of a unit's token; "" if there is no such unit. */
export function seenOf(folded: string, unit: Unit | undefined): string {
  return unit ? (unit.standIn ?? folded[unit.start]!) : "";
}
