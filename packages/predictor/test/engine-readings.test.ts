import fc from "fast-check";
import { SaxesParser } from "saxes";
import { describe, expect, it } from "vitest";
import { engineRequests, ENGINES, formatBreaks } from "../src/index.ts";
import { collect, load, richText, RUNS } from "./toys.ts";

const predictor = await load("silent", { longestPhrase: Infinity });
for (const input of ["markdown", "html", "ssml"]) await predictor.prepare({ input, engine: "espeak-ng" });
const body = (request) => request.replace(/^<speak.*?>(?:<voice.*?>)?|(?:<\/voice>)?<\/speak>$/g, "");
const requests = (text, engine, options = {}) => engineRequests(predictor.mark(text, { engine, ...options }), options);
const send = (...given) =>
  requests(...given)
    .map(body)
    .join("\n");
const phoneme = (alphabet, ph, text) => `<phoneme alphabet="${alphabet}" ph="${ph}">${text}</phoneme>`;

/** 去银行, with the reading of 行 given. */
const SYNTAX = {
  azure: `去银${phoneme("sapi", "hang 2", "行")}`,
  google: `去银${phoneme("pinyin", "hang2", "行")}`,
  polly: `去银${phoneme("x-amazon-pinyin", "hang2", "行")}`,
  ...Object.fromEntries(
    ["aliyun", "volcengine", "tencent"].map((name) => [name, `去银${phoneme("py", "hang2", "行")}`]),
  ),
  minimax: "去银(hang2)",
  iflytek: "去银行[=hang2]",
  "fish-speech": "去银<|phoneme_start|>hang2<|phoneme_end|>",
  cosyvoice: "去银[h][áng]",
  "index-tts": "去银<行|HANG2>",
  paddlespeech: "去银<say-as pinyin='hang2'>行</say-as>",
  "espeak-ng": "qu4 yin2 hang2",
};
const wanted = (engine) => SYNTAX[engine] ?? "去银航";

describe.each(ENGINES)("%s gets a reading in its own syntax, or as a homophone", (engine) => {
  it.each([
    ["去银行(háng)", {}],
    ["去银行（hang2）", { pinyin: true }],
    ["去银行[=hang2]", {}],
    ["去银<行|HANG2>", {}],
    ["去银<say-as pinyin='hang2'>行</say-as>", {}],
    ["<speak>去银<say-as pinyin='hang2'>行</say-as></speak>", { input: "ssml" }],
    ['去银<phoneme alphabet="py" ph="hang2">行</phoneme>', {}],
    ['<speak>去银<phoneme alphabet="sapi" ph="hang 2">行</phoneme></speak>', { input: "ssml" }],
    ["去银<ruby>行<rt>háng</rt></ruby>", { input: "html" }],
    ["去银行", { readings: { 行: "hang2" } }],
  ])("from %s with %j", (text, options) => expect(send(text, engine, options).replace(/。$/, "")).toBe(wanted(engine)));
});

it.each([
  ["azure", "银行(yín háng)", phoneme("sapi", "yin 2 - hang 2", "银行")],
  ["azure", "女的略会儿(nǚ de lüè huìr)", phoneme("sapi", "nv 3 - de 5 - lue 4 - hui r 4", "女的略会儿")],
  ["polly", "馅儿的(xiànr de)", phoneme("x-amazon-pinyin", "xianr4-de0", "馅儿的")],
  ["aliyun", "哪儿(nǎr)", phoneme("py", "na3 er5", "哪儿")],
  ["index-tts", "局与女哪儿(jú yù nǜ nǎr)", "<局|JV2><与|YU4><女|NV4><哪|NA3>儿"],
  ["cosyvoice", "安给绿的(ān jǐ lǜ de)", "[ān][j][ǐ][l][ǜ][d][e]"],
  ["iflytek", "处理(chǔ lǐ)，处(chǔ)理，处[=chu3]理", "处[=chu2]理[=li3]，处[=chu2]理，处[=chu3]理"],
  ["edge-tts", "单于(chán yú)，區(ōu)，漢(hàn)", "蝉于，欧，漢"],
  ["paddlespeech", "甲&行(háng)", "甲&amp;<say-as pinyin='hang2'>行</say-as>"],
  ["espeak-ng", "银hang2，大银行(da4 yin2 hang2)", "yin2 hang2，da4 yin2 hang2"],
  ["espeak-ng", "用AI去哪儿(nǎr)，嗯(ńg)，3个", "yong4 AI qu4 na3 er5，en2，san1 ge4"],
])("%s gets %s as it spells it", (engine, text, request) => expect(send(text, engine)).toBe(request));

