import fc from "fast-check";
import { micromark } from "micromark";
import { cjkFriendlyExtension } from "micromark-extension-cjk-friendly";
import { gfm, gfmHtml } from "micromark-extension-gfm";
import { describe, expect, it } from "vitest";
import { sourceEnd } from "../../src/index.ts";
import { read, RUNS, says } from "./read.ts";

const table = (name, rows) =>
  it.each(rows)(`${name}: %j`, (source, said = source) => expect(says("markdown", source)).toBe(said));

table("blocks", [
  ["## 准备\n- 检查证件\n- 充电", "准备。/检查证件。/充电。"],
  [
    "1. **早睡**：规律作息\n2. 喝水\n   - 每天八杯\n\n> 贵在坚持\n\n---\n\n再见",
    "早睡：规律作息。/喝水。/每天八杯。/贵在坚持。/再见",
  ],
  ["\ufeff# 标题\r\n\r\n事\r\n情 hello\r\nworld\r\n", "标题。/事情 hello world"],
  ["安装\n====\n用法\n---\n正文", "安装。/用法。/正文"],
  ["## 答案 ##\n### 细节 {#detail}\n## 学 C#", "答案。/细节。/学 C#。"],
  ["- [ ] 买菜\n- [x] 做饭", "买菜。/做饭。"],
  ["- 很长的一\n  句话\n\n  续段\n- 乙", "很长的一句话。/续段。/乙。"],
  ["> [!NOTE]\n> 注意安\n> 全。\n\n:::tip 小贴士\n内容\n:::", "注意安全。/小贴士。/内容。"],
  ["---\ntitle: 你好\ntags:\n  - a\n---\n正文", "正文"],
  ["---\n注意：这是正文\n---\n", "注意：这是正文。"],
  ["一行  \n二行\\\n三行，  \n四行<br>五行", "一行。/二行。/三行，四行。/五行"],
  ["    这是缩进的段落。\n", "这是缩进的段落。"],
  ["正文[^1]。\n\n[^1]: 这是脚注", "正文。/这是脚注"],
  ["- ".repeat(3) + "\n好", "好"],
]);

table("what chatbots mean by a single line end", [
  ["**姓名**：张三\n**年龄**：二十\n城市：北京", "姓名：张三。/年龄：二十。/城市：北京"],
  ["**第一步**\n打开设置", "第一步。/打开设置"],
  ["✅ 完成了\n❌ 没完成", "完成了。/没完成"],
  ["- 给手机充电\n祝你愉快", "给手机充电。/祝你愉快"],
  ["床前明月光\n疑是地上霜\n——李白", "床前明月光。/疑是地上霜。/——李白"],
  ["一、总则\n本办法适用", "一、总则。/本办法适用"],
  ["注意事项\n请在出发之前仔细检查随身携带的全部证件和行李", "注意事项。/请在出发之前仔细检查随身携带的全部证件和行李"],
  ["##标题\n-甲\n-乙", "标题。/甲。/乙。"],
  ["1.苹果\n2.梨", "1.苹果。/2.梨"],
]);

table("tables", [
  ["| 套餐 | 价格 |\n|---|---:|\n| 基础版 | 十元 |\n", "套餐，价格。/基础版，十元。"],
  ["名称 | 数量\n--- | ---\n12 | 345\n\n之后 a|b 不是表", "名称，数量。/12；345。/之后 a|b 不是表"],
  ["| 一 | 二 |\n|:-:|--|\n| `x|y` | 甲\\|乙<br>丙 |\n| | 空 |", "一，二。/x|y，甲|乙，丙。/空。"],
]);

