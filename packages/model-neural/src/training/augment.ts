import { gapOffsets, type MarkedText, normalizeBreaks, type Random, type Segmenter } from "@yunlu/core";

interface Edit {
  start: number;
  end: number;
  replacement: string;
}

/** Applies edits that are in order and apart. Breaks inside a replaced span are lost; the others move with the text. */
function edited({ text, breaks }: MarkedText, edits: readonly Edit[]): MarkedText {
  const pieces = edits.map(
    ({ start, replacement }, index) => text.slice(edits[index - 1]?.end ?? 0, start) + replacement,
  );
  let next = 0;
  let shift = 0;
  const moved = breaks.flatMap((found) => {
    for (let edit; (edit = edits[next]) && edit.end <= found.offset; next++)
      shift += edit.replacement.length - (edit.end - edit.start);
    return (edits[next]?.start ?? Infinity) < found.offset ? [] : [{ ...found, offset: found.offset + shift }];
  });
  const result = pieces.join("") + text.slice(edits.at(-1)?.end ?? 0);
  return { text: result, breaks: normalizeBreaks({ text: result, breaks: moved }) };
}

/** Removes punctuation and symbols, but not the signs in and after a number. */
export function withoutPunctuation(marked: MarkedText): MarkedText {
  const signs = marked.text.matchAll(/\p{N}(?:[.,．]\p{N}|\p{N})*[%％‰‱℃℉°]?|(?<sign>[^\p{L}\p{N}\p{M}\s]+)/gu);
  const edits = [...signs]
    .filter((match) => match.groups!.sign)
    .map(({ index, 0: sign }) => ({ start: index, end: index + sign.length, replacement: "" }));
  return edited(marked, edits);
}

/** An utterance that stops at its last spoken character. */
export function withoutEnding({ text, breaks }: MarkedText): MarkedText {
  return { text: text.slice(0, gapOffsets(text).at(-1)), breaks };
}

/** One long sentence, whose seams are intonation breaks with a comma or with nothing. */
export function joined(utterances: readonly MarkedText[], random: Random): MarkedText {
  return utterances.reduce((left, right) => {
    const head = withoutEnding(left).text + (random() < 0.6 ? "，" : "");
    const moved = right.breaks.map((found) => ({ ...found, offset: found.offset + head.length }));
    return { text: head + right.text, breaks: [...left.breaks, ...moved] };
  });
}

const NUMERALS =
  /[零一二两三四五六七八九十][零一二两三四五六七八九十百千万点]+|[二三四五六七八九十](?=[个年月日号岁元名位次人天])/g;
/** Only the length and case of a foreign word reach the network, so any letters will do. */
const FOREIGN = ["AI", "CEO", "HTML", "app", "Mary", "Python", "Microsoft", "New York", "Visual Studio Code"];

/** Writes numerals in digits, and a noun or two in Latin letters. The labelled corpora have neither. */
export function withForeignWords(marked: MarkedText, segmenter: Segmenter, random: Random): MarkedText {
  const numbers = [...marked.text.matchAll(NUMERALS)].map(({ index, 0: numeral }) => {
    const length = numeral.replace(/点$/, "").length;
    return {
      start: index,
      end: index + length,
      replacement: "0".repeat(Math.max(1, Math.round(length * (0.6 + 0.5 * random())))),
    };
  });
  if (numbers.length > 0 && random() < 0.8) return edited(marked, numbers);
  const nouns = segmenter.segment(marked.text).filter(({ text, pos }) => text.length > 1 && pos.startsWith("n"));
  const chosen = nouns.filter(() => random() * nouns.length < 1.3);
  const edits = chosen.flatMap(({ text, start }, index) => {
    const before = chosen[index - 1];
    if (before && before.start + before.text.length === start) return [];
    return [{ start, end: start + text.length, replacement: FOREIGN[Math.floor(random() * FOREIGN.length)]! }];
  });
  // The words of a foreign phrase are prosodic words.
  const { text, breaks } = edited(marked, edits);
  const inner = Array.from(text.matchAll(/(?<=[a-z]) (?=[A-Z])/g), ({ index }) => ({
    offset: index,
    level: 1 as const,
  }));
  return { text, breaks: normalizeBreaks({ text, breaks: [...breaks, ...inner] }) };
}
