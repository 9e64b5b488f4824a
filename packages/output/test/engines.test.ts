import { gapOffsets, parseMarked, spokenText } from "@yunlu/core";
import fc from "fast-check";
import { SaxesParser } from "saxes";
import { describe, expect, it } from "vitest";
import { engineRequests, ENGINES, formatBreaks } from "../src/index.ts";
import { ENGINE_TABLE } from "../src/engines/table.ts";

const SENTENCE = parseMarked("等雨#1停了#3我们#2再走#3，好吗#4？");
const speech = (marked, options?) => formatBreaks(parseMarked(marked), "speech", options);
const requests = (text, engine, options?) => engineRequests(parseMarked(text), engine, options);

describe("speech", () => {
  it("has a comma at each #3 without punctuation, and nothing else", () => {
    expect(formatBreaks(SENTENCE, "speech")).toBe("等雨停了，我们再走，好吗？");
    expect(speech("他说#3“走吧#3”然后#1走了#4")).toBe("他说，“走吧”，然后走了");
    expect(speech("第一行#4\n第二行#4\n")).toBe("第一行。\n第二行\n");
  });

  it("extends the commas to #2, or writes the user's own strings", () => {
    expect(formatBreaks(SENTENCE, "speech", { phraseCommas: true })).toBe("等雨停了，我们，再走，好吗？");
    expect(formatBreaks(SENTENCE, "speech", { pauseText: { 1: " ", 3: "<p>" } })).toBe("等雨 停了<p>我们再走，好吗？");
  });

  it("passes inline tags through, and adds nothing beside one that pauses", () => {
    expect(speech('等等#3<break time="1s"/>走吧#3[laughter]好#4')).toBe('等等<break time="1s"/>走吧[laughter]，好');
  });
});

