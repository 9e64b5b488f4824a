import { mkdirSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, it } from "vitest";
import { expectFailure, file, folder, succeed, wordModel, yunlu } from "./harness.ts";

const model = await wordModel();
const args = (...rest) => ["predict", "--model", model, ...rest];
const predict = (stdin, ...rest) => succeed(args(...rest), { stdin });
const TEXT = "我们喜欢音乐，你呢？";
const MARKED = "我们#1喜欢#1音乐#3，你#1呢#4？";

describe("input", () => {
  it("gives one line for each line, from --text, files and stdin in order", async () => {
    const output = await predict("你好", "--text", `${TEXT}\n\n……`, file("a.txt", "谢谢\r\n \r\n"), "-");
    expect(output).toBe(`${MARKED}\n\n……\n谢谢#4\n \n你好#4\n`);
    expect(await predict("")).toBe("");
    expect(await predict("你好", "--text", "")).toBe("\n");
  });

  it.each([
    ["UTF-8 with a BOM", Buffer.from(`\ufeff${TEXT}`)],
    ["UTF-16", Buffer.from(`\ufeff${TEXT}\r\n`, "utf16le")],
    ["GBK", Buffer.from("ced2c3c7cfb2bbb6d2f4c0d6a3acc4e3c4d8a3bf", "hex")],
  ])("reads %s", async (_, bytes) => {
    expect(await predict(bytes)).toBe(`${MARKED}\n`);
    expect(await predict("", file("encoded.txt", bytes))).toBe(`${MARKED}\n`);
    expect(await predict(bytes, "--stream")).toBe(`${MARKED}\n`);
  });

  it("reads Big5 by --encoding", async () => {
    expect(await predict(Buffer.from("a741a66e", "hex"), "--encoding", "big5")).toBe("你好#4\n");
  });

  it("refuses what it cannot read, naming file and line", async () => {
    await expectFailure(args(join(folder, "none.txt")), "none.txt: cannot read: no such file");
    await expectFailure(args(folder), "it is a folder");
    await expectFailure(args(model), "words.model: this is a binary file");
    await expectFailure(args("--stream"), "<stdin>: this is a binary file", { stdin: readFileSync(model) });
    await expectFailure(args("--encoding", "utf-8"), "<stdin>:2: the line is not valid utf-8", {
      stdin: Buffer.from([97, 10, 255, 10]),
    });
    await expectFailure(args(), "<stdin>:2: the line is longer than the limit", {
      stdin: `a\n${"a".repeat(2_000_001)}`,
    });
  });
});

describe("formats", () => {
  it.each([
    ["wetts", "我们 #1 喜欢 #1 音乐 #3 你 #1 呢 #4"],
    ["paddlespeech", "我 们 % 喜 欢 % 音 乐 ~ ， 你 % 呢 $ ？ "],
    ["aishell3", "我们%喜欢%音乐$你%呢$"],
    ["plain", TEXT],
  ])("writes %s", async (format, wanted) => expect(await predict(`${TEXT}\n\n`, "-f", format)).toBe(`${wanted}\n\n`));

  it("writes JSON with the line exactly, and the tree on request", async () => {
    const line = " 排名#1\u2028";
    const output = await predict(line, "-f", "json");
    expect(JSON.parse(output)).toEqual({
      text: line,
      breaks: [
        { offset: 3, level: 1 },
        { offset: 5, level: 4 },
      ],
    });
    expect(output).not.toContain("\u2028");
    const { sentences } = JSON.parse(await predict(`a1\t${TEXT}`, "-f", "json", "--tree"));
    expect(sentences[0].phrases[1]).toMatchObject({ text: "你呢？", start: 10, end: 13 });
  });

  it("writes SSML with the given times and voice", async () => {
    const output = await predict("好，<走>\n\n", "-f", "ssml", "--times", "0,50,250,0", "--voice", "Xiao");
    expect(output).toMatch(/^<speak .*><voice name="Xiao">好，&lt;<break time="250ms"\/>走&gt;<\/voice><\/speak>\n\n$/);
  });

  it("colours unless told not to, and disarms control characters", async () => {
    expect(await predict(TEXT, "-f", "color")).toContain("\u001b[33m // ");
    const output = await succeed(args("-f", "color"), { stdin: `${TEXT}\u001b`, env: { NO_COLOR: "1" } });
    expect(output).toBe("我们·喜欢·音乐 // ，你·呢 ■ ？␛\n");
  });
});

