import { loadPredictor } from "@yunlu/predictor/open";
import fc from "fast-check";
import { describe, expect, it, vi } from "vitest";
import { abortableItems } from "../src/abortable.ts";
import { encodeWav, loadSpeaker } from "../src/index.ts";
import { all, fakeKokoro, silences } from "./fake-kokoro.ts";

const predictor = await loadPredictor({ pinyin: true });
const speakerWith = (options) => loadSpeaker({ tts: fakeKokoro(), predictor, ...options });
const speak = async (text, options) => all((await speakerWith()).speak(text, options));
const textsOf = (clips) => clips.map(({ text }) => text);
const never = new Promise(() => {});

describe("clips", () => {
  it("start short, grow, and end with their sentences", async () => {
    const clips = await speak("好，没问题，我先看看，再问问他，然后告诉你。天冷了，多穿点，别着凉。");
    expect(textsOf(clips)).toEqual([
      "好，没问题，",
      "我先看看，再问问他，",
      "然后告诉你。",
      "天冷了，多穿点，别着凉。",
    ]);
  });

  it("have the model's silence replaced by the pause that the break calls for", async () => {
    const text = "天冷了#3，多穿点#4。";
    expect((await speak(text, { marks: true })).map(silences)).toEqual([
      [20, 320],
      [20, 520],
    ]);
    expect((await speak(text, { marks: true, speed: 2 })).map(silences)).toEqual([
      [20, 170],
      [20, 270],
    ]);
  });

  it("keep the time of an SSML break", async () => {
    const clips = await speak('<speak><break time="1s"/>请听<break time="2s"/>第一题。</speak>', { input: "ssml" });
    expect([clips[0].phonemes, clips[0].audio.length]).toEqual(["", 24_000]);
    expect(clips.slice(1).map((clip) => silences(clip)[1])).toEqual([2020, 520]);
  });

  it("have their spans in a document, and say its numbers but not its code", async () => {
    const text = "# 价格\n\n```js\nlet a = 1;\n```\n\n**一共**25元。";
    const clips = await speak(text, { input: "markdown" });
    expect(clips.map(({ start, end }) => text.slice(start, end))).toEqual(textsOf(clips));
    expect(textsOf(clips)).toEqual([expect.stringContaining("价格"), expect.stringContaining("**一共**25元。")]);
    expect(clips[1].phonemes.replaceAll(" ", "")).toBe("i↗kʊ↘ŋɚ↘ʂɨ↗u↓ɥɛ↗n.");
  });

  it("fit the model and cover the text, however it arrives", async () => {
    const pieces = fc.constantFrom(
      "装窗框",
      "今天",
      "天气很好",
      "，",
      "。",
      "\n",
      "“",
      "”",
      "3.5%",
      "WWW",
      "装窗框".repeat(40),
    );
    const property = fc.asyncProperty(fc.array(pieces, { maxLength: 12 }), async (parts) => {
      const text = `${parts.join("")}好`;
      const clips = await speak(text);
      for (const clip of clips) {
        expect(clip.phonemes.length).toBeLessThanOrEqual(510);
        expect(text.slice(clip.start, clip.end)).toBe(clip.text);
      }
      const letters = (some) => some.replace(/[^\p{L}\p{N}]/gu, "");
      expect(letters(textsOf(clips).join(""))).toBe(letters(text));
      const said = (some) => some.map(({ phonemes }) => phonemes.replace(/[“” ]/g, ""));
      expect(said(await speak([...text]))).toEqual(said(clips));
    });
    await fc.assert(property, { seed: 1, numRuns: 25 });
  });

  it("come before the stream has ended", async () => {
    async function* answer() {
      yield "当然可以，我";
      await never;
    }
    expect((await (await speakerWith()).speak(answer()).next()).value.text).toBe("当然可以，");
  });
});

describe("options", () => {
  it("pass the voice and speed on, and a call's readings add to the speaker's", async () => {
    const tts = fakeKokoro();
    const speaker = await speakerWith({ tts, voice: "zm_yunxi", speed: 1.5, readings: { 甲: "ma1" } });
    await all(speaker.speak("甲乙", { speed: 0.5, readings: { 乙: "ba4" } }));
    expect(tts.calls).toEqual([{ phonemes: expect.stringMatching(/^ma→ ?pa↘\.$/), voice: "zm_yunxi", speed: 0.5 }]);
  });

  it("take English from the caller's phonemizer, or else spell it", async () => {
    const speaker = await speakerWith({ english: async () => "pˈaɪθɑːn" });
    expect((await all(speaker.speak("用Python写。")))[0].phonemes).toBe("jʊ↘ŋ pˈaɪθɑːn ɕje↓.");
    expect((await speak("用AI写。"))[0].phonemes).toBe("jʊ↘ŋ ei→ ai↘ ɕje↓.");
  });

  it.each([
    [{ voice: "af_heart" }, 'there is no Mandarin voice "af_heart"'],
    [{ speed: NaN }, "speed must be a number from 0.5 to 2"],
    [{ tts: Promise.resolve() }, "tts must be a KokoroTTS"],
    [{ tts: undefined, dtype: "q4" }, "dtype must be"],
    [{ input: "pdf" }, "input must be one of"],
  ])("refuse %o", (options, message) => expect(speakerWith(options)).rejects.toThrow(message));

  it("refuse what is no text", () => expect(speak(7)).rejects.toThrow("the text must be a string"));
});

describe("stopping", () => {
  it("does not wait for the model, and starts no further clip", async () => {
    const controller = new AbortController();
    const tts = fakeKokoro({ onCall: () => (controller.abort(), never) });
    const clips = (await speakerWith({ tts })).speak("一。二。三。", { signal: controller.signal });
    await expect(all(clips)).rejects.toMatchObject({ name: "AbortError" });
    expect(tts.calls).toHaveLength(1);
  });

  it("does not wait for a source that has stalled", async () => {
    const controller = new AbortController();
    const stalled = { [Symbol.asyncIterator]: () => ({ next: () => (controller.abort(new Error("enough")), never) }) };
    await expect(speak(stalled, { signal: controller.signal })).rejects.toThrow("enough");
  });

  it("closes the source when the caller leaves the loop", async () => {
    const closed = vi.fn();
    function* endless() {
      try {
        for (;;) yield "你好。";
      } finally {
        closed();
      }
    }
    for await (const clip of (await speakerWith()).speak(endless())) if (clip.start > 5) break;
    await vi.waitFor(() => expect(closed).toHaveBeenCalled());
  });

  it("reads exactly one clip ahead, and reports its error in turn", async () => {
    const made = [];
    async function* produce() {
      for (const item of [1, 2]) yield made.push(item);
      throw new Error("third");
    }
    const items = abortableItems(produce, undefined, true);
    await items.next();
    await new Promise(setImmediate);
    expect(made).toEqual([1, 2]);
    expect((await items.next()).value).toBe(2);
    await expect(items.next()).rejects.toThrow("third");
  });
});

it("encodes clips as 16-bit mono WAV, without wrapping round", () => {
  const wav = Buffer.from(encodeWav([{ audio: Float32Array.of(0, 0.5) }, { audio: Float32Array.of(-3) }]));
  const header = "52494646 2a000000 57415645 666d7420 10000000 0100 0100 c05d0000 80bb0000 0200 1000 64617461 06000000";
  expect(wav.toString("hex")).toBe(`${header} 0000 0040 0180`.replaceAll(" ", ""));
});
