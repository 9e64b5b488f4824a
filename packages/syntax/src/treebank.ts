import { InputError, type Segmenter, type Sentence, type Word } from "@yunlu/core";
import { type Segmented, wordEnd } from "@yunlu/lexical";
import { modernRelation } from "./relations.ts";
import { bottomUp, headsOf, ROOT } from "./tree.ts";

type Convert = (text: string) => string;

let converting: Promise<Convert> | undefined;

async function loadConverter(): Promise<Convert> {
  const { Converter } = await import("opencc-js/t2cn");
  const [general, taiwan] = [Converter({ from: "t", to: "cn" }), Converter({ from: "tw", to: "cn" })];
  // Taiwan's variants (著 for 着) are right for traditional text, but would spoil text that is already simplified.
  return (text) => (general(text) === text ? text : taiwan(text));
}

/** The tree in simplified script with v2 labels, over a text made of its words alone. */
function modernize(words: readonly Word[], simplify: Convert): Segmented {
  const original = words.map((word) => word.text).join("");
  const simplified = Array.from(simplify(original));
  const aligned = simplified.length === Array.from(original).length;
  let text = "";
  let used = 0;
  const modern = words.map((word, index): Word => {
    const own = aligned ? simplified.slice(used, (used += Array.from(word.text).length)).join("") : simplify(word.text);
    if (/[A-Za-z\d]/.test(text.slice(-1)) && /^[A-Za-z\d]/.test(own)) text += " ";
    const start = text.length;
    text += own;
    return { ...word, text: own, start, relation: modernRelation(words, index) };
  });
  return { text, words: modern };
}

/**
 * Carries a tree over to other words for the same text. Think of a tree of characters, in which the last character of
 * each old word heads the others: a new word takes the arc of its highest character. Arcs then always lead to a
 * higher word, so the result is a tree.
 */
export function projectTree({ text, words }: Segmented, onto: readonly Word[]): Word[] {
  const heads = headsOf(words);
  const depths = new Int32Array(words.length);
  for (const word of bottomUp(heads).reverse()) depths[word] = heads[word] === ROOT ? 0 : depths[heads[word]!]! + 1;
  const owners = (all: readonly Word[]): Int32Array => {
    const owner = new Int32Array(text.length).fill(-1);
    all.forEach((word, index) => owner.fill(index, word.start, word.start + word.text.length));
    return owner;
  };
  const [oldAt, newAt] = [owners(words), owners(onto)];
  const anchors = words.map((word) => word.start + word.text.trimEnd().length - 1);
  const depthAt = (at: number): number =>
    oldAt[at]! < 0 ? Infinity : 2 * depths[oldAt[at]!]! + (anchors[oldAt[at]!] === at ? 0 : 1);

  return onto.map((word) => {
    let top = word.start;
    for (let at = top + 1; at < word.start + word.text.length; at++) if (depthAt(at) <= depthAt(top)) top = at;
    const old = oldAt[top]!;
    if (anchors[old] !== top) return { ...word, head: newAt[anchors[old]!]! + 1, relation: "compound" };
    const head = heads[old] === ROOT ? 0 : newAt[anchors[heads[old]!]!]! + 1;
    return { ...word, head, relation: words[old]!.relation ?? "dep" };
  });
}

/** For each word of `onto`, the treebank's tag of the highest word that it overlaps. */
export function projectTags({ words }: Segmented, onto: readonly Word[]): string[] {
  return onto.map((word) => {
    const overlaps = (old: Word | undefined): boolean =>
      old !== undefined && old.start < wordEnd(word) && wordEnd(old) > word.start;
    const top = words.findLast((old) => overlaps(old) && !overlaps(words[old.head! - 1])) ?? word;
    // UD Chinese GSD makes a suffix the head of its noun: 加速度 hangs on 度, a particle.
    return top.pos === "PART" && top.text.length < word.text.length ? "NOUN" : top.pos;
  });
}

/**
 * Makes a treebank look like the text that a parser will meet: simplified script, UD v2 labels and, given a segmenter,
 * that segmenter's words and tags.
 */
export async function adaptTreebank(trees: readonly Sentence[], segmenter?: Segmenter): Promise<Segmented[]> {
  const simplify = await (converting ??= loadConverter());
  return trees.map(({ words }, index) => {
    if (!words?.length) throw new InputError(`sentence ${index + 1} of the treebank has no words, and so no tree`);
    const tree = modernize(words, simplify);
    return segmenter ? { text: tree.text, words: projectTree(tree, segmenter.segment(tree.text)) } : tree;
  });
}
