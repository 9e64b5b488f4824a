import { expect, it } from "vitest";
import { file, succeed, wordModel } from "./harness.ts";

const model = await wordModel();
const predict = (name, content, ...rest) => succeed(["predict", "--model", model, file(name, content), ...rest]);
const unmarked = (text) => text.replace(/#[1-4]/g, "");

const LISTS = [
  "你好#4|a1\n谢谢#4|a2\n",
  "你好#4\ta1\n谢谢#4\ta2\n",
  "你好#4|甲|a1\n谢谢#4|甲|a2\n",
  "a1 |你好#4\na2|谢谢#4\n",
  "```txt\na1|你好#4\na2|谢谢#4\n```\n",
  "a1 |你好#4\na2 |谢谢#4\n",
  '"a1"|"你好#4"\n"a2"|"谢谢#4"\n',
  "录音清单\na1|你好#4\na2|谢谢#4\n",
  "Weekly report\n# Exported: 2024-03-01\n\na1\t你好#4\na2\t谢谢#4\n",
  "录音清单\n文本|编号\n你好#4|a1\n谢谢#4|a2\n",
  "Values|\nid|text\na1|你好#4\na2|谢谢#4\n",
  "录音清单\na001,你好#4\na002,谢谢#4\n",
  "你好#4;a001\n谢谢#4;a002\n",
];

it.each(LISTS.flatMap((list) => ["list.txt", "metadata.csv"].map((name) => [name, list])))(
  "%s comes back with marks in its texts alone, and gives their ids: %j",
  async (name, list) => {
    expect(await predict(name, unmarked(list))).toBe(list);
    expect((await predict(name, unmarked(list), "--pinyin")).replaceAll("a00", "a")).toBe(
      "a1\t你好#4\n\tni2 hao3\na2\t谢谢#4\n\txie4 xie5\n",
    );
  },
);

it("knows an id after the text in a single line, and a title in a pipe", async () => {
  expect(await predict("one.txt", "你好|000001\n")).toBe("你好#4|000001\n");
  expect(await succeed(["predict", "-m", model], { stdin: "清单\na1|你好\n" })).toBe("清单\na1|你好#4\n");
});

it.each([
  "你好\n谢谢\n",
  "你好。\na1|谢谢\n",
  "你好\na1|谢谢\n再见\n",
  "中文|English\n日文|Japanese\n",
  "花了1,000\n赚了2,000\n",
])("takes no title or id from ordinary text: %j", async (text) => {
  const { text: line, breaks, id } = JSON.parse((await predict("a.txt", text, "-f", "json")).split("\n")[0]);
  expect([id, breaks.at(-1).offset]).toEqual([undefined, line.replace("。", "").length]);
});
