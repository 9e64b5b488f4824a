import { describe, expect, it } from "vitest";
import { loadPredictor, trainingView } from "../src/index.ts";
import { CASES, expectCase } from "./cases.ts";
import { breakingAt, load, marked, TOYS } from "./toys.ts";

const eager = await load("words");
const silent = await load("silent");

describe.each(Object.keys(TOYS))("with the %s model", (name) => {
  it.each(CASES)("handles $kind", async (example) => expectCase(await load(name), example));
});

describe("a model that breaks everywhere", () => {
  // prettier-ignore
  it.each([
    "3.14", "-0.5", "1,234,567.89", "１，２８０", "2，480", "1 000 000", "1e-5", "3×10^8", "1/3", "3~5", "10%-20%", "v1.2.3",
    "192.168.1.1:8080", "50 %", "25℃", "25 °C", "120㎡", "100€", "US$30", "120 km/h", "5kg", "5′30″", "3万亿元", "42公里", "第3名",
    "14:30", "14：30", "8:30 AM", "2:00-4:00", "14点30分", "8点半", "2025-03-18", "2025/3/18", "2025年",
    "don't", "Wi-Fi", "AT&T", "GPT-4o", "C++", "C#", "Node.js", ".NET", "naïve", "cafe\u0301", "ＴＴＳ", "Привет", "T恤", "A股", "卡拉OK",
    "www.example.com/a/", "example.com/a?b=c#d", "https://a.cn/x_(y)", "https://zh.wikipedia.org/wiki/韵律", "https://a.cn/?q=天气&n=1",
    "first.last+tag@mail.example.co.uk", "玩儿", "味兒", "这本", "那些", "葛\u{e0100}",
  ])("leaves %s whole", (piece) => {
    expectCase(eager, { text: `他说${piece}，是吗`, whole: [piece] });
  });

  it("may break before a 儿 that starts a word", () => {
    expect(marked(eager, "他的儿子")).toBe("他#1的#1儿子#4");
    expectCase(eager, { text: "等会儿时间就到了", whole: ["会儿"] });
  });

  it("makes no pause inside a name, a date or a run of foreign words, and no long one beside them", async () => {
    const pausing = await loadPredictor({ model: breakingAt(3) });
    expectCase(pausing, {
      text: "马克·吐温到过哈尔滨",
      noPause: [
        ["马克", 2],
        ["哈", 2],
        ["哈尔", 2],
      ],
    });
    expect(marked(pausing, "3月18日")).toBe("3月#118日#4");
    expect(marked(pausing, "用Visual Studio Code写")).toBe("用#2Visual#1 Studio#1 Code#2写#4");
  });
});

describe("punctuation", () => {
  it.each([
    ["好.走吧", "好#4.走吧#4"],
    ["结果是3.走吧", "结果是3#4.走吧#4"],
    ["It works. Go", "It#1 works#4. Go#4"],
    ["Dr. Li在U.S.工作", "Dr.#1 Li在U.S.工作#4"],
    ["J. K. Rowling", "J.#1 K.#1 Rowling#4"],
    ["1. 开机 2. 登录", "1#2. 开机#2 2#2. 登录#4"],
    ["打开.env文件", "打开.env文件#4"],
    ["我想...算了", "我想#2...算了#4"],
    ["“好吗？”，他问", "“好吗#2？”，他问#4"],
    ["标题\n正文", "标题#4\n正文#4"],
    ["苹果、香蕉", "苹果#1、香蕉#4"],
    ["100，200，300", "100#2，200#2，300#4"],
    ["今天天气很好 出去玩吧", "今天天气很好#2 出去玩吧#4"],
    ["今天 天气 很 好", "今天#1 天气 很 好#4"],
    ["见https://a.cn/x.好", "见#1https://a.cn/x#4.好#4"],
  ])("reads %j", (text, wanted) => expect(marked(silent, text)).toBe(wanted));

  it.each(["erratic", "scored"])("acts alike in ASCII and full width for the %s model", async (name) => {
    const predictor = await load(name);
    const { breaks } = predictor.mark('他说:"下雨了,带伞(大的)吧!"好;真的?走了.');
    expect(breaks).toEqual(predictor.mark("他说：“下雨了，带伞（大的）吧！”好；真的？走了。").breaks);
  });
});

describe("what the model sees", () => {
  const seen = async (text) => {
    const texts = [];
    const spy = { predict: (sentence) => (texts.push(sentence.text), []) };
    (await loadPredictor({ model: spy })).mark(text);
    return texts;
  };

  it.each([
    ["妳看著那位著名的畫家，想像乾隆喝乾了酒。", "你看着那位著名的画家，想象乾隆喝干了酒。"],
    ["據瞭解，衞生署在裏面。", "据了解，卫生署在里面。"],
    ["什么？", "什么？"],
    ["他打坏了显著的标志。", "他打坏了显著的标志。"],
  ])("is simplified script: %s", async (text, wanted) => expect(await seen(text)).toEqual([wanted]));

  it("is one sentence at a time, in Han characters and corpus punctuation", async () => {
    expect(await seen("**用 Visual Studio 写了3年**😀!好.")).toEqual(["用微软写了三年！", "好。"]);
  });

  it("is bounded, however long the sentence", async () => {
    expect(Math.max(...(await seen("我们去公园".repeat(1000))).map((text) => text.length))).toBeLessThan(300);
  });

  it("is what training sees", async () => {
    const text = "他們用Code寫了12年,真好";
    const breaks = [2, 3, 5, 7, 12, 15].map((offset) => ({ offset, level: offset === 15 ? 4 : 1 }));
    const view = trainingView({ id: "a", text, breaks });
    expect([view.text]).toEqual(await seen(text));
    expect(view.breaks.map(({ offset }) => view.text.slice(0, offset).at(-1))).toEqual([..."们用软年好"]);
    const words = [{ text: "他們", start: 0, pos: "r" }];
    expect(trainingView({ text: "他們", breaks: [], words }).words[0].text).toBe("他们");
  });
});

it("gives long text without punctuation phrases and breaths", () => {
  const { breaks } = silent.mark("我们今天下午先去图书馆".repeat(100));
  const longest = (level) => {
    const ends = breaks.filter((found) => found.level >= level).map(({ offset }) => offset);
    return Math.max(...ends.map((end, index) => end - (ends[index - 1] ?? 0)));
  };
  expect(longest(2)).toBeLessThanOrEqual(18);
  expect(longest(3)).toBeLessThanOrEqual(45);
  expect(breaks.filter(({ level }) => level === 4)).toEqual([{ offset: 1100, level: 4 }]);
});