describe("an engine", () => {
  const timed = '等雨停了<break time="300ms"/>我们<break time="100ms"/>再走，好吗？';
  const syntax = {
    chattts: "等雨停了[uv_break]我们[uv_break]再走，好吗？",
    "fish-speech": "等雨停了[pause]我们[short pause]再走，好吗？",
    minimax: "等雨停了<#0.3#>我们<#0.1#>再走，好吗？",
    iflytek: "等雨停了[p300]我们[p100]再走，好吗？",
    elevenlabs: '等雨停了<break time="0.3s" />我们再走，好吗？',
    azure: `<speak version="1.0" xmlns="http://www.w3.org/2001/10/synthesis" xml:lang="zh-CN"><voice name="zh-CN-XiaoxiaoNeural">${timed}</voice></speak>`,
    "espeak-ng": `<speak><voice name="cmn-latn-pinyin">${timed}</voice></speak>`,
    ...Object.fromEntries(
      ["google", "polly", "aliyun", "volcengine", "tencent"].map((name) => [name, `<speak>${timed}</speak>`]),
    ),
  };

  it.each(ENGINES)("%s gets its own pauses, and none at punctuation or the end", (engine) => {
    expect(formatBreaks(SENTENCE, undefined, { engine })).toBe(syntax[engine] ?? "等雨停了，我们再走，好吗？");
  });

  it("is the one that the text was made for, unless another is named", () => {
    const made = { ...SENTENCE, engine: "iflytek" };
    expect(engineRequests(made)).toEqual([syntax.iflytek]);
    expect(engineRequests(made, { times: { 2: 0 } })).toEqual(["等雨停了[p300]我们再走，好吗？"]);
    expect(engineRequests(made, "minimax")).toEqual([syntax.minimax]);
    expect(() => engineRequests(SENTENCE)).toThrow("no engine is set");
  });

  it("gets a request for each line that has something to say", () => {
    expect(requests("  你好#4。\n\n……\n再见#4\n", "edge-tts")).toEqual(["你好。 ……", "再见"]);
    expect(requests("……", "azure")).toEqual([]);
  });

  it("is spared the signs that it misreads", () => {
    expect(requests("涨了#150％#4", "gpt-sovits")).toEqual(["涨了50%"]);
    expect(requests("要#1$3#3，等#12~3天#4~", "melotts")).toEqual(["要3美元，等2到3天"]);
    expect(requests("用#1 New York#1 时间#4", "piper")).toEqual(["用New York时间"]);
  });

  it.each([
    ["gpt-sovits", "二〇二四年", "二零二四年"],
    ["gpt-sovits", "他/她用Wi-Fi，5元/斤，北京-上海，-3度，3-5天", "他、她用Wi Fi，5元/斤，北京、上海，-3度，3-5天"],
    ["gpt-sovits", "要$3", "要3美元"],
    ["index-tts", "要$3，等2~3天", "要3美元，等2到3天"],
    ["cosyvoice", "用Node.js写", "用Node js写"],
    ["espeak-ng", "甲&乙=50%", '<speak><voice name="cmn-latn-pinyin">甲和乙等于百分之50</voice></speak>'],
    ["polly", "I'm好", "<speak>I&apos;m好</speak>"],
    ["aliyun", "I'm好", "<speak>I&apos;m好</speak>"],
  ])("%s is sent %s in a form that it reads", (engine, text, wanted) =>
    expect(requests(text, engine)).toEqual([wanted]),
  );

  it.each([
    ["chattts", "好吗#4？走吧#3……等等#2——不#3，好#4？", "好吗？[lbreak]走吧……[uv_break]等等——[uv_break]不，好？"],
    ["chattts", "好吗#4？[uv_break]走#4", "好吗？[uv_break]走"],
    ["gpt-sovits", "等等#3——不#3……好#4", "等等——，不……好"],
    ["paddlespeech", "等等#3——不#3……好#3……，走#4", "等等——，不……，好……，走"],
    ["melotts", "他说#3:好#3：走#4", "他说:，好：走"],
  ])("%s gets a pause where it deletes the punctuation", (engine, text, wanted) =>
    expect(requests(text, engine)).toEqual([wanted]),
  );

  it.each([
    ["chattts", "有3场雨#4", '"3" will not be spoken as written: chattts deletes digits'],
    ["melotts", "涨了50%#4", "melotts deletes % and ℃"],
    ["paddlespeech", "用Python写#4\n用Go写#4", '"Python" will not be spoken'],
    ["azure", "银行(háng)#4", "the reading in 行(háng) is sent as text"],
  ])("%s warns once of what %j loses", (engine, text, warning) => {
    const warnings = [];
    requests(text, engine, { onWarning: (message) => warnings.push(message) });
    expect(warnings).toEqual([expect.stringContaining(warning)]);
  });

  it("is spared a terminal's colour codes", () => {
    const marked = { text: "\u001b[32m你好\u001b[0m", breaks: [{ offset: 7, level: 4 }] };
    expect(["edge-tts", "google"].flatMap((engine) => engineRequests(marked, engine))).toEqual([
      "你好",
      "<speak>你好</speak>",
    ]);
  });

  it("never gets two MiniMax pauses in a row, or one at either end", () => {
    expect(requests("<#5#>好#3<#5#><#6#>走#4<#5#>", "minimax")).toEqual(["好<#6#>走"]);
  });

  it("keeps the user's tags as text in SSML", () => {
    expect(requests('好#1<audio src="a"/>走#4', "polly")).toEqual([
      "<speak>好&lt;audio src=&quot;a&quot;/&gt;走</speak>",
    ]);
  });

  it("is cut at the last sentence end that fits, or else at punctuation", () => {
    const clause = "今天#2天气#1真好#3，";
    const sentence = `${clause.repeat(13)}走吧#4。`;
    expect(requests(sentence.repeat(2), "tencent").map((one) => spokenText(one.replace(/<.*?>/g, "")).length)).toEqual([
      80, 80,
    ]);
    for (const request of requests(`${clause.repeat(40)}走吧#4。`, "cosyvoice")) expect(request).toMatch(/[，。]$/);
  });

  it("keeps to its limit, on one line, and loses no letter", () => {
    const pieces = fc.constantFrom(..."天气好𠮷a7，。 \n&“”", "今天天气真好我们去公园散步".repeat(9));
    const levels = fc.array(fc.constantFrom(0, 0, 1, 2, 3), { minLength: 1 });
    const property = fc.property(
      fc.array(pieces, { maxLength: 120, size: "max" }),
      levels,
      fc.constantFrom(...ENGINES),
      (parts, cycle, engine) => {
        const text = parts.join("");
        const breaks = gapOffsets(text)
          .map((offset, index) => ({ offset, level: cycle[index % cycle.length] }))
          .filter(({ level }) => level);
        const { root, limit: [most, count] = [0, () => 0] } = ENGINE_TABLE[engine];
        let said = "";
        for (const request of engineRequests({ text, breaks }, engine)) {
          expect(count(request)).toBeLessThanOrEqual(most);
          expect(request).not.toMatch(/[\r\n]/);
          if (!root) said += request.replace(/<.*?>|\[.*?\]/g, "");
          else {
            const parser = new SaxesParser();
            parser.on("text", (piece) => (said += piece));
            parser.write(request).close();
          }
        }
        expect(spokenText(said).replaceAll("和", "")).toBe(spokenText(text));
      },
    );
    fc.assert(property, { seed: 1, numRuns: 80 });
  });

  it.each([
    ["festival", {}, 'there is no engine "festival"'],
    ["aliyun", { strength: true }, "aliyun does not support break strengths"],
    ["tencent", { times: { 2: 20 } }, "0 or at least 50"],
    ["elevenlabs", { times: { 3: 4000 } }, "at most 3000"],
    ["polly", { voice: "a" }, "polly does not accept a voice"],
    ["tencent", { voice: "a" }, "tencent does not accept a voice"],
    ["volcengine", { voice: "a" }, "volcengine does not accept a voice"],
    ["volcengine", { times: { 3: 30_000 } }, "at most 10000"],
    ["kokoro", { voice: "a" }, "kokoro does not accept a voice"],
  ])("%s refuses %j", (engine, options, message) =>
    expect(() => engineRequests(SENTENCE, engine, options)).toThrow(message),
  );
});

