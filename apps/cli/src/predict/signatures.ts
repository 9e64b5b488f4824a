// What a file is, judged by its first bytes. They are matched as Latin-1 without zero bytes, so that one pattern serves
// UTF-8, UTF-16, GB18030 and Big5.
/* oxlint-disable no-control-regex */
import type { AnyInput } from "./inputs.ts";

/** A kind of file that is not read, with the next step. `FILE` stands for the file's name. */
export interface Refusal {
  kind: string;
  advice: string;
}

const convert = (kind: string, command: string, then = ""): Refusal => ({
  kind,
  advice: `convert it with \`${command}\`${then}`,
});
const office = (kind: string): Refusal =>
  convert(kind, "soffice --headless --convert-to 'txt:Text (encoded):UTF8' FILE");
const ebook = (kind: string): Refusal => convert(kind, "ebook-convert FILE book.epub");
const unpack = (kind: string): Refusal => ({ kind, advice: "unpack it, and pass the files in it" });

const BINARY: [RegExp, Refusal][] = [
  [/^%PDF-\d/, convert("a PDF file", "pdftotext FILE text.txt", ", and read that with --input prose")],
  [/^\xd0\xcf\x11\xe0/, office("an older Office file")],
  [/^[^]{60}BOOKMOBI/, ebook("a Kindle book")],
  [/^(?:\x1f\x8b\x08|Rar!\x1a|7z\xbc\xaf|\xfd7zXZ)/, unpack("a compressed file")],
  [/^(?:\x89PNG|\xff\xd8\xff|GIF8[79]a)/, { kind: "an image", advice: "get its text with an OCR program first" }],
];

/** ZIP archives are told apart by a file that each kind has. */
const ARCHIVES: [string, Refusal][] = [
  ["word/document.xml", convert("a Word document", "pandoc -f docx -t gfm --wrap=none FILE -o text.md")],
  ["xl/workbook.xml", { kind: "an Excel workbook", advice: "save it as CSV" }],
  ["ppt/presentation.xml", { kind: "a PowerPoint file", advice: "export its outline as text" }],
  ["content.xml", office("an OpenDocument file")],
];

const XML_START = String.raw`^(?:<\?xml[^>]*>\s*|<!--[^]*?-->\s*){0,4}`;
const CHAT_TEXT = `.choices[0].delta.content // .delta.text? // .candidates[0].content.parts[0].text // empty`;

const TEXTS: [RegExp, Refusal | AnyInput][] = [
  [/^\{\\rtf\d/, office("an RTF document")],
  [
    new RegExp(String.raw`${XML_START}<(?:tt:)?tt[\s>]`),
    convert("a TTML file", "tt convert -i FILE -o text.srt", " (from ttconv)"),
  ],
  [/^<SAMI>/i, convert("a SAMI subtitle file", "ffmpeg -i FILE text.srt")],
  [new RegExp(String.raw`${XML_START}<FictionBook\b`), ebook("a FictionBook file")],
  [
    /^(?:(?:event|id|retry)?:.*\s+){0,8}data: ?\{\s*"/,
    {
      kind: "a chat API's stream of events",
      advice: `extract its text with \`jq -Rj --unbuffered 'ltrimstr("data:") | fromjson? | ${CHAT_TEXT}'\`, and read that with --input markdown`,
    },
  ],
  [/^WEBVTT(?:\s|$)/, "vtt"],
  [/^(?:\d{1,9}\s+)?\[?\d+(?::\d\d){1,2}[,.]\d+ *--> *\d+:\d\d/, "srt"],
  [/^(?:\[Script Info\]|\[Events\]\s+Format:|Dialogue: ?[\w=]+,\d+:\d\d:\d\d)/i, "ass"],
  [
    /^(?:\[[a-z]+:.*\]\s*){0,12}(?:\[\d+:\d\d[.:]\d+\].*\s+)\[\d+:\d\d[.:]\d+\]|^(?:\[[a-z]+:.*\]\s*){1,12}\[\d+:\d\d/,
    "lrc",
  ],
  [new RegExp(String.raw`${XML_START}<(?:!doctype html|html)[\s>]`, "i"), "html"],
  [/^<\?xml[^>]*>\s*<speak[\s>]/, "ssml"],
];

const ZIP = "PK\x03\x04";
const latin1 = (head: Uint8Array): string => Buffer.from(head.subarray(0, 8192)).toString("latin1");

export const isZip = (head: Uint8Array): boolean => latin1(head).startsWith(ZIP);

/** Whether so few bytes may yet turn out to be the start of a ZIP archive or a PDF file. */
export const isUndecided = (head: Uint8Array): boolean =>
  [ZIP, "%PDF-1"].some((start) => head.length < start.length && start.startsWith(latin1(head)));

export function binaryKind(head: Uint8Array): Refusal | undefined {
  const start = latin1(head);
  return BINARY.find(([signature]) => signature.test(start))?.[1];
}

export const archiveKind = (has: (name: string) => boolean): Refusal =>
  ARCHIVES.find(([name]) => has(name))?.[1] ?? unpack("a ZIP archive and not an EPUB");

/** The input that a text is by its content, or why it cannot be read; undefined if its start does not tell. */
export function textKind(head: Uint8Array): Refusal | AnyInput | undefined {
  const start = latin1(head)
    .replace(/^(?:\xef\xbb\xbf|\xff\xfe|\xfe\xff|\x841\x953)/, "")
    .replaceAll("\0", "")
    .trimStart();
  return TEXTS.find(([signature]) => signature.test(start))?.[1];
}
