import { readFileSync } from "node:fs";
import { join } from "node:path";
import { seededRandom, shuffled } from "@yunlu/core";
import { loadSpeaker, VOICES } from "@yunlu/kokoro";
import { formatBreaks, loadPredictor, type TextPredictor } from "@yunlu/predictor/open";
import type { KokoroTTS } from "kokoro-js";
import { median } from "simple-statistics";

const ANSWERS = 11;

function processorTime(): number {
  const { user, system } = process.cpuUsage();
  return (user + system) / 1000;
}

/** What the first clip would say if it were not kept short. */
async function firstSentence(predictor: TextPredictor, text: string): Promise<string> {
  const { value } = await predictor.stream([text], { pinyin: true, input: "markdown" }).next();
  return formatBreaks(value!, "kokoro").split("\n")[0]!;
}

/**
 * Milliseconds of processor time from the first character of a chatbot's answer to the first audio, with the models
 * loaded. The answer arrives two characters at a time, with no wait between them.
 */
export async function measureLatency(data: string, tts: KokoroTTS): Promise<object> {
  const lines = readFileSync(join(data, "formal-text/oasst.txt"), "utf8").split("\n");
  const answers = shuffled(
    lines.filter(({ length }) => length >= 60),
    seededRandom(1),
  ).slice(0, ANSWERS);
  let inKokoro = 0;
  const timed: KokoroTTS["generate_from_ids"] = async (ids, options) => {
    const start = processorTime();
    const audio = await tts.generate_from_ids(ids, options);
    inKokoro = processorTime() - start;
    return audio;
  };
  const predictor = await loadPredictor();
  const own: KokoroTTS = Object.assign(Object.create(tts), { generate_from_ids: timed });
  const speaker = await loadSpeaker({ tts: own, predictor, input: "markdown" });
  const runs: { total: number; ours: number; sentence: number }[] = [];
  for (const answer of answers) {
    const start = processorTime();
    await speaker.speak(answer.match(/.{1,2}/gu)!).next();
    const total = processorTime() - start;
    const ours = total - inKokoro;
    await timed(tts.tokenizer(await firstSentence(predictor, answer)).input_ids, { voice: VOICES[0] as never });
    runs.push({ total, ours, sentence: inKokoro });
  }
  const shares = runs.map(({ total, ours }) => (100 * ours) / total);
  return {
    "first audio, ms": Math.round(median(runs.map(({ total }) => total))),
    "yunlu, ms": Number(median(runs.map(({ ours }) => ours)).toFixed(1)),
    "yunlu, %": Number(median(shares).toFixed(2)),
    "first answer, %": Number(shares[0]!.toFixed(2)),
    "highest, %": Number(Math.max(...shares).toFixed(2)),
    "a whole first sentence, ms": Math.round(median(runs.map(({ sentence }) => sentence))),
  };
}
