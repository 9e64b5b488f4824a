import { createHash } from "node:crypto";
import { once } from "node:events";
import { existsSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { createServer } from "node:http";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterAll, afterEach, describe, expect, it, vi } from "vitest";
import { download } from "../src/node/download.ts";
import { loadModel } from "../src/node/runtime.ts";
import { weightsIn } from "../src/node/weights.ts";

const folder = mkdtempSync(join(tmpdir(), "yunlu-kokoro-"));
const BYTES = Buffer.from("0123456789".repeat(1000));
const FILE = { size: BYTES.length, sha256: createHash("sha256").update(BYTES).digest("hex") };

let answer;
const server = createServer((request, response) => answer(request, response)).listen(0, "127.0.0.1");
await once(server, "listening");
const url = `http://127.0.0.1:${server.address().port}`;

afterEach(() => vi.unstubAllEnvs());
afterAll(() => {
  server.close();
  rmSync(folder, { recursive: true });
});

describe("a download", () => {
  it.each([
    ["continues", (from, response) => response.writeHead(206).end(BYTES.subarray(from))],
    ["starts again, if the server takes no ranges,", (_, response) => response.end(BYTES)],
  ])("%s after an interruption", async (name, rest) => {
    const target = join(folder, name, "model");
    let cut;
    answer = (_, response) =>
      (cut = response.writeHead(200, { "content-length": BYTES.length })).write(BYTES.subarray(0, 4000));
    await expect(download(url, FILE, target, () => cut.destroy())).rejects.toThrow("terminated");
    expect(existsSync(target)).toBe(false);
    const progress = vi.fn();
    answer = ({ headers }, response) => rest(Number(/\d+/.exec(headers.range)[0]), response);
    await download(url, FILE, target, progress);
    expect(readFileSync(target).equals(BYTES)).toBe(true);
    expect(progress).toHaveBeenLastCalledWith({ loaded: BYTES.length, total: BYTES.length });
  });

  it("can run twice at once", async () => {
    const target = join(folder, "twice");
    answer = (_, response) => response.end(BYTES);
    await Promise.all([download(url, FILE, target), download(url, FILE, target)]);
    expect(readFileSync(target).equals(BYTES)).toBe(true);
  });

  it.each([
    ["UND_ERR_SOCKET", (request) => request.socket.destroy()],
    ["the server answered 404", (_, response) => response.writeHead(404).end()],
    ["the file arrived with a wrong checksum", (_, response) => response.end("<html>Please log in</html>")],
  ])("that fails with %s says what to do", async (cause, fail) => {
    answer = fail;
    vi.stubEnv("HF_ENDPOINT", url).stubEnv("XDG_CACHE_HOME", folder);
    await expect(loadModel({})).rejects.toThrow(
      `from ${url} (${cause}); check the network and try again, set HF_ENDPOINT`,
    );
  });
});

describe("a folder of weights", () => {
  const own = join(folder, "own");

  it("must exist and be whole, and may hold either model file", async () => {
    expect(() => weightsIn(own)).toThrow("no such folder");
    mkdirSync(join(own, "onnx"), { recursive: true });
    for (const name of ["config.json", "tokenizer.json"]) writeFileSync(join(own, name), "{}");
    expect(() => weightsIn(own)).toThrow("lacks tokenizer_config.json, onnx/model.onnx");
    for (const name of ["tokenizer_config.json", "onnx/model_quantized.onnx"]) writeFileSync(join(own, name), "{}");
    expect(weightsIn(own)).toEqual({ folder: own, dtype: "q8" });
    await expect(loadModel({ weights: own })).rejects.toThrow(`${own}: cannot load Kokoro: `);
  });
});
