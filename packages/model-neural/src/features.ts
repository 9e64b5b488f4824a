import { MARK_KINDS, QUOTE_KINDS } from "./marks.ts";
import { FIELD, FIELDS, hasMarks, PLACES, unitCount, type Units } from "./units.ts";
import type { VocabularyLists } from "./vocabulary.ts";

/** Table rows that each unit looks up: the first half are summed into the left of its input, the rest into the right. */
export const SLOTS = 12;
const FARTHEST = 24;

/** Where each feature's rows begin in the embedding table. Words and pairs, by far the most, come last. */
export type TableLayout = Record<keyof ReturnType<typeof featureSizes> | "rows", number>;

function featureSizes({
  characters,
  pairs,
  words,
  tags,
}: VocabularyLists): Record<
  | "leftCharacter"
  | "rightCharacter"
  | "tag"
  | "tagAndEdge"
  | "place"
  | "mark"
  | "quote"
  | "quoteBefore"
  | "since"
  | "until"
  | "word"
  | "pair",
  number
> {
  return {
    leftCharacter: characters.length + 1,
    rightCharacter: characters.length + 1,
    tag: tags.length + 1,
    tagAndEdge: 4 * (tags.length + 1),
    place: PLACES,
    // One more for the units of a sequence that has no marks at all.
    mark: MARK_KINDS + 1,
    quote: QUOTE_KINDS,
    quoteBefore: QUOTE_KINDS,
    since: FARTHEST + 1,
    until: FARTHEST + 1,
    word: words.length + 1,
    pair: pairs.length + 1,
  };
}

export function tableLayout(lists: VocabularyLists): TableLayout {
  let rows = 0;
  const starts = Object.entries(featureSizes(lists)).map(([name, size]) => [name, (rows += size) - size]);
  return { ...Object.fromEntries(starts), rows } as TableLayout;
}

/** Writes the `SLOTS` table rows of each unit of a sequence to `out`, from `placeOf(unit)` on. */
export function writeLookups(
  units: Units,
  table: TableLayout,
  out: Int32Array,
  placeOf: (unit: number) => number,
): void {
  const count = unitCount(units);
  const punctuated = hasMarks(units);
  for (let unit = 0, at = 0, clauseStart = 0, clauseEnd = -1; unit < count; unit++, at += FIELDS) {
    if (unit > clauseEnd) {
      clauseStart = clauseEnd = unit;
      while (clauseEnd < count - 1 && !units[clauseEnd * FIELDS + FIELD.mark]) clauseEnd++;
    }
    const character = units[at + FIELD.character]!;
    const tag = units[at + FIELD.tag]!;
    const place = units[at + FIELD.place]!;
    const slot = placeOf(unit);
    out[slot] = table.leftCharacter + character;
    out[slot + 1] = table.word + units[at + FIELD.word]!;
    out[slot + 2] = table.place + place;
    out[slot + 3] = table.tagAndEdge + 4 * tag + (place & 3);
    out[slot + 4] = table.since + Math.min(unit - clauseStart, FARTHEST);
    out[slot + 5] = table.quoteBefore + (unit ? units[at - FIELDS + FIELD.quote]! : 0);
    out[slot + 6] = table.rightCharacter + character;
    // The last unit's pair would reach into another sequence.
    out[slot + 7] = table.pair + (unit < count - 1 ? units[at + FIELD.pair]! : 0);
    out[slot + 8] = table.tag + tag;
    out[slot + 9] = table.mark + (punctuated ? units[at + FIELD.mark]! : MARK_KINDS);
    out[slot + 10] = table.until + Math.min(clauseEnd - unit, FARTHEST);
    out[slot + 11] = table.quote + units[at + FIELD.quote]!;
  }
}
