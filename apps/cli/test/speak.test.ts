import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { Readable, Writable } from "node:stream";
import { buffer } from "node:stream/consumers";
import { beforeEach, describe, expect, it, vi } from "vitest";
import { run } from "../src/program.ts";
import { expectFailure, file, folder, succeed, yunlu } from "./harness.ts";

// The real speaker, over a model that records its input and answers with 0.1 s of sound.
const model = vi.hoisted(() => ({ said: [], onCall: undefined }));
vi.mock("@yunlu/kokoro", async (original) => {
  const kokoro = await original();
  const tts = {
    tokenizer: (phonemes) => ({ input_ids: phonemes }),
    async generate_from_ids(phonemes, { voice }) {
      model.onCall?.();
      model.said.push(`${voice === "zf_xiaoxiao" ? "" : voice}${phonemes.replaceAll(" ", "")}`);
      return { audio: new Float32Array(2400).fill(0.5) };
    },
  };
  return { ...kokoro, loadSpeaker: (options) => kokoro.loadSpeaker({ ...options, tts }) };
});
beforeEach(() => void Object.assign(model, { said: [], onCall: undefined }));

const wav = join(folder, "out.wav");
/** A sentence is 0.1 s of sound and a pause of 0.5 s. */
const SENTENCE_BYTES = 0.6 * 48_000;
const [HELLO, BYE] = ["ni↗xau↓.", "ʦai↘ʨjɛ↘n."];

/** The number of sentences in the file, once its header is seen to be right. */
function sentencesIn(path) {
  const bytes = readFileSync(path);
  expect([bytes.readUInt32LE(4), bytes.readUInt32LE(40)]).toEqual([bytes.length - 8, bytes.length - 44]);
  return (bytes.length - 44) / SENTENCE_BYTES;
}

describe("speak", () => {
  it.each([
    ["answer.md", "# 你好\n\n```\ncode\n```\n\n**再见**。\n"],
    ["list.txt", "000001\t你好\n000002\t再见\n"],
    ["prompts.csv", "id,text\n1,你好\n2,再见\n"],
    ["film.srt", "1\n00:00:01,000 --> 00:00:02,000\n你好。\n\n2\n00:00:05,000 --> 00:00:06,000\n再见。\n"],
    ["gbk.txt", Buffer.from("c4e3bac3a1a30ad4d9bcfba1a30a", "hex")],
  ])("reads %s as predict does", async (name, content) => {
    await succeed(["speak", file(name, content), "-o", wav]);
    expect(model.said).toEqual([HELLO, BYE]);
    expect(sentencesIn(wav)).toBe(2);
  });

  it("takes a voice and readings", async () => {
    await succeed(["speak", "-t", "甲", "--voice", "zm_yunxi", "--readings", file("own.txt", "甲 ma1\n"), "-o", wav]);
    expect(model.said).toEqual(["zm_yunxima→."]);
  });

  it("names the file in a warning of words that it skips", async () => {
    const { stderr } = await yunlu(["speak", file("mixed.txt", "你好こんにちは。\n"), "-o", wav]);
    expect(stderr).toMatch(/^yunlu: warning: \S*mixed\.txt: Kokoro cannot say "こんにちは", so it is skipped\n/);
  });

  it("keeps the file valid after each clip, and shows progress", async ({ onTestFinished }) => {
    const path = join(folder, "growing.wav");
    const seen = [];
    // Progress is shown only once a job has taken some time.
    vi.useFakeTimers({ toFake: ["Date"] });
    onTestFinished(() => vi.useRealTimers());
    model.onCall = () => {
      vi.advanceTimersByTime(1000);
      seen.push(existsSync(path) && sentencesIn(path));
    };
    const { stderr } = await yunlu(["speak", "-t", "你好。再见。你好。", "-o", path], { terminal: true });
    expect(seen).toEqual([false, 1, 2]);
    expect(stderr).toMatch(/spoken: 30%.*spoken: 60%.*spoken: 100%.*\n$/s);
  });

  it("pipes a sentence to a player before the next has arrived", async () => {
    const written = [];
    let onAudio;
    const heard = new Promise((resolve) => (onAudio = resolve));
    const stdout = new Writable({ write: (piece, _, done) => (written.push(piece), onAudio(), done()) });
    async function* stdin() {
      yield Buffer.from("你好。再");
      await heard;
      yield Buffer.from("见。");
    }
    expect(await run(["speak", "-o", "-"], { stdin: stdin(), stdout, stderr: stdout, env: {} })).toBe(0);
    const bytes = await buffer(Readable.from(written));
    expect([bytes.toString("latin1", 0, 4), bytes.readUInt32LE(40)]).toEqual(["RIFF", 0xffff_ffff]);
    expect(bytes.length).toBe(44 + 2 * SENTENCE_BYTES);
  });

  it("leaves an older file alone if nothing is spoken", async () => {
    const old = file("old.wav", "older");
    await expectFailure(["speak", "-t", "……", "-o", old], "nothing to say");
    await expectFailure(
      ["speak", file("bad.txt", Buffer.from("e4bda00aff0a", "hex")), "--encoding", "utf-8", "-o", old],
      "bad.txt:2",
    );
    await expectFailure(["speak", old, "-o", old], "would overwrite this input");
    expect([readFileSync(old, "utf8"), model.said]).toEqual(["older", []]);
  });

  it.each([
    [["-o", join(folder, "none", "a.wav")], "its folder does not exist", 1],
    [["-o", folder], "it is a folder", 1],
    [["-o", "a.mp3"], "the audio is WAV", 2],
    [["--voice", "af_heart"], "zf_xiaoxiao", 2],
    [["--speed", "9"], "from 0.5 to 2", 2],
  ])("refuses %j", (flags, message, code) => expectFailure(["speak", "-t", "你好", ...flags], message, { code }));
});

describe("predict --format kokoro", () => {
  it("implies pinyin, and writes a line for each line", async () => {
    expect(await succeed(["predict", "-f", "kokoro"], { stdin: "你好。\n\n2\n" })).toBe("ni↗xau↓.\n\nɚ↘\n");
    expect(await succeed(["predict", "-f", "kokoro-zh", "-t", "你好。"])).toBe("ㄋㄧ2ㄏㄠ3.\n");
  });

  it.each([[[]], [["--stream"]], [["--max-length", "200"]], [["--input", "markdown"]]])(
    "keeps each line within the model's input with %j",
    async (flags) => {
      const output = await succeed(["predict", "-f", "kokoro", ...flags], { stdin: `${"窗".repeat(150)}\n` });
      expect(Math.max(...output.split("\n").map(({ length }) => length))).toBeLessThanOrEqual(510);
      expect(output.match(/ꭧʰ/g)).toHaveLength(150);
    },
  );

  it("repeats a line's id on each of its parts", async () => {
    const lines = (await succeed(["predict", "-f", "kokoro"], { stdin: `000001\t${"窗".repeat(150)}\n` })).split("\n");
    expect(lines.length).toBeGreaterThan(2);
    expect(lines.slice(0, -1).filter((line) => !line.startsWith("000001\t"))).toEqual([]);
  });
});
