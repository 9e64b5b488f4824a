import { initializeLogger, tokenize, tts } from "@livekit/agents";
import { AudioFrame } from "@livekit/rtc-node";
import { expect, it, vi } from "vitest";
import { SentenceTokenizer } from "../src/livekit.ts";
import { collect, load } from "./toys.ts";

initializeLogger({ pretty: false, level: "silent" });
const predictor = await load("silent", { input: "markdown" });
const SENTENCES = ["你好！", "今天天气真好。", "他问：“去公园吗？”", "走吧。"];
const ANSWER = "你好！今天**天气**真好。他问：“去公园吗？”\n\n```\nx\n```\n\n走吧。";

/** A voice that does not stream. It notes each text, and answers with 10 ms of silence. */
class Voice extends tts.TTS {
  label = "test";
  texts = [];

  synthesize(text) {
    this.texts.push(text);
    return new (class extends tts.ChunkedStream {
      label = "test";
      async run() {
        const frame = new AudioFrame(new Int16Array(160), 16_000, 1, 160);
        this.queue.put({ requestId: text, segmentId: text, frame, final: true });
      }
    })(text, this);
  }
}

function adapted(tokenizer) {
  const voice = new Voice(16_000, 1, { streaming: false });
  const stream = new tts.StreamAdapter(voice, tokenizer).stream();
  return { voice, stream, audio: collect(stream) };
}

it("sends each sentence through LiveKit's StreamAdapter as soon as it has arrived, and the last at the end", async () => {
  const { voice, stream, audio } = adapted(new SentenceTokenizer(predictor));
  for (const character of ANSWER.slice(0, 18)) stream.pushText(character);
  await vi.waitFor(() => expect(voice.texts).toEqual(SENTENCES.slice(0, 2)), { timeout: 20_000 });
  stream.pushText(ANSWER.slice(18, -1));
  stream.endInput();
  expect((await audio).filter((event) => event.frame)).toHaveLength(4);
  expect(voice.texts).toEqual(SENTENCES.with(3, "走吧"));
});

it("is needed: LiveKit's own tokenizer leaves Chinese sentences joined", () => {
  expect(new tokenize.basic.SentenceTokenizer().tokenize(SENTENCES.join("").repeat(3))).toHaveLength(1);
});

it("splits a whole text as it does a stream", async () => {
  expect(new SentenceTokenizer(predictor).tokenize(ANSWER)).toEqual(SENTENCES);
  expect(new SentenceTokenizer(predictor).tokenize("……")).toEqual([]);
  const lines = new SentenceTokenizer(await load("silent"));
  expect(lines.tokenize("好。<#1#>[sigh]走吧。")).toEqual(["好。<#1#>", "[sigh]走吧。"]);
});

it("writes an engine's requests, and starts a new segment at each flush", async () => {
  const stream = new SentenceTokenizer(await load("silent", { engine: "minimax" }), { clauses: true }).stream();
  stream.pushText("去银行(háng)，取钱");
  stream.flush();
  stream.flush();
  stream.pushText("再见");
  stream.endInput();
  const tokens = await collect(stream);
  expect(tokens.map(({ token }) => token)).toEqual(["去银(hang2)，", "取钱", "再见"]);
  expect(tokens.map(({ segmentId }) => segmentId === tokens[0].segmentId)).toEqual([true, true, false]);
  expect(() => stream.pushText("好")).toThrow("closed");
});

it("drops what is pending when it is closed in mid-answer", async () => {
  const stream = new SentenceTokenizer(predictor).stream();
  const tokens = collect(stream);
  stream.pushText("还没说完");
  stream.close();
  expect(await tokens).toEqual([]);
});

it("reports a missing predictor, and a wrong option", async () => {
  expect(() => new SentenceTokenizer()).toThrow("needs a predictor");
  await expect(new SentenceTokenizer(predictor, { engine: "none" }).stream().next()).rejects.toThrow("no engine");
});