table("code and thoughts", [
  ['如下：\n```js\nlog("Done.");\n```\n完。', "如下：/完。"],
  ["如下：```js\nlet a\n```\n完。", "如下：/完。"],
  ["1. 运行\n   ```sh\nnpm i\n   ```\n2. 完成", "运行。/完成。"],
  ["````md\n```js\n码\n```\n````\n~~~\n码\n~~~\n完", "完"],
  ["> ```\n> 码\n完", "完"],
  ["先\n\n    npm i\n    你好\n\n后", "先。/后"],
  ["好。\n```\n没有关上的代码。", "好。"],
  ["运行 `a *b* [c](d)` 和 `` a`b `` 吧", "运行 a *b* [c](d) 和 a`b 吧"],
  ["<think>\n想\n```\n</think>\n\n## 答案", "答案。"],
  ["<THINKING>想。</THINKING>- 可以", "可以。"],
  ["好。<think>一直在想。", "好。"],
  ["用<script>标签引入。后话", "用script标签引入。后话"],
  ["用 <title> 设置，会输出<think>标签。<title>页名</title>后话", "用 title 设置，会输出think标签。后话"],
  ["<think>标签是什么？</think>好", "好"],
  ["[THINK]想。[/THINK]◁think▷想◁/think▷<|begin_of_thought|>想<|end_of_thought|>好", "好"],
  ['<details type="reasoning">\n<summary>思考</summary>\n\n> 想\n</details>\n好', "好"],
  ["```markdown\n# 题\n```js\n码\n```\n正文\n```\n完", "题。/正文。/完"],
  ["```js\r\nrun();```\r\n好\r\n```\r\n码\r\n```这样就行，试试", "好。/这样就行，试试"],
  ["<!-- 注释\n\n多行 -->好<!-- 没关。后话", "好 没关。后话"],
  ["公式$E=mc^2$和\\(\\frac{a}{b+1}\\times 2\\)\n$$\nx=1\n$$\n完", "公式E等于mc的平方和a除以(b加1)乘2，x等于1，完"],
]);

table("fences that close badly", [
  ["命令：\n```\nls\n``` [3]\n\n运行就好。", "命令：/运行就好。"],
  ['```sh\npwd```\n它会显示。\n```sh\necho "a"``` 然后，完。', "它会显示。/然后，完。"],
  ["```py\na\n``\n\n甲。\n````js\nb\n```\n乙。\n```js\nc\n~~~\n丙。\n```js\nd\n      ```\n丁。", "甲。/乙。/丙。/丁。"],
  [
    "```py\nprint(1)\n\n运行后，会输出一。\n\n- `print` 是函数，很常用\n- 很简单",
    "运行后，会输出一。/print 是函数，很常用。/很简单。",
  ],
  ["```py\nprint(1)\n\n再看一个：\n\n```py\nprint(2)\n```\n完。", "再看一个：/完。"],
  ['```py\ntext.split("```")\n# 去掉```标记\nx = 1\n```\n完。', "完。"],
  ["好。\n```py\ndef f():\n    # 计算，然后返回。", "好。"],
]);

table("fences around text", [
  ["甲\n~~~~~~~~\n乙\n~~~~~~\nls\n~~~~~~\n丙", "甲。/乙。/丙"],
  [
    "```markdown\n# 题\n\n如下：\n```\nnpm i\n```\n- 甲\n```py\nx=1\n```\n完。\n```\n\n再见。",
    "题。/如下：/甲。/完。/再见。",
  ],
  ["```md\n正文。```\n再见。", "正文。/再见。"],
  ["```text\n早点睡，\n早点起。\n```\n```text\nerror: 1\n```\n完", "早点睡，早点起。/完"],
]);

table("indented text", [
  [
    "    2001年他回来了。\n\n    Tom说，好。\n\n    npm i\n\n    然后，他走了。",
    "2001年他回来了。/Tom说，好。/然后，他走了。",
  ],
  ['    "你好，"他说。\n\n    iPhone 15 发布了', '"你好，"他说。/iPhone 15 发布了'],
  ["# 题\n    - 甲\n    - 乙", "题。/甲。/乙。"],
  ['    git commit -m "修好了，真的"\n完', "完"],
]);

table("citations", [
  ["上升[1][2]。下降 [3]，持平[1, 2]，回落[4-6]", "上升。下降，持平，回落"],
  ["甲[[2]](https://a.cn)乙[3](https://a.cn/b)丙[^1^][1]丁【1】戊［2］己^[1]^庚¹²。", "甲乙丙丁戊己庚。"],
  ["甲[来源1]乙[doc2]丙[web:3]丁[[citation:1]]戊[cite_start]己[cite: 1, 2]庚##0$$辛<ref>[1]</ref>", "甲乙丙丁戊己庚辛"],
  ["iPhone[2]和GDP[3]涨5%[4]，共300[5]7个", "iPhone和GDP涨5%，共300 7个"],
  [
    "好。([a.cn](https://a.cn/b?utm_source=chatgpt.com))好([甲网][1], [乙网][2])，见（[官网](https://a.cn)）",
    "好。好，见（官网）",
  ],
  ["万辆 [1], [2]，增长（[3]）。另有(来源: [4])，好（参考[5]、[6]）。", "万辆，增长。另有，好。"],
  ["来源：\n[1] 甲部\n[2]乙局\n[3]: 丙社", "来源：/甲部。/乙局。/丙社"],
  ["见文献[3]，区间[0,1]，范围是[1,5]，数组[1, 2, 3]，国发〔2020〕3号，100米²"],
]);

