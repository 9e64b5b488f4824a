// What a pinyin model file holds. The arrays are views of the file's bytes: opening it builds nothing.
import { InputError } from "@yunlu/core";

export const MODEL_NAME = "pinyin";
/** Raised when the arrays, or the features that the weights belong to, change their meaning. */
export const LAYOUT: number = 3;
/** Layout 2 has the same arrays, and no weights for the features that came with 3. */
const OLDEST_LAYOUT = 2;

export interface Dictionary {
  layout: number;
  /** Every reading, with its tone digit. */
  syllables: string[];
  /** Parts of speech, by jieba's names. */
  tagNames: string[];

  /** [slotOf(code point)] 0 if unknown; 1 + the syllable of a rare character; FIRST_FORM + the form of any other. */
  slots: Uint16Array;
  /** [form] Its symbol. The forms 发, 發 and 髮 share one. */
  formSymbols: Uint16Array;
  /** [form] A bit for each of the symbol's candidates that this form can have. */
  formMasks: Uint16Array;
  /** [form] 1 if only traditional script has it. */
  formScripts: Uint8Array;

  /** [symbol + 1] Where its readings start in `candidates`, the commonest first. */
  firstCandidates: Uint16Array;
  candidates: Uint16Array;
  /** [symbol] 1 + its candidate as a surname, or 0. */
  surnames: Uint8Array;
  /** [symbol] 1 if it may lose its tone where no word says so. */
  mayBeLight: Uint8Array;

  // A trie of words, level by level, with each node's children sorted. The first nodes are the symbols themselves.
  /** [node] */
  labels: Uint16Array;
  /** A node's children start at childBases[node >> BLOCK_BITS] + childOffsets[node], and end where the next one's do. */
  childBases: Uint32Array;
  childOffsets: Uint16Array;
  /** [node] -ln(the word's share of running text) × COST_SCALE; 0 where no word ends. */
  costs: Uint8Array;
  /** [node] */
  tags: Uint8Array;
  /** [node] Shared by words that keep the same company; 0 for a rare word. */
  classes: Uint8Array;
  /** [node] Where the word's listings start, one for each character; 0 if no dictionary has its reading. */
  firstListings: Uint16Array;
  listings: Uint16Array;
}

/** An open-addressed hash table of features. */
export interface WeightTable {
  /** [slot] 16 bits of the feature's key; 0 in an empty slot. */
  checks: Uint16Array;
  weights: Int8Array;
}

export type Tables = Dictionary & WeightTable;

export const FIRST_FORM = 2048;
export const COST_SCALE = 10;
export const BLOCK_BITS = 5;

const [BASIC_START, BASIC_END, ASTRAL_START, ASTRAL_END] = [0x3400, 0xa000, 0x20000, 0x323b0];
const [COMPATIBLE_START, COMPATIBLE_END] = [0xf900, 0xfb00];
const LING = 0x3007;
const BASIC_SLOTS = BASIC_END - BASIC_START;
const NEAR_SLOTS = BASIC_SLOTS + COMPATIBLE_END - COMPATIBLE_START + 1;
export const SLOT_COUNT = NEAR_SLOTS + ASTRAL_END - ASTRAL_START;

/** Numbers the Han characters without gaps; -1 for anything else. */
export function slotOf(code: number): number {
  if (code < BASIC_END) return code >= BASIC_START ? code - BASIC_START : code === LING ? NEAR_SLOTS - 1 : -1;
  if (code >= ASTRAL_START) return code < ASTRAL_END ? NEAR_SLOTS + code - ASTRAL_START : -1;
  return code >= COMPATIBLE_START && code < COMPATIBLE_END ? BASIC_SLOTS + code - COMPATIBLE_START : -1;
}

/** What the dictionaries say of a character's tone in a word. */
export const [FULL, SOMETIMES_LIGHT, LIGHT] = [0, 1, 2];

/** A listing is a character's candidate in one word, its rival there (itself if none), and whether it is light. */
export const listing = (candidate: number, rival: number, lightness: number): number =>
  0x400 | (lightness << 8) | (rival << 4) | candidate;
export const listedCandidate = (listed: number): number => listed & 15;
export const listedRival = (listed: number): number => (listed >> 4) & 15;
export const listedLightness = (listed: number): number => (listed >> 8) & 3;

const ARRAYS = {
  slots: Uint16Array,
  formSymbols: Uint16Array,
  formMasks: Uint16Array,
  formScripts: Uint8Array,
  firstCandidates: Uint16Array,
  candidates: Uint16Array,
  surnames: Uint8Array,
  mayBeLight: Uint8Array,
  labels: Uint16Array,
  childBases: Uint32Array,
  childOffsets: Uint16Array,
  costs: Uint8Array,
  tags: Uint8Array,
  classes: Uint8Array,
  firstListings: Uint16Array,
  listings: Uint16Array,
  checks: Uint16Array,
  weights: Int8Array,
} as const;
const NAMES = Object.keys(ARRAYS) as (keyof typeof ARRAYS)[];

const aligned = (offset: number): number => (offset + 3) & ~3;

// Layout: uint32 LE layout, byte length of the names and length of each array | names | the arrays, each aligned to 4.
const HEAD_BYTES = 4 * (2 + NAMES.length);

export function packTables(tables: Tables): Uint8Array {
  const names = new TextEncoder().encode(`${tables.syllables.join(" ")}\n${tables.tagNames.join(" ")}`);
  const head = Uint32Array.of(tables.layout, names.length, ...NAMES.map((name) => tables[name].length));
  const parts = [head, names, ...NAMES.map((name) => tables[name])];
  const payload = new Uint8Array(parts.reduce((size, part) => size + aligned(part.byteLength), 0));
  let offset = 0;
  for (const { buffer, byteOffset, byteLength } of parts) {
    payload.set(new Uint8Array(buffer, byteOffset, byteLength), offset);
    offset += aligned(byteLength);
  }
  return payload;
}

/** `payload` starts at a multiple of 4 in its buffer, as a model file's does. */
export function viewTables(payload: Uint8Array): Tables {
  const buffer = payload.buffer as ArrayBuffer;
  const damaged = (): InputError => new InputError("the pinyin model is damaged: its tables do not match its size");
  if (payload.length < HEAD_BYTES) throw damaged();
  const [layout = 0, nameBytes, ...lengths] = new Uint32Array(buffer, payload.byteOffset, HEAD_BYTES / 4);
  if (layout < OLDEST_LAYOUT || layout > LAYOUT)
    throw new InputError(
      `the pinyin model has layout ${layout}, but this release reads layouts ${OLDEST_LAYOUT} to ${LAYOUT}`,
    );
  const [syllables = [], tagNames = []] = new TextDecoder()
    .decode(payload.subarray(HEAD_BYTES, HEAD_BYTES + nameBytes!))
    .split("\n")
    .map((names) => names.split(" "));
  let offset = HEAD_BYTES + aligned(nameBytes!);
  const arrays = NAMES.map((name, index) => {
    const start = offset;
    offset += aligned(lengths[index]! * ARRAYS[name].BYTES_PER_ELEMENT);
    if (offset > payload.length) throw damaged();
    return [name, new ARRAYS[name](buffer, payload.byteOffset + start, lengths[index])];
  });
  return { layout, syllables, tagNames, ...Object.fromEntries(arrays) } as Tables;
}
