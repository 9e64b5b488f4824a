import { readFileSync } from "node:fs";
import { zipSync } from "fflate";
import { describe, expect, it } from "vitest";
import { expectFailure, file, succeed, wordModel, yunlu } from "./harness.ts";

const model = await wordModel();
const args = (...rest) => ["predict", "--model", model, ...rest];
const speech = (path, ...rest) => succeed(args(path, "-f", "speech", ...rest));
const zip = (files, options) =>
  zipSync(Object.fromEntries(Object.entries(files).map(([name, text]) => [name, Buffer.from(text)])), options);

const SRT = "1\r\n00:00:01,000 --> 00:00:02,000\r\n你好。\r\n";

describe("a file whose content belies its name", () => {
  it.each([
    ["a.txt", SRT],
    ["utf16.txt", Buffer.from(`\ufeff${SRT}`, "utf16le")],
    ["a.md", "WEBVTT\n\n00:01.000 --> 00:02.000\n你好。"],
    ["a.srt", "[Script Info]\nTitle: 不念\n[Events]\nDialogue: 0,0:00:01.00,0:00:03.00,Default,,0,0,0,,你好。"],
    ["lyrics", "[ti:不念]\n[00:01.00]你好。"],
    ["page.txt", "\n<!DOCTYPE html><title>不念</title><p>你好。"],
    ["a.xml", '<?xml version="1.0"?><speak>你好。</speak>'],
    ["text.epub", "你好。"],
    ["text.pdf", "你好。"],
  ])("%s is read as what it is", async (name, content) => {
    expect(await speech(file(name, content))).toBe("你好。\n");
    expect(await succeed(args("-f", "speech"), { stdin: content })).toBe("你好。\n");
  });

  it("is read as --input says", async () => {
    expect(await speech(file("a.txt", SRT), "--input", "lines")).toContain("-->");
  });

  it.each([
    ["a b.txt", "%PDF-1.7\n", "a PDF file, which yunlu does not read; convert it with `pdftotext '"],
    ["a.epub", zip({ "word/document.xml": "" }), "a Word document, which yunlu does not read; convert it with `pandoc"],
    ["a.zip", zip({ "a.txt": "好" }), "a ZIP archive and not an EPUB"],
    ["a.doc", Buffer.from("d0cf11e0a1b11ae1", "hex"), "an older Office file"],
    ["a.azw3", `${"\0".repeat(60)}BOOKMOBI`, "ebook-convert"],
    ["a.txt", "{\\rtf1\\ansi \\'c4\\'e3}", "an RTF document"],
    ["a.srt", '<?xml version="1.0"?>\n<tt xmlns="http://www.w3.org/ns/ttml">', "a TTML file"],
    ["a.md", 'data: {"choices":[{"delta":{"content":"好"}}]}\n\n', "a chat API's stream of events"],
    ["a.json", 'event: message_start\ndata: {"type":"message_start"}\n', "a chat API's stream of events"],
  ])("%s is refused with the next step, case %#", (name, content, message) =>
    expectFailure(args(file(name, content)), message),
  );
});