table("vendors' tokens", [
  ['甲\ue200cite\ue202turn0search3\ue201\ue200entity\ue202["city","杭州",0]\ue201乙', "甲杭州乙"],
  ["甲citeturn0search3turn0news1乙fileciteturn0file0丙:contentReference[oaicite:0]{index=0}丁", "甲乙丙丁"],
  [
    '甲<grok:render type="x"><argument name="id">3</argument></grok:render>乙【11†年报.pdf】丙[span_0](end_span)',
    "甲乙丙",
  ],
  ["<|im_start|>assistant\n<|begin_of_box|>42<|end_of_box|><|im_end|><｜end▁of▁sentence｜></s><end_of_turn>", "42"],
  ["<|channel|>analysis<|message|>想<|end|><|start|>assistant<|channel|>final<|message|>你好<|return|>", "你好"],
]);

table("an engine's tag that is marked as text", [
  ["`<行|HANG2>`、`[h][áng]`、&lt;行|HANG2&gt;", "＜行|HANG2＞、［h］［áng］、<行|HANG2＞"],
  ["写`<#5#>`或`[p5000]`或`a<b`，<#1#>好", "写＜#5#＞或［p5000］或a<b，<#1#>好"],
  [
    '&lt;break time="9s"/&gt;，\\[p500\\]，<#2#\\>，<code>[p300]<#3#></code>',
    '＜break time="9s"/＞，［p500］，<#2#＞，［p300］＜#3#＞',
  ],
]);

table("emphasis", [
  ["*3*4* 和 **5*6**", "3*4 和 5*6"],
  ["**注意：**水很烫，这是**“引号”**里", "注意：水很烫，这是“引号”里"],
  ["这是*很好，很棒*的，他说*好。很好*了", "这是很好，很棒的，他说好。很好了"],
  ["***都有***和__粗__、很_简单_、~~旧价~~", "都有和粗、很简单、旧价"],
  ["第**3**章，**50%**，**a**b，a**b**c，*it*", "第3章，50%，ab，abc，it"],
  ["** 注意 ** 水烫 **没关", "注意 水烫 没关"],
  ["\\*不是\\*，A&amp;B&#20320; &foo; \\[1\\]", "*不是*，A&B你 &foo; [1]"],
]);

table("dialects", [
  ["共*12*人和*13*人，版本2*重要*，A*算法和B*树 :x::tada: a::bc::d", "共12人和13人，版本2重要，A*算法和B*树 a::bc::d"],
  ["*甲\n*乙\n\n· 丙\n· 丁\n\na. 戊\nb. 己\n\n>=5", "甲。/乙。/丙。/丁。/a. 戊。/b. 己。/>=5"],
  ["+--+--+\n| 甲 | 乙 |\n|——|——|\n| 一 | 二 |", "甲，乙。/一，二。"],
  ["$v=\\text{速度}$，\\boxed{42}\n\\begin{aligned}\nx&=1\n\\end{aligned}\n完", "v等于速度，42，x等于1，完"],
  ["说`对。是`和`a`吧", "说对。是和a吧"],
  ["据报道[citation:3]，上升【4:0†source】，==重点==，~~199~~99元", "据报道，上升，重点，199 99元"],
  ["见[[安装指南]]和[[页面|别名]]![[图.png]]", "见安装指南和别名"],
  ['import A from "a";\n\n{% raw %}好{{< figure src="a.png" >}}', "好"],
  ["!!! note 注意\n    内容\n\n> [!tip]- 提示\n> 别碰", "注意。/内容。/提示。/别碰"],
  ['<audio src="a.mp3">\n不支持\n\n<details>\n\n内容\n</details>\n后话', "内容。/后话"],
]);

table("links", [
  ["见(https://a.cn/b_(c))和http://me@b.cn:80/_x_?y=1. 好", "见(a.cn)和b.cn:80. 好"],
  [`见https://a.cn/${"b".repeat(3000)}好`, "见a.cn好"],
  ["见[这里][下载地址]和[附录一][附录二]", "见这里和[附录一][附录二]"],
  ["[中文](a.md) | [English](b.md)", "中文，English"],
  ['见[说明](https://a.org/a_(b) "题。")和[文件](my file.md)。', "见说明和文件。"],
  ["# 名 [![CI](https://a.cn/b.svg)](https://a.cn)![图。说](a.png)", "名。"],
  ["见[文档][docs]和[手册][]。\n\n[docs]: https://a.cn\n[license]: license", "见文档和手册。"],
  ["[第一句。第二句](http://a.cn)好，[安装\n说明](a.md)", "第一句。第二句好，安装说明"],
  ["见<https://a.cn/x>，写给<a@b.cn>，[断](https://exa", "见a.cn，写给a@b.cn，断"],
  [`![图](data:image/png;base64,${"A".repeat(3000)})好 :tada:`, "好"],
  [
    '<p align="center"><img src="a.png" alt="标志"></p>\n<details><summary>展开</summary>内容</details>',
    "展开。/内容。",
  ],
]);