it("wraps a PaddleSpeech request in <speak> only if it has a reading", () => {
  const own = "<speak><say-as pinyin='hang2'>行</say-as>长</speak>";
  expect(requests(own, "paddlespeech")).toEqual([own]);
  expect(requests("行(háng)\n好", "paddlespeech")).toEqual(["<speak><say-as pinyin='hang2'>行</say-as></speak>", "好"]);
});

it("warns of a reading that has no homophone, and sends the character", () => {
  const warnings = [];
  expect(send("你得(děi)去，我得(děi)走", "edge-tts", { onWarning: (one) => warnings.push(one) })).toBe(
    "你得去，我得走",
  );
  expect(warnings).toEqual([expect.stringContaining("edge-tts may not read 得 as dei3")]);
});

it("forces an uncommon reading only if asked to", () => {
  expect(send("他去银行取钱", "iflytek", { pinyin: true })).toBe("他去银行取钱");
  expect(send("他去银行取钱", "iflytek", { forcePolyphones: true })).toBe("他去银行[=hang2]取钱");
  expect(send("他去银行取钱", "edge-tts", { forcePolyphones: true })).toBe("他去银航取钱");
});

describe("an engine's own tag passes unharmed", () => {
  const OWN = [
    ...Object.entries(SYNTAX).filter(([engine]) => engine !== "espeak-ng"),
    ["minimax", "写了一(hang2)字"],
    ["minimax", "请(chu3)(li3)好"],
    ["index-tts", "去银HANG2办事"],
    ["index-tts", "去YIN2HANG2办事"],
    ["iflytek", "慢慢地[=de0]走"],
    ["azure", `去银${phoneme("ipa", "xɑŋ", "行")}`],
    ["cosyvoice", "慢慢[d][e]走"],
    ["azure", `等${phoneme("sapi", "hui r 4", "会儿")}`],
  ];

  it.each(OWN)("to %s: %s", async (engine, text) => {
    for (const options of [{}, { spellOut: true }, { pinyin: true }, { input: "markdown", spellOut: true }]) {
      // In Markdown, this is a reference link.
      if (options.input && text.includes("[d][e]")) continue;
      expect(send(`${text}。`, engine, options)).toBe(`${text}。`);
      const chunks = await collect(predictor.stream([...`${text}。`], { engine, ...options }));
      expect(chunks.flatMap((chunk) => engineRequests(chunk)).map(body)).toEqual([`${text}。`]);
    }
  });

  it.each(["index-tts", "cosyvoice", "fish-speech"])("in speech without an engine: %s", (engine) =>
    expect(formatBreaks(predictor.mark(SYNTAX[engine], { spellOut: true }), "speech")).toBe(SYNTAX[engine]),
  );

  it("but a bracket that fits the character before it is that character's reading, for MiniMax too", () =>
    expect(send("银行(hang2)", "minimax")).toBe("银(hang2)"));
});

it.each([
  ["volcengine", 150],
  ["aliyun", 300],
  ["google", 5000],
])("counts readings against the limit of %s, in requests and in chunks", (engine, limit) => {
  const text = "他去银行(háng)，".repeat(120);
  const chunks = predictor.chunks(text, { engine, maxLength: Infinity }).map((chunk) => engineRequests(chunk));
  expect(new Set(chunks.map(({ length }) => length))).toEqual(new Set([1]));
  for (const all of [requests(text, engine), chunks.flat()]) {
    expect(all.join("").match(/ph="hang2">行</g)).toHaveLength(120);
    expect(
      Math.max(...all.map((one) => (engine === "google" ? Buffer.byteLength(one) : one.length))),
    ).toBeLessThanOrEqual(limit);
  }
});

it.each(["chattts", "melotts", "sherpa-onnx"])("spells numbers out for %s, unless told not to", (engine) => {
  expect(send("有3场雨，涨了50%", engine)).toBe("有三场雨，涨了百分之五十");
  expect(send("有3场雨", engine, { spellOut: false })).toBe("有3场雨");
});

it("lets a call name an engine whose stages are not loaded", async () => {
  const bare = await load("silent");
  expect(engineRequests(bare.mark("你好", { engine: "espeak-ng" })).map(body)).toEqual(["你好"]);
});

it("leaves a pinyin gloss out of a document's speech", () => {
  expect(formatBreaks(predictor.mark("他踟蹰（chí chú）不前。", { input: "markdown" }), "speech")).toBe(
    "他踟蹰不前。\n",
  );
});

