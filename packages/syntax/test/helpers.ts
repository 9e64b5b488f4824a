import fc from "fast-check";

/** Reads "text/pos/head/relation …". */
export function tree(line: string) {
  let text = "";
  const words = line.split(" ").map((token) => {
    const [word, pos, head, relation] = token.split("/");
    const start = text.length;
    text += word;
    return { text: word!, start, pos: pos!, head: Number(head), relation: relation! };
  });
  return { text, words };
}

/** Any tree, crossing arcs and all: heads counted from 0, -1 for the root. */
export const anyHeads = fc.array(fc.tuple(fc.nat(), fc.nat()), { minLength: 1, maxLength: 9 }).map((draws) => {
  const order = [...draws.keys()].sort((a, b) => draws[a]![0] - draws[b]![0]);
  const heads = new Int32Array(draws.length).fill(-1);
  order.forEach((word, place) => place > 0 && (heads[word] = order[draws[word]![1] % place]!));
  return heads;
});

export const wordsWith = (heads: Int32Array) =>
  Array.from(heads, (head, start) => ({ text: "字", start, pos: "n", head: head + 1, relation: "nmod" }));

export function dominates(heads: Int32Array, head: number, word: number): boolean {
  return word === head || (word >= 0 && dominates(heads, head, heads[word]!));
}

/** One word for each character, tagged by the character itself. */
export const byCharacter = {
  segment: (text: string) => Array.from(text.matchAll(/\S/gu), (m) => ({ text: m[0], start: m.index, pos: m[0] })),
};
