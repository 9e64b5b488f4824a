// Compiles the dictionary that a model file carries.
import { layOutTrie, type Random } from "@yunlu/core";
import { lettersOf, NEUTRAL, toneOf } from "../../readings/syllables.ts";
import { COMMA, DIGITS, FIRST_HAN } from "../line.ts";
import { BLOCK_BITS, COST_SCALE, type Dictionary, FULL, LAYOUT, listedLightness } from "../tables.ts";
import { Characters } from "./characters.ts";
import type { PinyinData } from "./sources.ts";
import { findClasses } from "./word-classes.ts";
import { mergeWords, type WordList } from "./word-list.ts";

/** A reading that only the transcripts have must come this often, or it is taken for a slip. */
const LEAST_HEARD = 2;
/** The rules may make these light wherever they stand. */
const LIGHT_BY_RULE = "一不儿子";

/** A word of three or more characters that is rarer than this is kept only for its readings. */
const RARE_WORD = 40;

/** A counted run such as 是因为 or 交界处 has no reading of its own, and would hide that of the word in it. */
function hidesListedWord(key: string, words: WordList): boolean {
  const isListed = (part: string): boolean => words.get(part)?.listings.some(Boolean) ?? false;
  if (isListed(key)) return false;
  for (let length = 2; length < key.length; length++)
    if (isListed(key.slice(0, length)) || isListed(key.slice(-length))) return true;
  return false;
}

/** Whether a word is short or common, or has a reading that its pairs of characters do not give. */
function isNeeded(key: string, words: WordList, { candidates }: Characters): boolean {
  const { symbols, count, listings } = words.get(key)!;
  if (hidesListedWord(key, words)) return false;
  if (symbols.length < 3 || count >= RARE_WORD) return true;
  return listings.some((listed, place) => {
    if (listed === 0) return false;
    const inPairs = [
      words.get(key.slice(place - 1, place + 1))?.listings[1],
      words.get(key.slice(place, place + 2))?.listings[0],
    ].filter(Boolean);
    if (inPairs.length > 0) return inPairs.some((other) => other !== listed);
    return candidates[symbols[place]!]!.length > 1 || listedLightness(listed) !== FULL;
  });
}

type Children = Pick<Dictionary, "childBases" | "childOffsets">;
type Trie = Children & Pick<Dictionary, "tagNames" | "labels" | "costs" | "tags" | "firstListings" | "listings">;

function packChildren(firstChildren: Uint32Array): Children {
  const childBases = firstChildren.filter((_, node) => node % (1 << BLOCK_BITS) === 0);
  const offsets = firstChildren.map((first, node) => first - childBases[node >> BLOCK_BITS]!);
  if (offsets.some((offset) => offset > 0xffff)) throw new Error("the children of a block of nodes do not fit 16 bits");
  return { childBases, childOffsets: Uint16Array.from(offsets) };
}

function compileTrie(words: WordList, characters: Characters): Trie {
  const {
    prefixes: nodes,
    labels,
    firstChildren,
  } = layOutTrie([
    ...characters.candidates.map((_, symbol) => String.fromCharCode(symbol)),
    ...[...words.keys()].filter((key) => isNeeded(key, words, characters)),
  ]);
  const total = [...words.values()].reduce((sum, { count }) => sum + count, 0);
  const tagNames = ["x", "m", ...Array.from({ length: FIRST_HAN }, (_, symbol) => `_${symbol}`)];
  const listings = [0];
  const patterns = new Map<string, number>();
  const trie = {
    labels,
    costs: new Uint8Array(nodes.length),
    tags: new Uint8Array(nodes.length),
    firstListings: new Uint16Array(nodes.length),
  };
  nodes.forEach((key, node) => {
    const word = words.get(key);
    if (!word && key.length > 1) return;
    trie.costs[node] = Math.min(255, Math.max(1, Math.round(-COST_SCALE * Math.log((word?.count ?? 1) / total))));
    // The edge of the text and the marks of a pause share a tag.
    const tag = node === DIGITS ? "m" : node < FIRST_HAN ? `_${Math.max(node, COMMA)}` : (word?.tag ?? "x");
    trie.tags[node] = tagNames.includes(tag) ? tagNames.indexOf(tag) : tagNames.push(tag) - 1;
    if (!word?.listings.some(Boolean) || key.length === 1) return;
    const pattern = word.listings.join();
    if (!patterns.has(pattern)) patterns.set(pattern, listings.push(...word.listings) - word.listings.length);
    trie.firstListings[node] = patterns.get(pattern)!;
  });
  if (listings.length > 0xffff) throw new Error(`${listings.length} listings do not fit 16 bits`);
  return { ...trie, ...packChildren(firstChildren), tagNames, listings: Uint16Array.from(listings) };
}

/** Adds the readings that the labels have and the dictionaries lack. Returns the characters that were heard light. */
function attestLabels(characters: Characters, { labelled, phrases, transcribed, standIns }: PinyinData): Set<string> {
  const light = new Set(LIGHT_BY_RULE);
  const attest = (character: string, reading: string): void => {
    if (characters.symbolOf(character) === undefined) return;
    characters.attest(character, reading);
    if (toneOf(reading) === NEUTRAL) light.add(character);
  };
  for (const { head, reading } of standIns) if (reading) attest(head, reading);
  for (const { text, labels } of [...labelled, ...phrases])
    for (const [offset, reading] of labels)
      if (reading !== "r5") attest(String.fromCodePoint(text.codePointAt(offset)!), reading);

  const heard = new Map<string, number>();
  for (const { text, syllables } of transcribed) {
    text.match(/\p{sc=Han}/gu)?.forEach((character, index) => {
      const spoken = syllables[index]?.replace(/(?<!^e)r(?=\d)/, "");
      if (!spoken) return;
      const candidates = characters.candidates[characters.symbolOf(character) ?? 0]!;
      if (toneOf(spoken) === 2 && candidates.includes(`${lettersOf(spoken)}3`)) return;
      const times = (heard.get(character + spoken) ?? 0) + 1;
      heard.set(character + spoken, times);
      if (times === LEAST_HEARD) attest(character, spoken);
    });
  }
  return light;
}

export function compileDictionary(data: PinyinData, random: Random): Dictionary {
  const characters = new Characters(data.dictionary);
  const words = mergeWords(characters, data.dictionary);
  const light = attestLabels(characters, data);
  const named = data.dictionary.corrections
    .filter(({ items }) => items.includes("surname"))
    .map(({ head, reading }) => [characters.symbolOf(head)!, characters.attest(head, reading)] as const);
  const characterTables = characters.compile();

  const surnames = new Uint8Array(characters.candidates.length);
  for (const [symbol, candidate] of named) surnames[symbol] = candidate + 1;
  const mayBeLight = new Uint8Array(characters.candidates.length);
  for (const character of light) mayBeLight[characters.symbolOf(character) ?? 0] = 1;
  const trie = compileTrie(words, characters);
  const unclassed = { layout: LAYOUT, ...characterTables, ...trie, surnames, mayBeLight, classes: new Uint8Array() };
  return { ...unclassed, classes: findClasses(unclassed, data.text, random) };
}
