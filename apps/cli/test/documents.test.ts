import { describe, expect, it } from "vitest";
import { expectFailure, file, succeed, wordModel, yunlu } from "./harness.ts";

const model = await wordModel();
const args = (...rest) => ["predict", "--model", model, ...rest];
const predict = (stdin, ...rest) => succeed(args(...rest), { stdin });
const unmarked = (text) => text.replace(/#[1-4]/g, "");

async function* byteByByte(text) {
  for (const byte of Buffer.from(text)) yield Uint8Array.of(byte);
}

describe("a document", () => {
  it.each([
    ["a.md", "markdown", "\ufeff# 通知#4\r\n\r\n**你好#4**。\r\n\r\n```\r\n不念\r\n```"],
    ["a.HTML", "html", '<p title="不念">你好#4</p>\n'],
    ["a.ssml", "ssml", "<speak>你好#4</speak>\n"],
    ["a.srt", "srt", "1\r\n00:00:01,000 --> 00:00:02,000\r\n你好#4。\r\n"],
    ["a.vtt", "vtt", "WEBVTT\n\n00:01.000 --> 00:02.000\n你好#4。\n"],
    ["a.lrc", "lrc", "[ti:不念]\n[00:01.00]你好#4\n"],
  ])("%s is known by its name and comes back with marks, whole or streamed", async (name, input, wanted) => {
    expect(await predict("", file(name, unmarked(wanted)))).toBe(wanted);
    expect(await predict(byteByByte(unmarked(wanted)), "--input", input, "--stream")).toBe(wanted);
  });

  it("is read as --input says, whatever its name, and ends its line before the next begins", async () => {
    expect(await predict("", file("a.md", "```\n你好"), "--input", "lines")).toBe("```\n你好#4\n");
    expect(await predict("", file("a.md", "你好"), file("b.txt", "谢谢"))).toBe("你好#4\n谢谢#4\n");
  });

  it("is one JSON object, with offsets in the user's text", async () => {
    const { text, breaks, spoken } = JSON.parse(await predict("**你好**。\n", "-i", "markdown", "-f", "json"));
    expect([text, breaks[0].offset, spoken.breaks[0].offset]).toEqual(["**你好**。\n", 4, 2]);
  });

  it("is named in a refusal", () => expectFailure(args(file("deep.html", "<div>".repeat(5000))), "deep.html"));
});

describe("--engine", () => {
  const REPLY = "## 通知\n\n- **你好**，[谢谢](https://a.cn)\n\n```\n不念\n```\n再见！";

  it("gets a chatbot's Markdown as requests, and fewer with --min-length", async () => {
    const flags = ["--stream", "--input", "markdown", "--engine", "edge-tts"];
    expect(await predict(byteByByte(REPLY), ...flags)).toBe("通知。\n你好，谢谢。\n再见！\n");
    expect(await predict(byteByByte(REPLY), ...flags, "--min-length", "50")).toMatch(
      /^通知。 ?你好，谢谢。 ?再见！\n$/,
    );
  });

  it("gets a novel's paragraphs, with the pauses that punctuation lacks", async () => {
    const output = await predict(
      "　　天#3黑\n了。\n　　走吧！\n",
      "--input",
      "prose",
      "--engine",
      "espeak-ng",
      "--marks",
    );
    const request = (body) => `<speak><voice name="cmn-latn-pinyin">${body}</voice></speak>\n`;
    expect(output).toBe(request('tian1<break time="300ms"/> hei1 le5。') + request("zou3 ba5！"));
  });

  it("gets the markup of SSML input in every request, within its limits", async () => {
    const ssml =
      '<speak><prosody rate="slow">你好。好<break strength="strong"/>走<break time="30s"/>谢谢。</prosody></speak>';
    expect(await predict(ssml, "-i", "ssml", "-e", "polly", "--stream")).toBe(
      '<speak><prosody rate="slow">你好。</prosody></speak>\n' +
        '<speak><prosody rate="slow">好<break strength="strong"/>走<break time="10000ms"/>谢谢。</prosody></speak>\n',
    );
  });

  it("that takes no SSML gets its aliases and its pauses as text", async () => {
    const ssml = '<speak><sub alias="世贸">WTO</sub>成<break time="2s"/>员</speak>';
    expect(await predict(ssml, "-i", "ssml", "-e", "edge-tts")).toBe("世贸成，员\n");
    expect(await predict(ssml, "-i", "ssml", "-e", "iflytek")).toBe("世贸成[p2000]员\n");
  });

  it("answers each line, and lists the requests in JSON", async () => {
    expect(await predict("你好\n……\n", "-e", "Google")).toBe("<speak>你好</speak>\n\n");
    const flags = ["-i", "jsonl", "--content", "markdown", "-e", "edge-tts", "-f", "json"];
    const { requests } = JSON.parse(await predict(JSON.stringify({ text: REPLY }), ...flags));
    expect(requests).toEqual(["通知。", "你好，谢谢。", "再见！"]);
  });
});

it("writes speech with commas at #2, or the user's own strings", async () => {
  const say = (...flags) => predict("我们#2喜欢#3音乐", "--marks", "-f", "speech", ...flags);
  expect(await say("--phrase-commas")).toBe("我们，喜欢，音乐\n");
  expect(await say("--pause-text", "2= ", "--pause-text", "3=[p=1]")).toBe("我们 喜欢[p=1]音乐\n");
});

it("warns once of marks in the text, unless they are obeyed", async () => {
  const marked = file("marked.txt", "我们#1喜欢#4\n你好#4\n");
  expect((await yunlu(args(marked, marked))).stderr).toMatch(/^yunlu: warning: [^\n]*--marks[^\n]*\n$/);
  expect((await yunlu(args(marked, "--marks"))).stderr).toBe("");
});
