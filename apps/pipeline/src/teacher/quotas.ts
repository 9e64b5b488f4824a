import { FORMAL_TEXTS, TEXTS } from "../neural/open-sources.ts";
import { passagesOf } from "../neural/open-text.ts";
import type { Quota } from "./lessons.ts";

type Thousands = readonly [long: number, short: number];

/** What each teacher labels of each open file. Baker's gets more short sentences, which are like its corpus. */
// prettier-ignore
const QUOTAS: Record<string, Record<"open" | "baker", Thousands>> = {
  "formal-text/national-reports.txt":   { open: [150, 30], baker: [45, 0] },
  "formal-text/provincial-reports.txt": { open: [150, 30], baker: [45, 0] },
  "formal-text/laws.txt":               { open: [170, 20], baker: [60, 0] },
  "formal-text/tidb.txt":               { open: [50, 10],  baker: [15, 0] },
  "formal-text/ai-system.txt":          { open: [60, 0],   baker: [20, 0] },
  "formal-text/d2l.txt":                { open: [50, 0],   baker: [20, 0] },
  "formal-text/oasst.txt":              { open: [150, 40], baker: [65, 15] },
  "formal-text/tico19.txt":             { open: [50, 10],  baker: [25, 0] },
  "open-text/cmrc2018.txt":             { open: [160, 30], baker: [60, 15] },
  "open-text/cmrc2019.txt":             { open: [70, 90],  baker: [30, 100] },
  "open-text/common-voice.txt":         { open: [60, 90],  baker: [30, 85] },
  "open-text/cpp.txt":                  { open: [120, 40], baker: [30, 30] },
  "open-text/drcd.txt":                 { open: [170, 30], baker: [45, 15] },
  "open-text/kdconv.txt":               { open: [20, 40],  baker: [5, 30] },
  "open-text/tatoeba.txt":              { open: [40, 130], baker: [20, 130] },
  "open-text/wikipedia.txt":            { open: [190, 20], baker: [70, 15] },
  "more-text/crosswoz.txt":             { open: [15, 15],  baker: [5, 5] },
  "more-text/csl.txt":                  { open: [150, 10], baker: [60, 0] },
  "more-text/howtocook.txt":            { open: [10, 15],  baker: [0, 5] },
  "more-text/literature.txt":           { open: [70, 60],  baker: [20, 60] },
  "more-text/meetings.txt":             { open: [80, 20],  baker: [20, 15] },
  "more-text/ntrex.txt":                { open: [50, 15],  baker: [30, 10] },
  "more-text/smile.txt":                { open: [110, 40], baker: [40, 25] },
  "more-text/xquad.txt":                { open: [30, 0],   baker: [20, 0] },
};

export function openTextQuotas(teacher: "open" | "baker"): Quota[] {
  return [...TEXTS, ...FORMAL_TEXTS].flatMap((source) =>
    source.files.map((file) => {
      const [long, short] = QUOTAS[file]![teacher];
      return { source, passages: passagesOf(file), long, short };
    }),
  );
}
