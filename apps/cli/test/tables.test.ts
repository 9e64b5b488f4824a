import { parse } from "csv-parse/sync";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { splitFields } from "../src/predict/tables/fields.ts";
import { expectFailure, file, succeed, wordModel } from "./harness.ts";

const model = await wordModel();
const args = (name, content, ...rest) => ["predict", "--model", model, file(name, content), ...rest];
const predict = (...given) => succeed(args(...given));
const unmarked = (text) => text.replace(/#[1-4]/g, "");
const expectMarked = (name, wanted, flags = []) =>
  expect(predict(name, unmarked(wanted), ...flags)).resolves.toBe(wanted);

describe("csv and tsv", () => {
  it.each([
    ["a.csv", '编号,说话人,台词\n1,欧阳小明,你好#4\n2,小红,"好#3,""谢谢#4"""\n'],
    ["excel.csv", '\ufeffid;text\r\n1;"你好#4\r\n谢谢#4"\r\n;\r\n2;好#4'],
    ["title.csv", "sep=,\n录音清单,\n\nid,文本\n1,你好#4\n"],
    ["bare.csv", "a1,你好#4,0\na2,谢谢#4,1\n"],
    ["unknown.csv", "甲,乙\n1,你好#4\n2,谢谢#4\n"],
    ["one.csv", "text\n你好#3,谢谢#4\n"],
    ["bilingual.csv", "text,zh\nhello,你好#4\n"],
    ["metadata.csv", 'LJ001|"你好#3,谢谢#4\nLJ002|好#3,好#3,好#4\n'],
    ["metadata.csv", "音频/甲.wav|你好#3,谢谢#4\n"],
    ["metadata.csv", "file_name|说话人|text\na.wav|小明|你好#4\n"],
    ["voice.tsv", 'path\tsentence\tage\na.mp3\t"你好#4\t二十\nb.mp3\t谢谢#4\t三十\n'],
    ["first.tsv", "你好#4\t1\n谢谢#4\t0\n"],
    ["voices.list", "D:\\录音\\甲 1.wav|派蒙|ZH|你好#4\n"],
    ["commas.tsv", "id,text\n1,你好#4\n"],
    ["metadata.csv", "a1|你好#4\n录音 2 |谢谢#4\n"],
    ["metadata.csv", "sep=|\na1|你好#4\n"],
    ["baker.tsv", "000001\t你好#4\n\tni2 hao3\n"],
  ])("%s comes back with marks in its text alone: %j", (name, wanted) => expectMarked(name, wanted));

  it("obeys --column, --delimiter and --header", async () => {
    await expectMarked("a.csv", "Note,text\n你好#4,谢谢\n", ["--column", "note"]);
    await expectMarked("a.csv", "你好#4,谢谢,好\n好#4,好\n", ["--column", "1", "--delimiter", ","]);
    await expectMarked("a.txt", "甲,乙\n丙,你好#4\n", ["--input", "csv", "--header"]);
    await expectMarked("a.csv", "角色,台词#4\n", ["--no-header"]);
  });

  it("quotes a cell whose new text needs it, and repeats the row for each chunk", async () => {
    const [, [, ssml]] = parse(await predict("a.csv", "id,text\n1,你好\n", "-f", "ssml"));
    expect(ssml).toMatch(/^<speak version="1.1".*你好.*<\/speak>$/);
    expect(await predict("a.csv", "id,text\n1,你好。谢谢。", "--max-length", "3")).toBe(
      "id,text\n1,你好#4。\n1,谢谢#4。",
    );
  });

  it("counts JSON offsets in the record as it is written", async () => {
    const record = 'a1,"""好"",谢谢"';
    const { text, breaks, id } = JSON.parse(await predict("a.csv", record, "-f", "json"));
    expect([text, id, ...breaks.map(({ offset }) => record.slice(0, offset))]).toEqual([
      record,
      "a1",
      'a1,"""好',
      'a1,"""好"",谢谢',
    ]);
  });

  it.each([
    ['id,text\n1,好\n2,"你好\n3,好\n', [], "a.csv:3: a quote opens a field here and is never closed"],
    ["id,text\n1,你好,谢谢\n", [], "a.csv:2: the table has 2 columns, but this row has 3"],
    ["id,text\n1,好\n", ["--column", "句子"], 'a.csv:1: there is no column "句子": the header has id, text'],
    ["id,text\n1,好\n你好\n", [], "a.csv:3: there is no column 2"],
    [
      Buffer.from([...Buffer.from("id,text\n1,好\n2,"), 255, 10]),
      ["--encoding", "utf-8"],
      "a.csv:3: the line is not valid",
    ],
  ])("names the line of a fault (%#)", (content, flags, message) =>
    expectFailure(args("a.csv", content, ...flags), message),
  );

  const cell = fc.string({ unit: fc.constantFrom(...'好天a,;" \n\t'), maxLength: 8 });
  const written = (value) => (/[",\n]/.test(value) ? `"${value.replaceAll('"', '""')}"` : value);

  it("parts a record as csv-parse does", () => {
    const property = fc.property(fc.array(cell, { minLength: 2 }), (values) => {
      const record = values.map(written).join(",");
      expect(splitFields(record, ",").fields.map(({ value }) => value)).toEqual(parse(record)[0]);
    });
    fc.assert(property, { seed: 1 });
  });

  it("gives any table back once the marks are taken out", async () => {
    const property = fc.asyncProperty(fc.array(fc.tuple(cell, cell, cell)), async (rows) => {
      const table = [["id", "text", "note"], ...rows].map((row) => `${row.map(written).join(",")}\r\n`).join("");
      const output = await predict("any.csv", table, "--column", "text");
      expect(unmarked(output)).toBe(table);
      const marked = parse(output)
        .slice(1)
        .map((row) => row.map((value) => value.includes("#4")));
      expect(marked).toEqual(rows.map(([, text]) => [false, /[好天a]/.test(text), false]));
    });
    await fc.assert(property, { seed: 1, numRuns: 30 });
  });
});

describe("jsonl", () => {
  it.each([
    ['{ "编号": 12345678901234567890, "speaker":"欧阳小明", "text" : "你好#4\\n好#4" }\r\n\n{"text":null}\n', []],
    ['{"q":"\\u4f60\\u597d#4\\/"}\n', []],
    ['{"text":"好","reply":{"parts":["你好#4"]}}\n', ["--column", "reply.parts.0"]],
    ['{"speaker":"小明"}\n{"speaker":"小红","text":"好#4"}\n', []],
    ['{"a":"你好#4"}\n{"b":"谢谢#4"}\n"好#4"\n', []],
  ])("%j comes back with marks in its text alone", (wanted, flags) => expectMarked("a.jsonl", wanted, flags));

  it("shows the text alone in JSON, with its id", async () => {
    const output = await predict("a.jsonl", '{"id":7,"text":"你好"}', "-f", "json");
    expect(JSON.parse(output)).toEqual({ text: "你好", id: "7", breaks: [{ offset: 2, level: 4 }] });
  });

  it.each([
    ['{"text":"好"}\n{"text":"好",}', [], "a.jsonl:2: the line is not one JSON value"],
    ['{"text":"好"}', ["--column", "zh"], 'a.jsonl:1: the record has no text at "zh", only at text'],
    ["[".repeat(50_000), [], "a.jsonl:1: the record is nested more than 100 deep"],
  ])("names the line of a fault (%#)", (content, flags, message) =>
    expectFailure(args("a.jsonl", content, ...flags), message),
  );
});

it.each([
  ["csv", ["id,text\n", "1,你好\n", '2,"谢谢"\n']],
  ["jsonl", ['{"text":"你好"}\n', "\n", '{"text":"谢谢"}\n']],
  ["lines", ["\n", "a\n", "好\n"]],
])("answers each line of %s before the next has come", async (input, lines) => {
  const answers = [];
  let answered;
  async function* stdin() {
    for (const line of lines) {
      const answer = new Promise((resolve) => (answered = resolve));
      yield Buffer.from(line);
      answers.push(unmarked(await answer));
    }
  }
  await succeed(["predict", "-m", model, "--input", input], { stdin: stdin(), onOutput: (piece) => answered(piece) });
  expect(answers).toEqual(lines);
});

it("reads a .json file as JSON Lines, and refuses an array of records", async () => {
  expect(await predict("manifest.json", '{"text":"你好"}\n')).toBe('{"text":"你好#4"}\n');
  const records = [{ text: "你好" }, { text: "谢谢" }];
  for (const indent of [0, 2])
    await expectFailure(args("all.json", JSON.stringify(records, null, indent)), "one record per line");
});
