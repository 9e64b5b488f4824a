// The readings that an engine is told: those in the text, the user's own for words, and polyphones if asked for.
import { firstAfter, InputError, isHan } from "@yunlu/core";
import type { Reading, Syllable } from "@yunlu/output";
import { findEngineTags, homophoneOf, onlyReading, parsePhoneme } from "@yunlu/reading/readings";
import { applyReplacements } from "./rewrite.ts";
import type { Draft, EngineStage, Findings, GivenReading, Notable, Range, UntaggedText } from "./types.ts";

/** The range that holds an offset. */
function rangeAt<T extends Range>(ranges: readonly T[], offset: number): T | undefined {
  const range = ranges[firstAfter(ranges, offset, ({ end }) => end)];
  return range && range.start <= offset ? range : undefined;
}

/** Puts characters in place of tags such as `<行|HANG2>`, so that the models see whole words. */
function takeTags(draft: Draft, engine: string): Draft {
  const found = findEngineTags(draft.text, engine).filter(({ start, end }) => {
    const outer = rangeAt(draft.tags, start);
    return !outer || (outer.start === start && outer.end <= end);
  });
  if (found.length === 0) return draft;
  const own = found.map(({ start, end, pinyin, engine: owner }): GivenReading => {
    const tag = pinyin.includes(" ") ? undefined : { engine: owner, text: draft.text.slice(start, end) };
    return { start, end, pinyin, isFinal: true, tag };
  });
  const tags = draft.tags.filter(({ start }) => !rangeAt(found, start));
  const replacements = found.map(({ start, end, characters }) => ({ start, end, text: characters }));
  return applyReplacements({ ...draft, tags, readings: draft.readings.concat(own) }, replacements);
}

/** The syllables of a reading. A wrong one has none: its tag then goes to the engine as it was written. */
function syllablesOf(text: string, { start, end, pinyin }: GivenReading): Syllable[] {
  const syllables: Syllable[] = [];
  try {
    const written = parsePhoneme(pinyin, text.slice(start, end));
    let at = start;
    for (const character of text.slice(start, end)) {
      const citation = isHan(character) ? written.shift() : undefined;
      if (citation) syllables.push({ start: at, end: at + character.length, pinyin: citation, citation });
      else if (citation === "") syllables.at(-1)!.end = at + character.length;
      at += character.length;
    }
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
  }
  return syllables;
}

/** Without the pinyin model, a third tone changes only before a syllable that is known to have one too. */
function withSandhi(syllables: Syllable[], { folded }: UntaggedText, breaks: Findings["breaks"]): Syllable[] {
  return syllables.map((one, index) => {
    const next = syllables[index + 1];
    const following = next?.start === one.end ? next.citation : onlyReading(folded.charAt(one.end));
    const after = breaks[firstAfter(breaks, one.end - 1, ({ offset }) => offset)];
    const changes = following?.endsWith("3") && !(after?.offset === one.end && after.level > 1);
    return changes ? { ...one, pinyin: one.pinyin.replace("3", "2") } : one;
  });
}

function listReadings(untagged: UntaggedText, breaks: Findings["breaks"], notable: Notable[] | undefined): Reading[] {
  const { text, folded, readings } = untagged;
  const inText = (): Syllable[] => readings.flatMap((given) => syllablesOf(text, given));
  const syllables: Notable[] = notable ?? withSandhi(inText(), untagged, breaks);
  return syllables.map(({ start, end, pinyin, citation, predicted }) => {
    const given = rangeAt(readings, start);
    // The engine changes a homophone's tone by itself, and reads the 儿 after it.
    const plain = citation.replace(/(?<!^e)r(?=\d)/, "");
    const [[character], [simplified = ""]] = [text.slice(start, end), folded.slice(start, end)];
    const homophone = onlyReading(simplified) === plain ? character : homophoneOf(plain);
    return { start, end, pinyin: given?.isFinal ? citation : pinyin, citation, homophone, predicted, tag: given?.tag };
  });
}

export const engineStage: EngineStage = { takeTags, listReadings };