it.each([
  ["minimax", "markdown", "代码`<#5#>`表示停顿。", "<#5#>"],
  ["iflytek", "markdown", "代码`[p5000]`和\\[p5000\\]表示停顿。", "[p5000]"],
  ["elevenlabs", "html", '写&lt;break time="9s"/&gt;就好。', "<break"],
  ["minimax", "ssml", "写&lt;#5#&gt;和<![CDATA[<#5#>]]>就好。", "<#5#>"],
  ["index-tts", "markdown", "写`<行|HANG2>`就好。", "<行|"],
])("does not send %s a command that %s marks as text: %s", (engine, input, text, command) => {
  const request = send(text, engine, { input });
  expect(request).not.toContain(command);
  expect(request.normalize("NFKC")).toContain(command);
});

describe("SSML input", () => {
  const ssml = (text, engine, options = {}) =>
    requests(`<speak>${text}</speak>`, engine, { input: "ssml", ...options }).join("\n");

  it.each(["aliyun", "tencent", "volcengine"])("has its times rewritten for %s", (engine) =>
    expect(ssml('甲<break time="1.5s"/>乙<break time="30s"/>丙<break time="2s"/>丁', engine)).toBe(
      '<speak>甲<break time="1500ms"/>乙<break time="10000ms"/>丙<break time="2s"/>丁</speak>',
    ),
  );

  it.each(["aliyun", "tencent", "volcengine", "polly"])(
    "loses the elements that %s refuses, with a warning",
    (engine) => {
      const warnings = [];
      const text = '甲，<voice name="a"><mstts:express-as style="sad">乙</mstts:express-as></voice>';
      expect(ssml(text, engine, { onWarning: (one) => warnings.push(one) })).toBe("<speak>甲，乙</speak>");
      expect(warnings).toEqual([expect.stringContaining("<voice>"), expect.stringContaining("<mstts:express-as>")]);
    },
  );

  it("keeps the digits of a <say-as> for espeak-ng, though it is sent pinyin", () =>
    expect(ssml('拨<say-as interpret-as="digits">123</say-as>', "espeak-ng")).toMatch(/"digits"> ?123</));

  it("names Aliyun's voice on the root", () =>
    expect(ssml("好", "aliyun", { voice: "a" })).toBe('<speak voice="a">好</speak>'));

  it.each([
    [
      '甲，<voice name="a">乙，</voice>丙',
      '<voice name="u">甲，</voice><voice name="a">乙，</voice><voice name="u">丙</voice>',
    ],
    ['<voice name="a">乙</voice>。', '<voice name="a">乙。</voice>'],
    [
      '<prosody rate="slow">甲，<voice name="a">乙</voice></prosody>',
      '<voice name="u"><prosody rate="slow">甲，</prosody></voice><voice name="a"><prosody rate="slow">乙</prosody></voice>',
    ],
    ['<mstts:backgroundaudio src="a"/>甲', '<mstts:backgroundaudio src="a"/><voice name="u">甲</voice>'],
  ])("has all its text in one of Azure's voices: %s", (text, voices) =>
    expect(ssml(text, "azure", { voice: "u" }).replace(/<\/?speak.*?>/g, "")).toBe(voices),
  );

  it.each([
    ["minimax", "&lt;#5#>", "＜#5#>"],
    ["iflytek", "[p5000]", "［p5000]"],
  ])("cannot give %s a command in an alias", (engine, alias, text) =>
    expect(ssml(`甲<sub alias="${alias}">乙</sub>丙`, engine)).toBe(`甲${text}丙`),
  );
});

it("writes well-formed SSML, with Azure's text inside exactly one voice, for any input", () => {
  const markup = fc.constantFrom('<voice name="a">', "</voice>", "<p>", "</p>", "<行|HANG2>", "[h][áng]", "行[=hang2]");
  const text = fc.array(fc.oneof(richText, markup), { maxLength: 6 }).map((pieces) => pieces.join(""));
  const engines = fc.constantFrom("azure", "polly", "espeak-ng");
  const property = fc.property(text, engines, fc.constantFrom("lines", "ssml"), (given, engine, input) => {
    for (const request of requests(given, engine, { input })) {
      const [parser, open] = [new SaxesParser(), []];
      parser.on("opentag", ({ name }) => open.push(name));
      parser.on("closetag", () => open.pop());
      parser.on("text", () => expect(open.lastIndexOf("voice")).toBe(engine === "polly" ? -1 : 1));
      parser.write(request).close();
    }
  });
  fc.assert(property, RUNS);
});
