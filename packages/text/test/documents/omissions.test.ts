import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { INPUTS } from "../../src/index.ts";
import { omissionsOf, read, RUNS } from "./read.ts";

const CUE = "00:00:01,000 --> 00:00:02,000";

it.each([
  ["markdown", "好。\r\n```js\r\nlet a;\r\nlet b;\r\n", "lines 2 to 4: 12 characters", "a code block is never closed"],
  ["markdown", "```\n亲爱的：\n见信如面。\n```\n完", "lines 1 to 4: 9 characters", "they are inside a code block"],
  ["markdown", `好。\n\n<think>${"想".repeat(4070)}`, "line 3: 4,070 characters", "a think block is never closed"],
  [
    "markdown",
    "$$\\begin{pmatrix}1\\end{pmatrix}$$",
    "line 1: 29 characters",
    "a formula is too complex to read aloud",
  ],
  ["html", "好\n<!-- 甲\n乙", "lines 2 to 3: 6 characters", "a comment is never closed"],
  [
    "html",
    "<div><span hidden>藏<p>正文</p></div>",
    "line 1: 3 characters",
    "a tag or an unspoken element is never closed",
  ],
  [
    "html",
    "<nav>首页</nav>\n正文\n<footer>版权</footer>",
    "lines 1 to 3: 4 characters in 2 places",
    "they belong to the page's menus",
  ],
  ["html", "<pre>Tom\n来了。</pre>", "lines 1 to 2: 6 characters", "they are inside a code block"],
  ["epub", '正文<aside epub:type="footnote">注释</aside>', "line 1: 2 characters", "they are footnotes"],
  ["srt", `${CUE}\n你好\nHi there.\n`, "line 3: 9 characters", "they translate the Chinese subtitles"],
  ["prose", "甲\n12\n\f乙", "line 2: 2 characters", "they look like page numbers"],
])("%s warns of case %#", (input, source, amount, cause) => {
  expect(omissionsOf(input, source).map(({ message }) => message)).toEqual([
    expect.stringContaining(`${amount} are not spoken, because ${cause}`),
  ]);
});

it.each([
  [
    "markdown",
    '<think>想。</think>好😀[1]。\n```py\n# 注释，很长。\nprint("你好。")\n```\n<!-- 注 -->![图](a.png)\n```',
  ],
  ["html", '<title>题</title><script>a</script><p hidden>藏<p>好<ruby>行<rt>háng</ruby><img alt="图">'],
  ["vtt", `WEBVTT\n\nNOTE 注\n\n名\n${CUE}\n<v 甲>好`],
])("%s does not warn of markup or code", (input, source) => expect(omissionsOf(input, source)).toEqual([]));

/*
 * Each @ becomes a sentence that occurs nowhere else. Documents are put together at random from whole constructs and
 * from their halves, and are then cut about.
 */
const TEXT = ["@", "@\n", "@\n\n", "\n", "（@）", "（", "(^_", "＊＊＊", "[1]", "😀", "\n- 3 -\n", "\n12\n", "\f", "①"];
/** Pieces are separated by `¦`. */
const split = (...rows) => rows.flatMap((row) => row.split("¦"));
const ELEMENTS = ["think", "script", "title", "nav", "aside", "video", "svg", "pre", "sup", "p", "code", "desc"];
const TAGS = split(
  ...ELEMENTS.map((name) => `<${name}>@</${name}>¦<${name}>`),
  '<!--@-->¦<!--¦<a title="@">¦<a href="¦<i hidden>@</i>¦<i hidden>¦<![CDATA[¦<?php¦<b ',
);
const CUES = split(`\n\n1\n${CUE}\n¦\n${CUE} ¦\nHi there.\n¦<v @>¦<v ¦{\\an8}¦{\\¦\\N¦\n\nNOTE @\n\n`);
const PIECES = {
  markdown: split(
    ...TAGS,
    "\n```js\n@\n```\n¦\n```\n¦\n```py\na = 1\n¦```¦\n~~~\n¦\n```md\n¦\n```math\n¦\n    ¦`",
    "\n> ¦\n- ¦| @ |¦$¦$$¦\n$$\n¦\\[¦\\begin{a}¦\\frac{¦**¦[@](a.md)¦![@](a)¦![¦](",
    "[THINK]¦\ue200cite¦{%¦[[¦【1†¦\n[a]: ¦https://a.cn/¦---\na: b\n¦\nimport a from 'b'",
  ),
  html: TAGS,
  epub: TAGS,
  ssml: TAGS,
  srt: [...TAGS, ...CUES],
  vtt: [...TAGS, ...CUES],
  lrc: split(...TAGS, '\n[00:01.00]¦\n[ti:@]¦\n[ti:¦\nHi there.¦\n{"t":0'),
  ass: split(...TAGS, "\nDialogue: 0,0:00:01.00,0:00:02.00,A,,0,0,0,,¦\nDialogue: 0,¦\nComment: @\n¦{@}¦{¦{\\p1}¦\\N"),
};

