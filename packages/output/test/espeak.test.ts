import { execFileSync, spawnSync } from "node:child_process";
import { parseMarked } from "@yunlu/core";
import { expect, it } from "vitest";
import { engineRequests } from "../src/index.ts";

const VOICE = "cmn-latn-pinyin";
const hasEspeak = spawnSync("espeak-ng", ["-q", "-v", VOICE, "好"]).status === 0;
if (!hasEspeak) console.warn("Skipped: espeak-ng with its Mandarin voice is not installed (apt install espeak-ng).");

/** Each silence of 80 ms or more between two sounds: when it starts and how long it lasts, in milliseconds. */
function silences(marked, options?) {
  const [request] = engineRequests(parseMarked(marked), "espeak-ng", options);
  const wav = execFileSync("espeak-ng", ["-m", "-v", VOICE, "--stdout"], { input: request });
  const perMillisecond = wav.readUInt32LE(24) / 1000;
  const found = [];
  let lastSound;
  for (let at = wav.indexOf("data") + 8, sample = 0; at + 1 < wav.length; at += 2, sample++) {
    if (Math.abs(wav.readInt16LE(at)) < 100) continue;
    const length = (sample - lastSound) / perMillisecond;
    if (length >= 80) found.push({ start: lastSound / perMillisecond, length });
    lastSound = sample;
  }
  return found;
}

it("is heard in espeak-ng's audio: a silence of the right length at each #2 and #3", ({ skip }) => {
  skip(!hasEspeak, "espeak-ng is not installed");
  // None of these syllables starts with a stop, whose closure would be a silence too.
  expect(silences("明年#1我们#1一路#1游览#1云南#4")).toEqual([]);

  const [long, short, ...others] = silences("明年#3我们#1一路#2游览#1云南#4");
  expect(others).toEqual([]);
  expect(Math.abs(long.length - 300)).toBeLessThan(70);
  expect(Math.abs(short.length - 100)).toBeLessThan(50);

  const [late] = silences("明年#1我们#1一路#3游览#1云南#4", { times: { 3: 700 } });
  expect(late.start).toBeGreaterThan(2 * long.start);
  expect(Math.abs(late.length - 700)).toBeLessThan(100);
});

it("is read as Mandarin to the end when all the requests go down one pipe", ({ skip }) => {
  skip(!hasEspeak, "espeak-ng is not installed");
  const paragraph = `${"那年#1冬天#3我们#2回家#3，".repeat(60)}走了#4。\n`;
  const input = `${engineRequests(parseMarked(paragraph.repeat(2)), "espeak-ng").join("\n")}\n`;
  const phonemes = execFileSync("espeak-ng", ["-m", "-q", "-x", "-v", VOICE], { input, encoding: "utf8" });
  expect(phonemes).not.toContain("(en)");
  expect(phonemes.match(/n'iE35n/g)).toHaveLength(120);
});
