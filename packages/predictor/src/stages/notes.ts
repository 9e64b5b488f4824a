import { findInlineReadings } from "@yunlu/reading/readings";
import { withoutTags } from "@yunlu/text";
import { applyReplacements, sourceRange } from "./rewrite.ts";
import type { Draft } from "./types.ts";

/** Takes the readings in brackets, as in 行(háng), out of the text. */
export function takeNotes(draft: Draft): Draft {
  const untagged = withoutTags(draft.text, draft.tags);
  const notes = findInlineReadings(untagged.text);
  if (notes.length === 0) return draft;
  const own = notes.map((note) => ({
    ...sourceRange(untagged, note.start, note.end),
    pinyin: note.pinyin,
    bracketed: true,
  }));
  const drops = notes.map(({ end, noteEnd }) => ({ ...sourceRange(untagged, end, noteEnd), text: "" }));
  return applyReplacements({ ...draft, readings: draft.readings.concat(own) }, drops);
}
