import { sourceEnd } from "@yunlu/text";
import type { Passage, UserOffset } from "../stages/types.ts";
import type { PhraseSpan, SentenceSpan, Span } from "../types.ts";
import { cutsOf, placeAt } from "./places.ts";

/** For each break in the user's text, where its word ends there. */
function wordEnds(passage: Passage): UserOffset[] {
  const { marked, spoken, inSpoken } = passage;
  const cuts = cutsOf(passage);
  if (!marked.spoken) return cuts as number[];
  let own = 0;
  return marked.breaks.map(({ offset }, index) => {
    const next = marked.breaks[index + 1];
    if (!next) return marked.text.length;
    while (own < cuts.length - 1 && (cuts[own]! < 0 || sourceEnd(spoken, inSpoken.breaks[own]!.offset) < offset)) own++;
    const cut = placeAt(spoken, cuts[own]!).user;
    return cut >= offset && cut < next.offset ? cut : offset;
  });
}

export function buildTree(passage: Passage): SentenceSpan[] {
  const { text, breaks } = passage.marked;
  const ends = wordEnds(passage);
  const sentences: SentenceSpan[] = [];
  let phrases: PhraseSpan[] = [];
  let words: Span[] = [];
  breaks.forEach(({ level }, index) => {
    const end = ends[index]!;
    let start = index === 0 ? 0 : ends[index - 1]!;
    words.push({ text: text.slice(start, end), start, end, level });
    if (level < 2) return;
    start = words[0]!.start;
    phrases.push({ text: text.slice(start, end), start, end, level, words });
    words = [];
    if (level < 4) return;
    start = phrases[0]!.start;
    sentences.push({ text: text.slice(start, end), start, end, level, phrases });
    phrases = [];
  });
  return sentences;
}