/** What is silent by design, written without the readers' code. All of it is closed, or ends with its line. */
const CLOSED_MARKUP = [
  /<(think|script|title|video|svg|desc)\b[^]*<\/\1/g,
  /<i hidden>[^]*<\/i>|<!--[^]*-->|<\?php[^]*\?>/g,
  /<[a-z]+ [^<>]*>|="[^"<>]*"/g,
];
const CUE_MARKUP = [...CLOSED_MARKUP, /\{\\[^\n]*\}/g, /^NOTE\b.*(?:\n.+)*/gm, /(?<=^\s*|\n\s*\n).*\n.*-->/g];
const BY_DESIGN = {
  markdown: [
    ...CLOSED_MARKUP,
    /!\[.*\]\(|\]\(.*\)|^\[a\]: .*|^---\n[^]*\n---/gm,
    // Code that no listener would take for a sentence, and indented code.
    /(?<=(?:```|~~~)[^]*)^(?:.*(?:[={};$"']|\/\/|\w\(| #)|\s*(?:[#%]\s|--)).*/gm,
    /^[> -]* {4}.*(?:#|\/\/).*/gm,
  ],
  html: CLOSED_MARKUP,
  epub: CLOSED_MARKUP,
  ssml: CLOSED_MARKUP,
  srt: CUE_MARKUP,
  vtt: CUE_MARKUP,
  lrc: [...CUE_MARKUP, /\[[a-z]+:.*\]|\{"t":\d.*\}/g],
  ass: [...CLOSED_MARKUP, /\{.*\}/g, /^\s*(?!Dialogue)[A-Za-z][\w .-]*:.*/gm],
};

function documents(input) {
  const piece = fc.oneof(
    fc.constantFrom(...TEXT),
    fc.constantFrom("@", "@\n"),
    fc.constantFrom(...(PIECES[input] ?? TEXT)),
  );
  const cuts = fc.array(fc.tuple(fc.nat(), fc.integer({ min: 1, max: 4 })), { maxLength: 2 });
  return fc.tuple(fc.array(piece, { minLength: 1, maxLength: 14 }), cuts).map(([pieces, stretches]) => {
    const template = stretches.reduce(
      (text, [at, length]) => text.slice(0, at % (text.length + 1)) + text.slice((at % (text.length + 1)) + length),
      pieces.join(""),
    );
    let count = 0;
    return template.replaceAll("@", () => `这句${String.fromCharCode(0x9b00 + count++)}话。`);
  });
}

describe.each(INPUTS)("any %s document, however damaged", (input) => {
  it("says every sentence that is not in closed markup, or warns of its line", () => {
    const property = fc.property(documents(input), (source) => {
      const { text } = read(input, source);
      const omissions = omissionsOf(input, source);
      const markup = (BY_DESIGN[input] ?? []).flatMap((pattern) => [...source.matchAll(pattern)]);
      const lost = [...source.matchAll(/[\u9b00-\u9bff]/g)].filter(
        ({ 0: mark, index }) =>
          !text.includes(mark) &&
          !markup.some((match) => match.index <= index && index < match.index + match[0].length),
      );
      for (const { 0: mark, index } of lost) {
        const line = source.slice(0, index).split("\n").length;
        expect(
          omissions.some((one) => one.line <= line && line <= one.lastLine),
          `${mark} is lost`,
        ).toBe(true);
      }
      expect(omissions.reduce((sum, { characters }) => sum + characters, 0)).toBeGreaterThanOrEqual(4 * lost.length);
    });
    fc.assert(property, RUNS);
  });
});
