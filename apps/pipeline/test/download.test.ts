import { createHash } from "node:crypto";
import { once } from "node:events";
import { mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { createServer } from "node:http";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { zipSync } from "fflate";
import { afterEach, beforeEach, expect, test } from "vitest";
import { download, sourcesSchema } from "../src/prepare/download.ts";
import { readDataFile } from "../src/shared/data-file.ts";

const served = {
  "/a.txt": Buffer.from("你好#4"),
  "/b.zip": zipSync({ "notes.txt": Buffer.from("some longer notes"), "inner/b.txt": Buffer.from("好/a") }),
};
const fileFor = (from, to) => ({ from, to, sha256: createHash("sha256").update(served[`/${from}`]).digest("hex") });
let server, folder, events;

beforeEach(async () => {
  folder = mkdtempSync(join(tmpdir(), "yunlu-"));
  events = [];
  server = createServer((request, response) => {
    events.push(`GET ${request.url}`);
    if (request.url === "/cut.txt")
      response.writeHead(200, { "content-length": 99 }).write("x", () => response.destroy());
    else response.writeHead(served[request.url] ? 200 : 404).end(served[request.url]);
  }).listen(0, "127.0.0.1");
  await once(server, "listening");
});
afterEach(() => {
  server.close();
  rmSync(folder, { recursive: true });
});

const get = (...files) =>
  download([{ name: "Toy", credit: "made up", terms: "tests only", files }], {
    host: `http://127.0.0.1:${server.address().port}`,
    folder,
    say: (line) => events.push(line),
    progress() {},
  });

test("terms come first, archives are opened, and only missing or damaged files are fetched again", async () => {
  const files = [fileFor("a.txt", "x/a.txt"), fileFor("b.zip", "y/b.txt")];
  await get(...files);
  expect(events.slice(1, 3)).toEqual(["  Toy, made up: tests only", "GET /a.txt"]);
  expect(readFileSync(join(folder, "y/b.txt"), "utf8")).toBe("好/a");

  writeFileSync(join(folder, "x/a.txt"), "damaged");
  events.length = 0;
  await get(...files);
  expect(events.filter((event) => event.startsWith("GET"))).toEqual(["GET /a.txt"]);
  expect(readFileSync(join(folder, "x/a.txt"), "utf8")).toBe("你好#4");
});

test.each([
  ["a.txt", /a\.txt: the download has SHA-256/],
  ["none.txt", /none\.txt: cannot download: HTTP status 404/],
  ["cut.txt", /cut\.txt: cannot download/],
])("a bad download of %s is refused and leaves nothing", async (from, message) => {
  await expect(get({ from, to: "a.txt", sha256: "0".repeat(64) })).rejects.toThrow(message);
  expect(readdirSync(folder)).toEqual([]);
});

test("every source is pinned to a commit", () => {
  const files = readDataFile("data/sources.json", sourcesSchema).flatMap((source) => source.files);
  expect(files.map(({ from }) => from.split("/")[2].length)).toEqual([40, 40, 40, 40, 40]);
});
