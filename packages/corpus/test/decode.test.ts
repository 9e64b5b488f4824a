import fc from "fast-check";
import iconv from "iconv-lite";
import { expect, test } from "vitest";
import { decodeLines, decodeText } from "../src/index.ts";

const SIMPLIFIED = ["id 7", "", "今天早上下了一场雨，路很滑。", "请慢慢走"];
const TRADITIONAL = ["id 7", "", "今天早上下了一場雨，路很滑。", "請慢慢走"];

async function linesOf(bytes, size, options) {
  async function* chunks() {
    for (let at = 0; at < bytes.length; at += size) yield bytes.subarray(at, at + size);
  }
  const lines = [];
  for await (const line of decodeLines(chunks(), options)) lines.push(line);
  return lines;
}

test.each([
  ["utf-8", false],
  ["utf-8", true],
  ["utf-16le", true],
  ["utf-16le", false],
  ["utf-16be", true],
  ["utf-16be", false],
  ["gb18030", false],
  ["gb18030", true],
  ["big5", false],
])("%s, byte-order mark %s, reads alike in any pieces and with any line ends", async (encoding, mark) => {
  const lines = encoding === "big5" ? TRADITIONAL : SIMPLIFIED;
  const saved = fc.tuple(fc.constantFrom("\n", "\r\n", "\r"), fc.boolean(), fc.integer({ min: 1, max: 90 }));
  const property = fc.asyncProperty(saved, async ([end, closed, size]) => {
    const bytes = iconv.encode((mark ? "\ufeff" : "") + lines.join(end) + (closed ? end : ""), encoding);
    expect(await linesOf(bytes, size)).toEqual(lines);
    expect(decodeText(bytes)).toBe(`${lines.join("\n")}\n`);
  });
  await fc.assert(property, { seed: 1, numRuns: 40 });
});

test.each([
  ["你好", "gbk"],
  ["你好", "big5"],
  ["謝謝，再見", "gbk"],
  ["謝謝，再見", "big5"],
  ["张晓雯", "gbk"],
])("the short text %s is recognised in %s", (text, encoding) => {
  expect(decodeText(iconv.encode(text, encoding))).toBe(`${text}\n`);
});

test("a long run of ASCII does not settle the encoding", async () => {
  const bytes = iconv.encode(`${"abc\n".repeat(20_000)}今天下雨`, "gbk");
  expect((await linesOf(bytes, 4096)).at(-1)).toBe("今天下雨");
});

test("a doubt is an error that the option settles", () => {
  const bytes = iconv.encode("龃龉", "gbk");
  expect(() => decodeText(bytes, { file: "a.txt" })).toThrow(/^a\.txt: .*--encoding/);
  expect(decodeText(bytes, { encoding: "GBK" })).toBe("龃龉\n");
  expect(() => decodeText(bytes, { encoding: "klingon" })).toThrow('unknown encoding "klingon"');
});

test("a damaged byte is an error at its line", () => {
  const bytes = Buffer.concat([Buffer.from(`${SIMPLIFIED.join("\n")}\n`), Buffer.of(0xe4, 0xbd, 10)]);
  expect(() => decodeText(bytes, { file: "a.txt" })).toThrow("a.txt:5: the line is not valid utf-8");
});

test("binary data is refused", () => {
  const noise = fc.uint8Array({ minLength: 600, maxLength: 3000 }).filter((bytes) => new Set(bytes).size > 150);
  const property = fc.property(noise, (bytes) => {
    expect(() => decodeText(Buffer.concat([Buffer.from("\x89PNG\r\n\x1a\n\0\0", "latin1"), bytes]))).toThrow("binary");
  });
  fc.assert(property, { seed: 1, numRuns: 30 });
  expect(() => decodeText(new Uint8Array(100))).toThrow("binary");
});

test("a line comes out before the next is read, and an endless one is refused", async () => {
  let read = 0;
  async function* chunks() {
    yield Buffer.from("你好\n");
    for (;;) yield Buffer.from("字".repeat(++read));
  }
  const lines = decodeLines(chunks(), { longestLine: 100 });
  expect([(await lines.next()).value, read]).toEqual(["你好", 0]);
  await expect(lines.next()).rejects.toThrow("line 2: the line is longer than the limit of 100");
});

test.each(["utf-8", "utf-16le"])("exact decoding of %s loses nothing, in pieces of any size", async (encoding) => {
  const parts = fc.array(fc.constantFrom("好", "a", "\r", "\n", "\r\n"));
  const property = fc.asyncProperty(parts, fc.integer({ min: 1, max: 9 }), async (all, size) => {
    const text = `\ufeff${all.join("")}`;
    expect((await linesOf(Buffer.from(text, encoding), size, { exact: true })).join("")).toBe(text);
  });
  await fc.assert(property, { seed: 1 });
});
