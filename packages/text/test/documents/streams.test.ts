import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { INPUTS, sourceEnd, sourceStart } from "../../src/index.ts";
import { read, readerOf, readPieces, RUNS } from "./read.ts";

/** Single characters, and pieces of markup parted by `¦`. */
const PIECES = [
  ...'今天好𠮷😀，。！：“” \t\n\n\n\r\u3000\ufeff\f*_~`[]()<>&\\$|#-—=:!1a"}',
  ...[
    "\r\n¦\n\n¦    ¦**¦~~¦==¦```¦```\n¦```md\n¦- ¦> ¦1. ¦## ¦---\n¦|-|-|\n¦a: b\n¦$$¦\\boxed{¦\\text{¦\\begin{¦3*4",
    "](a.md)¦](¦[a]: /b\n¦[^1]¦https://a.cn¦[[¦]]¦{%¦%}¦[!tip]¦&amp;¦&#20320;¦&nbsp¦[laughter]¦<#1#>",
    '<p>¦</p>¦<b>¦<br>¦<td>¦<pre>¦</pre>¦<code>¦</code>¦<sup>¦<del>¦<audio>¦<title>¦标签¦<!--¦-->¦<a b="',
    '<think>¦</think>¦[THINK]¦[/THINK]¦<ruby>行<rt>háng</rt>¦</ruby>¦<phoneme ph="hao3">¦</phoneme>¦<break/>',
    "<s>¦</s>¦<voice>¦</voice>¦<![CDATA[¦]]>¦空山不见人¦(hào)¦第一章¦3.",
    "(≧ω≦)¦o(¦^_^¦1️⃣¦✅¦\u200d¦＊＊＊¦[1]¦①¦²¦（叹气）¦（¦）¦\ue200¦\ue201¦<|im_end|>¦([¦\\frac¦\n- 2 -\n¦```math\n",
    '<nav>¦</nav>¦<main>¦<a href="#n1">¦</a>¦<font>¦\nDialogue: 0,0:00:01.00,0:00:02.00,,,0,0,0,,¦\\N¦{\\p1}¦Hi there.',
    "\n2\n00:01,000 --> 00:02,000\n¦NOTE ¦<v 甲>¦{\\an8}¦<00:01.000><c>¦[00:01.00]¦[ti:",
  ].flatMap((row) => row.split("¦")),
];
const anyDocument = fc.array(fc.constantFrom(...PIECES), { maxLength: 40, size: "max" }).map((all) => all.join(""));

function cut(text, lengths) {
  const pieces = [];
  for (let at = 0; at < text.length; at += pieces.at(-1).length)
    pieces.push(text.slice(at, at + lengths[pieces.length % lengths.length]));
  return pieces;
}

const placesOf = (document) =>
  [...document.text.matchAll(/[\p{L}\p{N}]/gu)].map(({ 0: letter, index }) => ({
    letter,
    start: sourceStart(document, index),
    end: sourceEnd(document, index + letter.length),
  }));

describe.each(INPUTS)("%s", (input) => {
  it("says the same, at the same places, however it is cut", () => {
    const facts = (document) => ({ ...document, edits: placesOf(document) });
    fc.assert(
      fc.property(
        anyDocument,
        fc.array(fc.integer({ min: 1, max: 7 }), { minLength: 1 }),
        fc.boolean(),
        (source, lengths, skipStageDirections) => {
          const options = { skipStageDirections };
          expect(facts(readPieces(input, cut(source, lengths), options))).toEqual(facts(read(input, source, options)));
        },
      ),
      RUNS,
    );
  });

  it("accounts for all of the source, and maps each Han character to its own", () => {
    fc.assert(
      fc.property(anyDocument, (source) => {
        const document = read(input, source);
        expect(document.sourceLength).toBe(source.length);
        // The words for a formula or a tick are in no source.
        const written = placesOf(document).filter(({ letter }) => /[今天好你𠮷行空山见人]/u.test(letter));
        for (const { letter, start, end } of written)
          expect(source.slice(start, end).replaceAll("&#20320;", "你")).toContain(letter);
        const offsets = document.fixed.map(({ offset }) => offset);
        expect(offsets).toEqual(offsets.toSorted((a, b) => a - b));
      }),
      RUNS,
    );
  });

  it("says a sentence as soon as it has arrived", () => {
    expect(readerOf(input).push("今天的天气真是不错。").text).toBe("今天的天气真是不错。");
  });
});

describe("what is never closed", () => {
  const SENTENCE = "这是后面的一句话。";
  /** The most source that was ever held, and how many sentences were said before the end. */
  function follow(input, opener, piece, count = 400) {
    const reader = readerOf(input);
    let [held, most, text] = [0, 0, ""];
    for (const next of [opener, ...Array(count).fill(piece)]) {
      const part = reader.push(next);
      held += next.length - part.sourceLength;
      most = Math.max(most, held);
      text += part.text;
    }
    return { most, said: text.split(SENTENCE).length - 1 };
  }

  it.each([
    ...[
      "**",
      "好**",
      "~~",
      "*",
      "`",
      "[",
      "[甲](",
      "[甲](https://a.cn",
      "<",
      "a<b",
      '<a href="',
      "$",
      "&",
      "a|",
      "(",
      "([",
      "$$",
      "\\(",
    ].map((opener) => ["markdown", opener, 30]),
    ["markdown", "好*", 70],
    ["markdown", "![", 310],
    ["markdown", "好<!--", 310],
    ["html", "<b ", 30],
    ["html", '<a rel="', 420],
    ["html", "<ruby>", 530],
    ["ssml", '<break time="', 30],
    ["vtt", "00:01.000 --> 00:02.000\n<v ", 40],
    ["verse", "<a b='", 270],
  ])("%s goes on after %j", (input, opener, limit) => {
    const { most, said } = follow(input, opener, SENTENCE);
    expect(most).toBeLessThan(limit);
    expect(said).toBe(400);
  });

  it.each([SENTENCE, SENTENCE + "\n", SENTENCE + "\n\n"])("a fence gives way to prose such as %j", (piece) => {
    const { most, said } = follow("markdown", "```js\nlet a;\n", piece);
    expect(most).toBeLessThan(1100);
    expect(said).toBe(400);
  });

  it.each([
    ["markdown", "```\n", `print("${SENTENCE}")\n`],
    ["markdown", "```\n", "let a = 1; "],
    ["markdown", "<think>", SENTENCE],
    ["html", "<script>", SENTENCE],
    ["html", "<!--", SENTENCE],
  ])("%s keeps nothing of what is silent after %j", (input, opener, piece) => {
    const { most, said } = follow(input, opener, piece, 3000);
    expect(most).toBeLessThan(8500);
    expect(said).toBe(0);
  });
});

it.each([
  ["markdown", "> ", "quotations and lists"],
  ["markdown", "- ", "quotations and lists"],
  ["markdown", "[", "brackets"],
  ["markdown", "<q>", "elements"],
  ["html", "<div>", "elements"],
  ["ssml", "<prosody>", "elements"],
])("%s takes %j 500 deep, and refuses more", (input, opener, things) => {
  expect(read(input, `${opener.repeat(500)}好`).text).toContain("好");
  for (const depth of [501, 100_000])
    expect(() => readPieces(input, ["甲\r", "\n\r\n", `${opener.repeat(depth)}好`])).toThrow(
      `line 3: ${things} are nested more than 500 deep`,
    );
});
