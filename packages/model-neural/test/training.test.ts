import { mkdtempSync, readdirSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { encodeModel, formatMarked, gapLevels, InputError, parseMarked } from "@yunlu/core";
import { afterAll, expect, test } from "vitest";
import { neural, pretrainEncoder } from "../src/index.ts";
import { TINY, TOY } from "./toy.ts";

const folder = mkdtempSync(join(tmpdir(), "yunlu-"));
afterAll(() => rmSync(folder, { recursive: true }));

const [train, dev] = [TOY.slice(8), TOY.slice(0, 8)];
const text = train.map((utterance) => ({ text: utterance.text }));
const same = (a, b) => Buffer.from(encodeModel(a)).equals(encodeModel(b));

async function expectLearnt(file) {
  const predictor = await neural.load(file);
  const marked = dev.map((utterance) =>
    formatMarked({ text: utterance.text, breaks: predictor.predict({ text: utterance.text }) }),
  );
  expect(marked).toEqual(dev.map((utterance) => formatMarked(utterance)));
  return predictor;
}

test("learns from scratch, with and without punctuation", async () => {
  const predictor = await expectLearnt(await neural.train({ train, dev }, TINY));
  const bare = "今天我的朋友喜欢历史";
  expect(formatMarked({ text: bare, breaks: predictor.predict({ text: bare }) })).toBe(
    "今天#3我的#1朋友#2喜欢#1历史#4",
  );
});

test("fine-tunes the committed encoder by default, and credits its data", async () => {
  const file = await neural.train({ train });
  await expectLearnt(file);
  expect(file.card.trainedOn.map(({ role }) => role)).toEqual(expect.arrayContaining(["train", "encoder text"]));
});

test("fine-tunes an encoder of one's own, and keeps its path out of the file", async () => {
  const sources = [{ name: "toy", role: "text", size: text.length }];
  const tagged = [
    {
      text: "我的朋友",
      words: [
        { text: "我的", start: 0, pos: "r" },
        { text: "朋友", start: 2, pos: "n" },
      ],
    },
  ];
  const encoder = await pretrainEncoder({ text, tagged, sources }, { passes: 2, width: 16, embedding: 8 });
  const path = join(folder, "own.model");
  writeFileSync(path, encodeModel(encoder));
  const file = await neural.train({ train }, { encoder: path, epochs: 60, rate: 0.01, dropout: 0.1 });
  await expectLearnt(file);
  expect(JSON.stringify(file.card)).not.toContain("own.model");
  expect(file.card.trainedOn.at(-1)).toEqual({ ...sources[0], role: "encoder text" });
  await expect(neural.load({ ...encoder, card: file.card })).rejects.toThrow("must be fine-tuned");
});

test("learns words from one partly labelled corpus, and phrases from another", async () => {
  const words = train.map((each) => ({
    ...each,
    breaks: each.breaks.map(({ offset, level }) => ({ offset, level: level < 4 ? 1 : 4 })),
    partial: "words",
  }));
  const phrases = train.map((each) => ({ ...each, breaks: each.breaks.filter(({ level }) => level > 1) }));
  await expectLearnt(
    await neural.train({ train: [...words, ...phrases] }, { ...TINY, epochs: 40, partial: "phrases" }),
  );
});

test("a teacher's labels reach the student, and its data the card", async () => {
  const teacher = join(folder, "teacher.model");
  const sources = [{ name: "toy", role: "train", size: train.length }];
  writeFileSync(teacher, encodeModel(await neural.train({ train, sources }, { ...TINY, width: 32 })));
  const many = TOY.flatMap(({ text: first }) =>
    text.slice(0, 30).map((next) => ({ text: first.replace("。", "，") + next.text })),
  );
  const file = await neural.train(
    { train: train.slice(0, 1), text: many },
    { ...TINY, epochs: 1, passes: 1, teacher, distil: 1e6 },
  );
  const predictor = await neural.load(file);
  expect(predictor.predict(dev[6]).map(({ offset }) => offset)).toEqual(dev[6].breaks.map(({ offset }) => offset));
  expect(file.card.trainedOn.at(-1)).toEqual({ ...sources[0], role: "teacher train" });
  expect(JSON.stringify(file.card)).not.toContain("teacher.model");
});

/** What a teacher that is sure of the utterances would write. */
const labelsOf = (utterances) =>
  utterances.map((each) => {
    const chances = gapLevels(each).map((level) => [1, 2, 3].map((least) => Number(level >= least)));
    return JSON.stringify({ text: each.text, chances });
  });

test("an outside teacher's labels teach what the corpus does not show", async () => {
  const labels = join(folder, "labels.jsonl");
  writeFileSync(labels, `\ufeff${labelsOf(train).join("\r\n")}\r\n`);
  const parameters = { ...TINY, epochs: 1, rate: 1e-4 };
  const data = { train: [parseMarked("你好#1世界#4。")] };
  const file = await neural.train(data, { ...parameters, scratch: false, width: 80, labels, distilPasses: 60 });
  await expectLearnt(file);
  expect(file.card.parameters).not.toHaveProperty("labels");
  expect(file.card.parameters).not.toHaveProperty("width");
});

test.each([
  ["{", "the line is not JSON"],
  ['{"text":"你好"}', "chances must be"],
  ['{"text":"你好","chances":[[1,1,1]]}', "2 spoken characters, but chances for 1"],
  ['{"text":"好","chances":[[0.2,0.5,0]]}', "after character 1 rise"],
])("refuses the label %s, with its line", async (line, cause) => {
  const labels = join(folder, "bad.jsonl");
  writeFileSync(labels, `${labelsOf(train)[0]}\n${line}\n`);
  await expect(neural.train({ train }, { ...TINY, labels })).rejects.toThrow(new RegExp(`bad.jsonl:2: .*${cause}`));
});

test("the same seed gives the same bytes, and another seed others", async () => {
  const [first, second, third] = await Promise.all(
    [1, 1, 2].map((seed) => neural.train({ train, seed }, { ...TINY, epochs: 2 })),
  );
  expect([same(first, second), same(first, third)]).toEqual([true, false]);
});

test("a run that is cut off resumes where it was, and ends with the same bytes", async () => {
  const parameters = { ...TINY, passes: 2, runs: 2, distil: 300 };
  const unbroken = await neural.train({ train, dev, text }, parameters);
  await expectLearnt(unbroken);

  const checkpoints = join(folder, "checkpoints");
  const cutOff = (step, done) => {
    if (step === "fine-tuning 2 of 2" && done > 600) throw new Error("cut off");
  };
  await expect(neural.train({ train, dev, text, progress: cutOff }, { ...parameters, checkpoints })).rejects.toThrow(
    "cut off",
  );
  const firstReports = new Map();
  const progress = (step, done) => firstReports.has(step) || firstReports.set(step, done);
  const resumed = await neural.train({ train, dev, text, progress }, { ...parameters, checkpoints });
  expect(Object.fromEntries(firstReports)).toMatchObject({
    "pre-training": 1000,
    "fine-tuning 2 of 2": 583,
    distilling: 0,
  });
  expect(same(resumed, unbroken)).toBe(true);
  expect(readdirSync(checkpoints)).toEqual([]);
});

test("a checkpoint of other data is not resumed", async () => {
  const parameters = { ...TINY, epochs: 3, checkpoints: join(folder, "other") };
  const progress = (_step, done) => expect(done).toBeLessThan(700);
  await expect(neural.train({ train, progress }, parameters)).rejects.toThrow("700");
  const relabelled = { train: train.map((utterance) => ({ ...utterance, breaks: utterance.breaks.slice(1) })) };
  expect(same(await neural.train(relabelled, parameters), await neural.train(relabelled, { ...TINY, epochs: 3 }))).toBe(
    true,
  );
});

test("trains on an utterance longer than any window", async () => {
  const long = parseMarked(`${"朋友#1喜欢#2".repeat(100)}音乐#4`);
  const predictor = await neural.load(
    await neural.train({ train: [long, parseMarked("……")] }, { ...TINY, epochs: 40 }),
  );
  expect(predictor.predict({ text: long.text }).map(({ offset }) => offset)).toEqual(
    long.breaks.map(({ offset }) => offset),
  );
});

test.each([
  [{ train: [] }, {}, "has none"],
  [{ train }, { distil: 100 }, "needs unlabelled text"],
  [{ train, text: [{ text: "好" }] }, { ...TINY, distil: 100 }, "no whole sentence"],
  [{ train }, { teacher: "x" }, "needs distil"],
  [{ train }, { width: 32 }, "only with scratch"],
  [{ train }, { scratch: true, width: 20 }, "multiple of 16"],
  [{ train }, { scratch: true, encoder: "x" }, "cannot go with"],
  [{ train }, { encoder: join(folder, "missing") }, "missing: cannot read the encoder"],
])("refuses bad input: %#", async (data, parameters, message) => {
  const error = await neural.train(data, parameters).catch((thrown) => thrown);
  expect(error).toBeInstanceOf(InputError);
  expect(error.message).toContain(message);
});
