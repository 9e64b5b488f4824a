import { COMMON_HAN } from "@yunlu/core";
import { cutChunks } from "../chunks/cut.ts";
import { analyze, normalize, textsOf } from "../pipeline.ts";
import { buildTree } from "../results/tree.ts";
import type { Pipeline } from "../stages/types.ts";
import type { Section } from "../types.ts";
import { Backlog } from "./backlog.ts";
import { afterLines, lineEnds } from "./emitted.ts";
import { Intake } from "./intake.ts";

/** A section says at least this many characters. With pinyin, one takes about 30 MB. */
const SHORTEST_SECTION = 50_000;

const HAN = `[${COMMON_HAN}]`;
/**
 * Where a section may end, best first. No stage looks across the first kind of place, so cutting there changes no
 * result. Each of the others is tried once a further `SHORTEST_SECTION` has passed without a better one.
 */
const ENDS = [
  String.raw`[。！？][”」]?\s{0,8}\n(?=[ \t\u3000]{0,8}${HAN})`,
  String.raw`\n(?=.)`,
  `。(?=${HAN})`,
  `[^\\w](?=${HAN})`,
];

function sectionEnd(text: string): number | undefined {
  for (const source of ENDS.slice(0, Math.floor(text.length / SHORTEST_SECTION))) {
    const pattern = new RegExp(source, "g");
    pattern.lastIndex = SHORTEST_SECTION;
    if (pattern.test(text)) return pattern.lastIndex;
  }
  return undefined;
}

/** Runs the stages on one section of a text at a time. There is always at least one. */
export function* sectionsOf(text: string, pipeline: Pipeline): Generator<Section, void> {
  const backlog = new Backlog();
  const intake = new Intake(pipeline, backlog);
  let [start, lines] = [0, 0];
  const take = (length: number): Section => {
    const document = backlog.start(length, true);
    const { source, content } = document;
    pipeline.warnOfMarks(content.text);
    const texts = textsOf(normalize(document, pipeline), document, pipeline);
    const passage = lines > 0 ? afterLines(lines, () => analyze(texts, pipeline)) : analyze(texts, pipeline);
    const section = {
      ...passage.marked,
      start,
      sentences: () => buildTree(passage),
      chunks: () => cutChunks(passage, pipeline.settings),
    };
    backlog.advance(content.text.length, source.length, "");
    [start, lines] = [start + source.length, lines + lineEnds(source)];
    return section;
  };
  for (const _ of intake.push(text)) {
    const end = sectionEnd(backlog.text);
    if (end !== undefined) yield take(end);
  }
  intake.end();
  yield take(Infinity);
}
