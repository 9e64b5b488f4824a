// EPUB 2 and 3: META-INF/container.xml names the package file, whose manifest lists the book's files and whose spine
// puts them in reading order.
import { posix } from "node:path";
import { Parser } from "htmlparser2";
import { loadFiles } from "../../io.ts";
import type { Archive } from "./archive.ts";

const CONTAINER = "META-INF/container.xml";
const ENCRYPTION = "META-INF/encryption.xml";
const MEGABYTE = 2 ** 20;
/** Of all the chapters together, once unpacked: about 20 million Chinese characters. Pictures are never unpacked. */
const LARGEST_TEXT = 64 * MEGABYTE;
const LARGEST_INDEX = 16 * MEGABYTE;
const DRM = "the book is protected by DRM, so its text is encrypted; yunlu can read only a copy without DRM";

type Attributes = Record<string, string | undefined>;

export const isEpub = (archive: Archive): boolean => archive.has(CONTAINER);

function checkUnlocked(archive: Archive, path: string): void {
  if (archive.isLocked(path))
    throw archive.fault("the book is encrypted with a password or by DRM; yunlu can read only a plain copy");
}

/** The attributes of the elements in one of the book's XML files, by name without a namespace prefix. */
async function elementsOf(archive: Archive, path: string): Promise<(name: string) => Attributes[]> {
  if (!archive.has(path)) throw archive.fault(`the book is incomplete: it has no ${path}`);
  checkUnlocked(archive, path);
  if (archive.sizeOf(path) > LARGEST_INDEX)
    throw archive.fault(`${path} unpacks to more than ${LARGEST_INDEX / MEGABYTE} MB`);
  const bytes = await archive.read(path);
  const elements: [string, Attributes][] = [];
  const onopentag = (name: string, attributes: Attributes): void =>
    void elements.push([name.replace(/.*:/, ""), attributes]);
  const text = bytes[0]! >= 0xfe ? (await loadFiles()).decodeText(bytes) : new TextDecoder().decode(bytes);
  new Parser({ onopentag }, { xmlMode: true }).end(text);
  return (wanted) => elements.filter(([name]) => name === wanted).map(([, attributes]) => attributes);
}

/** The name in the archive of what a link points to. Links are URLs, but some books do not escape them. */
function resolve(archive: Archive, folder: string, link: string): string {
  const written = posix.join(link.startsWith("/") ? "" : folder, link.replace(/^\/|#.*/g, ""));
  try {
    return archive.has(written) ? written : decodeURIComponent(written);
  } catch {
    return written;
  }
}

const isChapter = (item: Attributes): boolean =>
  /html/.test(item["media-type"] ?? "") || /\.x?html?$/i.test(item["href"] ?? "");

/** The paths of the chapters, in reading order. */
async function spineOf(archive: Archive, warn: (message: string) => void): Promise<string[]> {
  const packagePath = (await elementsOf(archive, CONTAINER))("rootfile")[0]?.["full-path"];
  if (!packagePath) throw archive.fault(`${CONTAINER} names no package file`);
  const elements = await elementsOf(archive, resolve(archive, "", packagePath));
  const manifest = new Map(elements("item").map((item) => [item["id"], item]));
  const [paths, menus, extras, pictures]: [string[], string[], string[], string[]] = [[], [], [], []];
  const guided = elements("reference").find(({ type }) => type === "toc")?.["href"];
  for (const { idref, linear } of elements("itemref")) {
    const listed = manifest.get(idref);
    if (!listed?.["href"]) throw archive.fault(`${packagePath} has "${idref}" in its spine, but not in its manifest`);
    const item = isChapter(listed) ? listed : (manifest.get(listed["fallback"] ?? "") ?? listed);
    const path = resolve(archive, posix.dirname(packagePath), item["href"] ?? "");
    // The table of contents is a menu. EPUB 2 names it in the guide, which may also point into a chapter.
    if (
      /\bnav\b/.test(item["properties"] ?? "") ||
      (item["href"] === guided && /toc|nav|contents|mulu/i.test(guided!))
    ) {
      if (linear !== "no") menus.push(path);
      continue;
    }
    (linear === "no" ? extras : isChapter(item) ? paths : pictures).push(path);
  }
  const report = (files: string[], why: string): void => {
    const names = files.slice(0, 3).join(", ") + (files.length > 3 ? ", …" : "");
    if (files.length > 0)
      warn(
        `${files.length} of the book's files ${files.length === 1 ? "is" : "are"} not spoken, because ${why}: ${names}`,
      );
  };
  report(menus, "the table of contents is only for navigation");
  report(extras, "the book puts them outside its reading order");
  report(pictures, "they are not XHTML");
  return paths;
}

/** Finds all that can be wrong with a book's chapters before the first is read. */
async function checkChapters(archive: Archive, paths: readonly string[]): Promise<void> {
  if (paths.length === 0) throw archive.fault("the book has no chapter of text");
  // Fonts are often listed here too, and that is no DRM.
  const ciphers = archive.has(ENCRYPTION) ? (await elementsOf(archive, ENCRYPTION))("CipherReference") : [];
  const encrypted = new Set(ciphers.map((cipher) => resolve(archive, "", cipher["URI"] ?? "")));
  for (const path of paths) {
    if (encrypted.has(path)) throw archive.fault(DRM);
    if (!archive.has(path)) throw archive.fault(`the book is incomplete: it has no ${path}`);
    checkUnlocked(archive, path);
  }
  const size = paths.reduce((sum, path) => sum + archive.sizeOf(path), 0);
  if (size > LARGEST_TEXT)
    throw archive.fault(
      `the book's text unpacks to ${Math.ceil(size / MEGABYTE).toLocaleString("en")} MB, and the limit is ${LARGEST_TEXT / MEGABYTE} MB; split it into volumes`,
    );
}

/** Shops that have a scheme of their own leave a file of rights, and do not always list what they encrypt. */
const RIGHTS = ["META-INF/rights.xml", "META-INF/sinf.xml", "META-INF/license.lcpl", "rights.xml"];
const isMarkup = (bytes: Uint8Array): boolean =>
  /^[\s\0\xef\xbb\xbf\xfe\xff]*(?:<|$)/.test(Buffer.from(bytes.subarray(0, 256)).toString("latin1"));

/** The XHTML of each chapter, in reading order. */
export async function* readChapters(
  archive: Archive,
  warn: (message: string) => void,
): AsyncGenerator<{ path: string; bytes: Uint8Array }> {
  const paths = await spineOf(archive, warn);
  await checkChapters(archive, paths);
  for (const path of paths) {
    const bytes = await archive.read(path);
    if (!isMarkup(bytes) && RIGHTS.some((name) => archive.has(name))) throw archive.fault(DRM);
    yield { path, bytes };
  }
}