table(
  "signs that are text",
  [
    "3*4*5等于60，2 * 3，2**10，138****1234",
    "长*宽得面积，a*b*c，5元*3个，6元*2个",
    "3~5天，7~9天",
    "user_name和文件_名称，填____空",
    "如果a<b并且b>c，或a<b and b>c，详见[附录一]",
    "List<String>，arr[0][1]",
    "价格$5和$6，ftp://a.cn/_a_/b?x=1&copy=2",
    "１*２*３，长3*宽4*高5，体积=长*宽*高",
    "带*号的要填，带*号的",
    "a==b 和 c==d，P(A|B)，[[1, 2]]，【注意】",
    "[小王]: 你好",
    "银[h][ang]，行[=hang2]，<|phoneme_start|>hang2<|phoneme_end|>",
    '稍等<break time="1s"/>好[laughter]了[uv_break][laugh]吧<#1.5#>呀<|endofprompt|><laughter>哈</laughter>',
  ].map((text) => [text, text]),
);

it("allows no break inside inline code, but one after it", () => {
  expect(read("markdown", "用`a b()`。").fixed).toEqual([{ offset: 3, level: 0 }]);
});

describe("against micromark", () => {
  const render = (source) =>
    micromark(source, {
      extensions: [gfm({ singleTilde: false }), cjkFriendlyExtension()],
      htmlExtensions: [gfmHtml()],
    });
  const word = fc.constantFrom("今天", "天气很好", "我们走吧", "好，行", "对。是");
  const wrappers = [
    "@",
    "**@**",
    "*@*",
    "~~@~~",
    "`@`",
    "[@](https://a.cn/b)",
    '[@](说明 "题")',
    "![@](a.png)",
    "，**[@](a)**，",
    "@&amp;",
    "@\\*",
  ];
  const inline = fc
    .array(fc.tuple(word, fc.constantFrom(...wrappers), word), { minLength: 1, maxLength: 3 })
    .map((spans) => spans.map(([before, wrapper, inside]) => before + wrapper.replace("@", () => inside)).join(""));
  const layouts = [
    "@",
    "@\n@",
    "## @",
    "@\n===",
    "---",
    "```js\n@\n\n@\n```",
    "~~~\n@\n~~~",
    "| @ | @ |\n|---|:-:|\n| @ | @ |",
    "名 | 称\n-|-\n@ | @",
  ];
  const leaf = fc
    .tuple(fc.constantFrom(...layouts), inline)
    .map(([layout, text]) => layout.replaceAll("@", () => text));
  const { blocks } = fc.letrec((tie) => ({
    blocks: fc.array(tie("block"), { minLength: 1, maxLength: 3 }).map((all) => all.join("\n\n")),
    block: fc.oneof(
      { maxDepth: 3 },
      leaf,
      fc
        .tuple(fc.constantFrom(["> ", "> "], ["* ", "  "], ["1. ", "   "]), tie("blocks"))
        .map(([[first, others], inner]) => first + inner.replaceAll("\n", "\n" + others)),
    ),
  }));

  it("says the text that micromark shows, without its code blocks", () => {
    const words = (text) => text.replace(/[\s，。]/g, "");
    fc.assert(
      fc.property(blocks, (source) => {
        const shown = render(source).replace(/<pre>[^]*?<\/pre>|<[^>]*>/g, "");
        expect(words(read("markdown", source).text)).toBe(words(shown.replaceAll("&amp;", "&")));
      }),
      { ...RUNS, numRuns: RUNS.numRuns / 2 },
    );
  });

  it("is the same document with a mark after every character that is said", () => {
    fc.assert(
      fc.property(blocks, (source) => {
        const document = read("markdown", source);
        const places = [...document.text.matchAll(/\p{sc=Han}/gu)].map(({ index }) => sourceEnd(document, index + 1));
        const marked = [0, ...places].map((place, index) => source.slice(place, places[index])).join("#1");
        expect(render(marked).replaceAll("#1", "")).toBe(render(source));
      }),
      { ...RUNS, numRuns: RUNS.numRuns / 4 },
    );
  });
});
