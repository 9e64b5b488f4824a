import { readFileSync } from "node:fs";
import { join } from "node:path";
import { KokoroTTS } from "kokoro-js";
import { expect, test } from "vitest";
import { bundledEnglish } from "../src/english.ts";
import { loadSpeaker } from "../src/index.ts";
import { modelOf } from "../src/model.ts";
import { cachedWeights } from "../src/node/weights.ts";
import { all, silences } from "./fake-kokoro.ts";

/** The share of 40 ms frames that repeat themselves at a voice's pitch, 80 to 400 Hz. Noise and silence have none. */
function voicedShare({ audio, sampleRate }) {
  const size = sampleRate / 25;
  const dot = (a, b) => audio.subarray(a, a + size).reduce((sum, sample, at) => sum + sample * audio[b + at], 0);
  const frames = Array.from({ length: Math.floor(audio.length / size) - 1 }, (_, index) => index * size);
  const lags = Array.from({ length: 120 }, (_, index) => sampleRate / 400 + 2 * index);
  const isVoiced = (at) => dot(at, at) > 0.01 && lags.some((lag) => dot(at, at + lag) > 0.7 * dot(at, at));
  return frames.filter(isVoiced).length / frames.length;
}

test("an application's own KokoroTTS lends its phonemizer", async () => {
  const english = bundledEnglish(modelOf(new KokoroTTS(undefined, () => {})));
  expect(await english("Python")).toBe("pˈaɪθən");
  expect((await english("my APP")).replace(/[ˈˌ ]/g, "")).toBe("maɪeɪpiːpiː");
  expect([await english("AI"), await english("HTML")]).toEqual([undefined, undefined]);
});

test("the real model speaks a sentence", async ({ skip }) => {
  const { folder } = await cachedWeights({}).catch((error) => {
    if (!error.message.startsWith("cannot download") || error.message.includes("checksum")) throw error;
    process.stderr.write(`Skipping the test of Kokoro's real model: ${error.message}\n`);
    skip();
  });
  const speaker = await loadSpeaker();
  const clips = await all(speaker.speak("我用Python写了25行代码。"));
  await speaker.close();
  await expect(all(speaker.speak("好"))).rejects.toThrow("closed");

  const phonemes = clips.map((clip) => clip.phonemes).join(" ");
  expect(phonemes).toContain(" pˈaɪθən ");
  const { vocab } = JSON.parse(readFileSync(join(folder, "tokenizer.json"), "utf8")).model;
  expect([...phonemes].filter((symbol) => !(symbol in vocab))).toEqual([]);
  // Twelve syllables at three to seven a second, and the closing pause.
  const seconds = clips.reduce((sum, { audio, sampleRate }) => sum + audio.length / sampleRate, 0);
  expect(seconds).toBeGreaterThan(2.2);
  expect(seconds).toBeLessThan(4.6);
  expect(voicedShare(clips[0])).toBeGreaterThan(0.35);
  expect(silences(clips[0])[0]).toBeLessThan(100);
  expect(silences(clips.at(-1))[1]).toBeGreaterThan(500);
  expect(silences(clips.at(-1))[1]).toBeLessThan(700);
});
