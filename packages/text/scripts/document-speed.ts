// Prints the CPU seconds that each reader takes on a document of two sizes, and micromark's beside them.
import { parse, postprocess, preprocess } from "micromark";
import { gfm } from "micromark-extension-gfm";
import { type DocumentFormat, type Input, loadInput, readDocument } from "../src/index.ts";

const NOVELS = [200_000, 2_000_000];
/** micromark needs gigabytes for more. */
const SMALLER = [100_000, 400_000];
const LINE = "那天傍晚我们沿着河堤慢慢往回走，谁也没有提起白天的事";
const MARKDOWN = `## 准备\n\n**注意**：${LINE}，见[说明](https://a.cn/b)。\n\n- 运行 \`npm test\`\n\n| 套餐 | 价格 |\n|---|---|\n| 基础版 | 十元 |\n\n\`\`\`js\nlet a = 1;\n\`\`\`\n\n`;
const CUE = `00:00:01,000 --> 00:00:02,000\n<i>${LINE}</i>。\n\n`;

/** They differ, because the reader drops an event that repeats a recent one. */
const EVENTS = Array.from(
  { length: 40 },
  (_, at) => `Dialogue: 0,0:00:${10 + at}.00,0:00:${11 + at}.00,Default,,0,0,0,,{\\i1}${LINE}\\NWe walked back.\n`,
);

/** Each is repeated up to the size. */
const SAMPLES: [Input, string, string][] = [
  ["prose", "ordinary", `\u3000\u3000${LINE}\n情。\n`],
  ["verse", "ordinary", "月落乌啼霜满天，江枫渔火对愁眠。\n"],
  ["markdown", "ordinary", MARKDOWN],
  ["html", "ordinary", `<div class="a"><p>${LINE}<a href="/b">情</a>&hellip;</p></div>\n`],
  ["ssml", "ordinary", `<s>${LINE}<break time="1s"/>情。</s>\n`],
  ["srt", "ordinary", `1\n${CUE}`],
  ["vtt", "ordinary", CUE],
  ["lrc", "ordinary", `[00:01.00]${LINE}\n`],
  ["ass", "bilingual", EVENTS.join("")],
  ["prose", "double-spaced, with page numbers", `${LINE}\n\n${LINE}\n\n- 12 -\n\n`],
  ["markdown", "chatbot", `### 📌 要点\n${LINE}[1](https://a.cn)(≧ω≦)，得 $\\frac{a}{2}$。\n`],
  ["markdown", "English", "We walked slowly back along the river, and nobody mentioned the day.\n"],
  ["markdown", "one line of unclosed signs", "好**好*好_好`好<a $好&好[好](好"],
  ["markdown", "unclosed fence", `\`\`\`js\n${LINE}\n`],
  ["html", "unclosed tags", '好<a title="好<b 好&'],
];

function seconds(work: () => unknown): string {
  const before = process.cpuUsage();
  work();
  const { user, system } = process.cpuUsage(before);
  return ((user + system) / 1e6).toFixed(2);
}

function timings(sample: string, sizes: number[], read: (text: string) => unknown): string {
  const texts = sizes.map((size) => sample.repeat(size / sample.length));
  return texts.map((text, index) => `${sizes[index]}: ${seconds(() => read(text))} s`).join(", ");
}

const reading = (format: DocumentFormat) => (text: string) => readDocument(format, text);
const micromarkEvents = (text: string): unknown =>
  postprocess(
    parse({ extensions: [gfm()] })
      .document()
      .write(preprocess()(text, undefined, true)),
  );

for (const [input, kind, sample] of SAMPLES)
  console.log(`${input}, ${kind}: ${timings(sample, NOVELS, reading(await loadInput(input)))}`);
console.log(`markdown, ordinary: ${timings(MARKDOWN, SMALLER, reading(await loadInput("markdown")))}`);
console.log(`micromark, ordinary: ${timings(MARKDOWN, SMALLER, micromarkEvents)}`);