describe("a weak #2", () => {
  const marked = parseMarked("我们#2明天#2再走#4");
  marked.breaks[0].weak = true;
  const body = (options) => formatBreaks(marked, "ssml", options).replace(/<\/?speak.*?>/g, "");

  it("gets no silence", () => {
    expect(body({ times: { 3: 400 } })).toMatch(/^我们明天<break time="100ms"/);
    expect(body({ strength: true })).toMatch(/^我们明天<break strength="weak"/);
    expect(["iflytek", "chattts", "google"].flatMap((engine) => engineRequests(marked, engine))).toEqual([
      "我们明天[p100]再走",
      "我们明天[uv_break]再走",
      '<speak>我们明天<break time="100ms"/>再走</speak>',
    ]);
  });

  it("gets the pause that the user sets for level 2", () => {
    expect(body({ times: { 2: 80 } })).toMatch(/^我们<break time="80ms"\/>明天/);
    expect(engineRequests(marked, "iflytek", { times: { 2: 80 } })).toEqual(["我们[p80]明天[p80]再走"]);
    expect(engineRequests(marked, "iflytek", { pauseText: { 2: "_" } })).toEqual(["我们_明天_再走"]);
    expect(engineRequests(marked, "edge-tts", { phraseCommas: true })).toEqual(["我们，明天，再走"]);
  });

  it("is a #2 like any other in marks and JSON", () => {
    expect(formatBreaks(marked)).toBe("我们#2明天#2再走#4");
    expect(formatBreaks({ ...marked, spoken: { ...marked, tags: [] } }, "json")).not.toContain("weak");
  });
});

describe("what is spelled out and read", () => {
  const pinyin = ["mai3", "liang3", "ge4", "huar1"];
  const syllables = pinyin.map((one, start) => ({
    start,
    end: start === 3 ? 5 : start + 1,
    pinyin: one,
    citation: one,
  }));
  const spoken = { ...parseMarked("买#1两个#2花儿#4。"), tags: [], spelled: true, syllables };
  const marked = { ...parseMarked("买#12个#2花儿#4。"), spoken };

  it.each([
    ["pinyin", "mai3 #1 liang3 ge4 #2 huar1 #4"],
    ["baker", "买#1两个#2花儿#4。\n\tmai3 liang3 ge4 huar1"],
    ["aishell3", "mai3 % liang3 ge4 $ huar1 $|买%两个$花儿$"],
    ["wetts", "买 #1 两个 #2 花儿 #4"],
    ["paddlespeech", "买 % 两 个 ` 花 儿 $ 。 "],
    ["speech", "买两个花儿。"],
  ])("is written as %s", (format, wanted) => expect(formatBreaks(marked, format)).toBe(wanted));

  it("reaches SSML and engines, while JSON keeps the user's text", () => {
    expect(formatBreaks(marked, "ssml")).toContain("买两个<break");
    expect(engineRequests(marked, "iflytek")).toEqual(["买两个[p100]花儿。"]);
    expect(JSON.parse(formatBreaks(marked, "json")).text).toBe("买2个花儿。");
  });

  it("must have been asked for", () => expect(() => formatBreaks(SENTENCE, "pinyin")).toThrow("the option pinyin"));
});