describe("file lists", () => {
  it.each([
    ["000001\t你好\n\tni2 hao3", [], "000001\t你好#4\n\tni2 hao3"],
    ["wavs/a.wav|派蒙|ZH|你好|0", [], "wavs/a.wav|派蒙|ZH|你好#4|0"],
    ["SSB01|ni2 hao3|你好", ["-f", "aishell3"], "SSB01|ni2 hao3|你好$"],
    ["a.wav |派蒙 |你好\n||", [], "a.wav |派蒙 |你好#4\n||"],
    ["a.wav,你好,谢谢", [], "a.wav,你好#3,谢谢#4"],
    ["你好|派蒙|a.wav", [], "你好#4|派蒙|a.wav"],
    ['"a.wav"|"你好"', ["--pinyin"], "a.wav\t你好#4\n\tni2 hao3"],
    ["a1|你好\na2|", [], "a1|你好#4\na2|"],
    ["utt1 你好", ["--id"], "utt1 你好#4"],
    ["音频/甲.wav|你好", ["--id"], "音频/甲.wav|你好#4"],
    ["1;你好;谢谢", ["--column", "2", "--delimiter", ";"], "1;你好#4;谢谢"],
    ["1\t你好", ["--no-id"], "1#3\t你好#4"],
  ])("marks %j in place", async (line, flags, wanted) => expect(await predict(line, ...flags)).toBe(`${wanted}\n`));

  it("counts JSON offsets in the whole line", async () => {
    expect(JSON.parse(await predict("a1|你好", "-f", "json"))).toEqual({
      text: "a1|你好",
      id: "a1",
      breaks: [{ offset: 5, level: 4 }],
    });
  });

  it("names a line that lacks the column", async () => {
    await expectFailure(args("--column", "2"), "<stdin>:2: there is no column 2", { stdin: "a|好\n好" });
    await expectFailure(args("--id"), "<stdin>:1: the line has no text after an id", { stdin: "你好" });
  });
});

describe("control", () => {
  it("keeps words together, from flags and from a list in any encoding", async () => {
    const list = file("keep.txt", Buffer.from("\ufeff喜歡音樂 3 n\r\n\r\n", "utf16le"));
    expect(await predict(TEXT, "--keep", "你呢", "--keep-file", list)).toBe("我们#1喜欢音乐#3，你呢#4？\n");
  });

  it("obeys marks, the amount of pauses and the longest phrase", async () => {
    expect(await predict("我们#3喜欢#0音乐", "--marks")).toBe("我们#3喜欢音乐#4\n");
    expect(await predict(TEXT, "--pauses", "most")).toContain("#2");
    expect(await predict(TEXT, "--pauses", "-1")).not.toContain("#3");
    expect(await predict(TEXT, "--longest-phrase", "4")).toContain("#2");
  });

  it("cuts chunks", async () => {
    expect(await predict(`${TEXT}\n\n`, "--max-length", "8", "-f", "plain")).toBe("我们喜欢音乐，\n你呢？\n\n");
    const { chunks } = JSON.parse(await predict(TEXT, "--max-length", "8", "-f", "json"));
    expect(chunks.map(({ start, level }) => [start, level])).toEqual([
      [0, 3],
      [7, 4],
    ]);
  });

  it("streams a sentence before the next has come, byte by byte", async () => {
    const seen = [];
    async function* stdin() {
      for (const byte of Buffer.from("是3.14。")) yield Uint8Array.of(byte);
      seen.push("more input");
      yield Buffer.from("\r\n谢谢\r\n");
    }
    await succeed(args("--stream"), { stdin: stdin(), onOutput: (piece) => piece && seen.push(piece) });
    expect(seen).toEqual(["是#13.14#4。\n", "more input", "谢谢#4\n"]);
  });

  it.each([
    [["--pauses", "3"], "a number from -1 to 1"],
    [["--max-length", "1.5"], "a whole number of at least 2"],
    [["--format", "xml"], "Allowed choices are baker"],
    [["--voice", "a"], "--voice needs --format ssml"],
    [["-f", "ssml", "--times", "1,2"], "four durations in milliseconds"],
    [["--clauses"], "--clauses needs --stream"],
    [["--stream", "--id"], "--stream reads continuous text"],
    [["--engine", "festival"], "Allowed choices are chattts"],
    [["--engine", "azure", "-f", "baker"], "--engine writes its own format"],
    [["--engine", "edge-tts", "--times", "0,1,2,3"], "edge-tts does not support pause durations"],
    [["--phrase-commas"], "--phrase-commas needs --format speech"],
    [["--input", "html", "--column", "2"], "html is read as a document"],
    [["--content", "html"], "--content needs a table"],
    [["--min-length", "9", "--max-length", "8"], "--min-length cannot be more"],
    [["--keep-file", "-"], "cannot both be standard input"],
  ])("refuses %j", (flags, message) => expectFailure(args(...flags), message, { code: 2 }));
});