describe("an EPUB", () => {
  const page = (body) =>
    `<?xml version="1.0"?><html xmlns="http://www.w3.org/1999/xhtml"><head><title>不念</title></head><body>${body}</body></html>`;
  const cipher = (path) =>
    `<encryption><enc:EncryptedData><enc:CipherReference URI="${path}"/></enc:EncryptedData></encryption>`;
  const BOOK = {
    mimetype: "application/epub+zip",
    "META-INF/container.xml": '<container><rootfiles><rootfile full-path="OPS/book.opf"/></rootfiles></container>',
    "OPS/book.opf": `<opf:package><opf:manifest>
      <opf:item id="a" href="a.xhtml" media-type="application/xhtml+xml"/>
      <opf:item id="b" href="../Text/%E7%94%B2%201.xhtml" media-type="application/xhtml+xml"/>
      <opf:item id="toc" href="nav.xhtml" media-type="application/xhtml+xml" properties="nav"/>
      </opf:manifest><opf:spine><opf:itemref idref="toc" linear="no"/><opf:itemref idref="b"/><opf:itemref idref="a"/></opf:spine></opf:package>`,
    "OPS/a.xhtml": page("<p>再见"),
    "OPS/nav.xhtml": page("<nav>不念</nav>"),
    "Text/甲 1.xhtml": page('<header><h1>开头</h1></header><p>你好<a epub:type="noteref" href="#n">1</a>。</p>'),
  };
  const book = (changes = {}, options) => file("book.epub", zip({ ...BOOK, ...changes }, options));
  const SAID = "开头。\n你好。\n再见。\n";

  it("is spoken in the order of its spine, from a file or a pipe, whole or streamed", async () => {
    expect(await yunlu(args(book(), "-f", "speech"))).toEqual({ code: 0, stdout: SAID, stderr: "" });
    expect(await succeed(args(book(), "-e", "edge-tts", "--stream"))).toBe(SAID);
    const stdin = (async function* () {
      for (const byte of zip(BOOK)) yield Uint8Array.of(byte);
    })();
    expect(await succeed(args("-f", "speech"), { stdin })).toBe(SAID);
  });

  it("has its marks written in its spoken text", async () => {
    expect(await succeed(args(book()))).toBe("开头#4。\n你好#4。\n再见#4。\n");
  });

  it("is read though it was zipped with its folder", async () => {
    const files = Object.fromEntries(Object.entries(BOOK).map(([name, text]) => [`书/${name}`, text]));
    expect(await speech(file("book.zip", zip(files)))).toBe(SAID);
  });

  it("is spoken without the table of contents that an EPUB 2 guide names", async () => {
    const opf = BOOK["OPS/book.opf"].replace(' properties="nav"', "").replace(' linear="no"', "");
    const changes = { "OPS/book.opf": `${opf}<reference type="toc" href="nav.xhtml"/>`, "OPS/nav.xhtml": page("目录") };
    const { stdout, stderr } = await yunlu(args(book(changes), "-f", "speech"));
    expect([stdout, stderr]).toEqual([SAID, expect.stringContaining("only for navigation: OPS/nav.xhtml")]);
  });

  it("is read though its fonts are obfuscated", async () => {
    expect(await speech(book({ "META-INF/encryption.xml": cipher("OPS/font.otf") }))).toBe(SAID);
  });

  it("warns of footnotes, and of files outside its reading order", async () => {
    const { stdout, stderr } = await yunlu(
      args(
        book({
          "OPS/book.opf": BOOK["OPS/book.opf"].replace('idref="b"', 'idref="b" linear="no"'),
          "OPS/a.xhtml": page('<p>再见</p><aside epub:type="footnote">注释</aside>'),
        }),
        "-f",
        "speech",
      ),
    );
    expect(stdout).toBe("再见。\n");
    expect(stderr).toMatch(
      /book\.epub: 1 of the book's files is not spoken.*甲 1\.xhtml\n.*book\.epub\/OPS\/a\.xhtml: line 1: 2 characters/,
    );
  });

  it.each([
    [{ "META-INF/encryption.xml": cipher("OPS/a.xhtml") }, "protected by DRM"],
    [{ "META-INF/rights.xml": "", "Text/甲 1.xhtml": Buffer.from("9a03f1", "hex") }, "protected by DRM"],
    [
      { "OPS/book.opf": BOOK["OPS/book.opf"].replace("a.xhtml", "c.xhtml") },
      "the book is incomplete: it has no OPS/c.xhtml",
    ],
    [{ "OPS/book.opf": BOOK["OPS/book.opf"].replace('idref="a"', 'idref="z"') }, 'has "z" in its spine'],
    [{ "OPS/book.opf": "<package/>" }, "no chapter of text"],
    [{ "META-INF/container.xml": "" }, "names no package file"],
  ])("is refused with the cause, case %#", (changes, message) => expectFailure(args(book(changes)), message));

  /** The book, with another size for its first chapter in the archive's directory. */
  function withStatedSize(size) {
    const bytes = Buffer.from(zip(BOOK));
    bytes.writeUInt32LE(size, bytes.lastIndexOf("Text/甲") - 22);
    return file("book.epub", bytes);
  }

  it("is not unpacked beyond the limit, or beyond the size that it states", async () => {
    await expectFailure(args(withStatedSize(2 ** 30)), "unpacks to 1,025 MB, and the limit is 64 MB");
    await expectFailure(args(withStatedSize(10)), "the archive is damaged");
  });

  it("is refused if it is cut short or altered", async () => {
    const bytes = readFileSync(book({}, { level: 0 }));
    await expectFailure(
      args(file("short.epub", bytes.subarray(0, 400))),
      "short.epub: the archive is damaged or incomplete",
    );
    bytes.write("坏", bytes.indexOf("开头"));
    await expectFailure(args(file("altered.epub", bytes)), "has a wrong checksum");
  });
});

describe("text that is not spoken", () => {
  const CUT_OFF = "好。\n```js\nlet a;";
  const WARNING = "lines 2 to 3: 6 characters are not spoken, because a code block is never closed\n";

  it.each([[], ["--stream"], ["-f", "json", "--max-length", "20"]])(
    "gets one warning with the flags %j",
    async (...flags) => {
      const path = file("cut.md", CUT_OFF);
      expect((await yunlu(args(path, ...flags))).stderr).toBe(`yunlu: warning: ${path}: ${WARNING}`);
    },
  );

  it("is named by its row in a table", async () => {
    const path = file("rows.jsonl", `{"text":"好"}\n${JSON.stringify({ text: CUT_OFF })}\n`);
    expect((await yunlu(args(path, "--content", "markdown"))).stderr).toBe(
      `yunlu: warning: ${path}:2: in its text, ${WARNING}`,
    );
  });
});

it("leaves out stage directions on request, and keeps them in marked text", async () => {
  const run = (...flags) =>
    succeed(args("--skip-stage-directions", ...flags), { stdin: "（叹气）好吧。\n【沉默】\n再见\n" });
  expect(await run("-f", "speech")).toBe("好吧。\n\n再见\n");
  expect(await run()).toMatch(/^（叹气）好(?:#1)?吧#4。\n【沉默】\n再见#4\n$/);
  expect(await run("--stream", "-e", "edge-tts")).toBe("好吧。\n再见\n");
});
