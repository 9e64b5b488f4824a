import { hasSpoken, type Segmenter, type Word } from "@yunlu/core";

/** Tags for what jieba lumps together as `x` or leaves to chance. */
export const TAGS = { punctuation: "w", number: "num", latin: "eng", unknown: "unk" } as const;

/** The release that package.json pins. Another may cut and tag differently, and so move a model's breaks. */
export const JIEBA = "jieba-wasm 2.4.0";

type Tagger = (text: string, hmm: boolean) => { word: string; tag: string }[];

// Numbers and Latin words are cut here, because jieba splits their full-width and accented forms into letters.
const TOKEN = String.raw`(?<han>\p{Script=Han}{1,4096})|(?<number>\p{Nd}+(?:[.,．]\p{Nd}+)*[%％‰‱℃℉°]?)|(?<latin>\p{Script=Latin}[\p{Script=Latin}\p{M}\p{Nd}]*(?:['’]\p{Script=Latin}+)?)|[\p{L}\p{N}](?:(?!\p{Script=Han})[\p{L}\p{M}])*|…+|—+|\S`;
/** Built on first use: even as a literal, its Unicode classes would cost every start some milliseconds. */
let token: RegExp | undefined;

function segment(tag: Tagger, text: string): Word[] {
  const words: Word[] = [];
  for (const match of text.matchAll((token ??= new RegExp(TOKEN, "gu")))) {
    const { han, number, latin } = match.groups!;
    let start = match.index;
    for (const piece of han
      ? tag(han, true)
      : [{ word: match[0], tag: number ? TAGS.number : latin ? TAGS.latin : "x" }]) {
      const pos = !hasSpoken(piece.word) ? TAGS.punctuation : piece.tag === "x" ? TAGS.unknown : piece.tag;
      words.push({ text: piece.word, start, pos });
      start += piece.word.length;
    }
  }
  return words;
}

/** A segmenter that cuts numbers, foreign words and signs itself, and leaves each run of Han characters to `tag`. */
export function segmenterOf(tag: Tagger): Segmenter {
  return { segment: (text) => segment(tag, text) };
}

let loaded: Segmenter | undefined;

async function start(): Promise<Segmenter> {
  const jieba = await import("jieba-wasm");
  // The browser build exports a function that fetches its WebAssembly; the Node build is ready once imported.
  const initialize: unknown = jieba.default;
  if (typeof initialize === "function") await initialize();
  return (loaded = segmenterOf(jieba.tag as Tagger));
}

export function isJieba(segmenter: Segmenter): boolean {
  return segmenter === loaded;
}

let loading: Promise<Segmenter> | undefined;

/** The jieba segmenter and tagger. It is loaded on the first call, which takes about half a second, and then shared. */
export function loadSegmenter(): Promise<Segmenter> {
  loading ??= start().catch((error: unknown) => {
    loading = undefined;
    throw error;
  });
  return loading;
}