describe("--output", () => {
  it("can replace its own input", async () => {
    const path = file("list.txt", `1\t${TEXT}\n`);
    expect(await predict("", path, "-o", path)).toBe("");
    expect(readFileSync(path, "utf8")).toBe(`1\t${MARKED}\n`);
  });

  it("leaves the old file and nothing else after a failure", async () => {
    mkdirSync(join(folder, "out"));
    const path = file("out/old.txt", "old");
    await expectFailure(args("--column", "2", "-o", path), "<stdin>:2", { stdin: "a|好\n好" });
    expect(readFileSync(path, "utf8")).toBe("old");
    expect(readdirSync(join(folder, "out"))).toEqual(["old.txt"]);
  });

  it("shows progress on a terminal only", async () => {
    const flags = args("-o", join(folder, "shown.txt"));
    expect((await yunlu(flags, { stdin: TEXT, terminal: true })).stderr).toContain("kilobytes marked");
    expect((await yunlu(flags, { stdin: TEXT })).stderr).toBe("");
  });
});

describe("--model", () => {
  it("open is shipped too, and its card names nothing that is restricted", async () => {
    expect(await succeed(["predict", "-t", "你好", "-m", "open", "-f", "pinyin"])).toBe("ni2 hao3 #4\n");
    const { trainedOn } = JSON.parse(await succeed(["inspect", "open", "--json"]));
    expect(trainedOn.map(({ name }) => name).join()).not.toMatch(/^$|baker|pku/i);
  });

  it("is the shipped model by default, with probabilities", async () => {
    const { breaks } = JSON.parse(await succeed(["predict", "-t", TEXT, "-f", "json"]));
    expect(breaks.every(({ probability }) => probability >= 0 && probability <= 1)).toBe(true);
    expect(breaks.at(-1)).toEqual({ offset: 9, level: 4, probability: 1 });
  });

  it("finds a name among the artifacts, or says how to make it", async () => {
    const env = { YUNLU_ARTIFACTS: folder };
    await expectFailure(["predict", "-m", "probability"], "create it with `yunlu train probability", { env });
    mkdirSync(join(folder, "models"));
    file("models/probability.model", readFileSync(model));
    expect(await succeed(["predict", "-m", "probability"], { env, stdin: TEXT })).toBe(`${MARKED}\n`);
  });

  it("refuses an unknown name and a damaged file", async () => {
    await expectFailure(["predict", "-m", "smv"], '"smv" is neither a file nor the name of a model');
    await expectFailure(
      ["predict", "-m", file("cut.model", readFileSync(model).subarray(0, 99))],
      "cut.model: the model file is truncated",
    );
  });
});
