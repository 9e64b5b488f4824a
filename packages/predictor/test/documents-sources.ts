import fc from "fast-check";

/*
 * Well-formed documents of every input. In a template, `@` stands for words, `«…»` for markup that may not be entered
 * or cut, and `‹…›` for a silent stretch that a long chunk may have to end in. Only silent text has the word 默.
 */

const WORDS = [
  "今天天气很好",
  "我们走吧，",
  "他来了。",
  "真的吗？",
  "空山不见人",
  "共12个",
  "用API",
  "他说：“好。”",
  "𠮷野家",
];
const TAGS = ['@«<break time="1s"/>»@', "@«[laughter]»，@", "@«<#1.5#>»@"];
const CUE = ["@", "@\n@", "«<i>»@«</i>»", '«<font color="#fff">»@«</font>»', ...TAGS];
const TIMES = "«00:00:01,000 --> 00:00:02,500»";

const TEMPLATES = {
  lines: ["@", "@@", ...TAGS].map((line) => line + "\n"),
  prose: ["@\n@\n", "\u3000\u3000@\n", "@\n\n", "\n«* * *»\n", ...TAGS],
  verse: ["@\n", "@\u3000@\n", "@，@\n\n", ...TAGS],
  markdown: [
    "@\n@",
    "«##» @",
    "- @\n  - @\n«1.» @",
    "> @\n> @",
    "@«**»@«**»@",
    "@«~~»@«~~»",
    "@`@`",
    "@«&amp;»@",
    ...TAGS,
    '@[@«](https://a.cn/默 "默。")»@',
    "@«![默。](a.png)»@",
    "«[a]: https://a.cn/默»",
    "@«[^1]»@",
    "«```js»\n‹默。\n\n默›\n«```»",
    "«<think>»‹默。默›«</think>»@",
    "| @ | @ |\n«|---|:-:|»\n| @ | @ |",
  ].map((block) => block + "\n\n"),
  html: [
    "«<p>»@\n@«</p>»",
    "«<h1>»@«</h1>»",
    '@«<a title="默。">»@«</a>»@',
    "«<li>»@«<br/>»@«</li>»",
    "@«&hellip;»@",
    "«<script>»‹默。›«</script>»",
    "«<!--»‹默。›«-->»",
    "«<tr>»«<td>»@«<td>»@«</tr>»\n",
    ...TAGS,
  ],
  ssml: [
    "«<s>»@«</s>»\n",
    '«<prosody rate="slow">»@«</prosody>»',
    '@«<mark name="默。"/>»',
    "«<!--»‹默›«-->»",
    "@«&lt;»",
    ...TAGS,
  ],
  srt: CUE.map((cue) => `«12»\n${TIMES}\n${cue}\n\n`),
  vtt: [...[...CUE, "«<v 默>»@«<00:01.500>»@"].map((cue) => `‹默›\n${TIMES} ‹line:0›\n${cue}\n\n`), "‹NOTE 默。›\n\n"],
  ass: ["«{\\i1}»@«\\N»@", "@«{默}»", ...TAGS].map((text) => `«Dialogue: 0,,,默,,0,0,0,,»${text}\n`),
  epub: ["«<p>»@«</p>»", '@«<a epub:type="noteref">»‹默›«</a>»', ...TAGS],
  lrc: [
    "«[ti:默]»\n",
    "«[00:01.00]»«[01:01.00]»@\n",
    "«[00:02.00]»@«<00:02.50>»@\n",
    ...TAGS.map((line) => `«[00:03]»${line}\n`),
  ],
};

function build(template, words, lineEnd) {
  const document = { text: "", words: "", markup: [], silent: [] };
  let [start, count] = [0, 0];
  for (const character of template) {
    if ("«‹".includes(character)) start = document.text.length;
    else if ("»›".includes(character)) {
      document.silent.push({ start, end: document.text.length });
      if (character === "»") document.markup.push(document.silent.at(-1));
    } else if (character === "@") {
      document.words += words[count % words.length];
      document.text += words[count++ % words.length];
    } else document.text += character === "\n" ? lineEnd : character;
  }
  return document;
}

/** A document with the words that it says, and the spans of its markup and of all that is silent. */
export const wellFormed = (input) =>
  fc
    .tuple(
      fc.constantFrom("", "\ufeff"),
      fc.array(fc.constantFrom(...TEMPLATES[input]), { minLength: 1, maxLength: 6 }),
      fc.array(fc.constantFrom(...WORDS), { minLength: 1, maxLength: 7 }),
      fc.constantFrom("\n", "\r\n"),
    )
    .map(([mark, blocks, words, lineEnd]) => build(mark + blocks.join(""), words, lineEnd));

/** The same with stretches cut out, so that markup is left open, or closed without having been opened. */
export const damaged = (input) =>
  fc
    .tuple(
      wellFormed(input),
      fc.array(fc.tuple(fc.nat(), fc.integer({ min: 1, max: 9 })), { minLength: 1, maxLength: 5 }),
    )
    .map(([{ text }, cuts]) =>
      cuts.reduce(
        (rest, [at, length]) => rest.slice(0, at % (rest.length + 1)) + rest.slice((at % (rest.length + 1)) + length),
        text,
      ),
    );
