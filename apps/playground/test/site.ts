import { mkdtempSync, rmSync, statSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { type BrowserContextOptions, chromium, type Page } from "playwright-core";
import { build, preview } from "vite";
import { launchOptions } from "./chromium.ts";

const root = fileURLToPath(new URL("..", import.meta.url));

/** Builds the page, and serves it on loopback under a path that the build knew nothing of. */
export async function startSite() {
  const outDir = mkdtempSync(join(tmpdir(), "yunlu-playground-"));
  const common = { root, logLevel: "error", build: { outDir } } as const;
  await build(common);
  const server = await preview({ ...common, base: "/some/folder/", preview: { port: 0 } });
  const browser = await chromium.launch(launchOptions);
  const url = server.resolvedUrls!.local[0]!;
  return {
    url,
    /** A first visit. `prepare` runs before the page loads. */
    async visit(options: BrowserContextOptions = {}, prepare?: (page: Page) => Promise<unknown>) {
      const context = await browser.newContext({ permissions: ["clipboard-read", "clipboard-write"], ...options });
      const page = await context.newPage();
      page.setDefaultTimeout(120_000);
      const requests: string[] = [];
      const faults: string[] = [];
      context.on("request", (request) => requests.push(`${request.method()} ${request.url()}`));
      page.on("console", (message) => message.type() === "error" && faults.push(message.text()));
      page.on("pageerror", (error) => faults.push(error.message));
      await prepare?.(page);
      await page.goto(url);
      await settled(page);
      return { page, requests, faults };
    },
    /** The size, uncompressed, of the files that some requests asked for. */
    bytesOf: (requests: string[]) =>
      requests
        .map((request) => statSync(join(outDir, request.slice(`GET ${url}`.length) || "index.html")).size)
        .reduce((total, size) => total + size, 0),
    closePages: () => Promise.all(browser.contexts().map((context) => context.close())),
    async close() {
      await browser.close();
      await server.close();
      rmSync(outDir, { recursive: true });
    },
  };
}

export const settled = (page: Page) => page.waitForSelector("#board[aria-busy=false]");

export async function enter(page: Page, text: string) {
  await page.fill("#text", text);
  await settled(page);
}

export async function choose(page: Page, menu: string, value: string) {
  await page.selectOption(menu, value);
  await settled(page);
}

/** Loads a model file beside the shipped model. */
export async function compare(page: Page, name: string, bytes: Uint8Array) {
  await page.setInputFiles("#model-file", { name, mimeType: "application/octet-stream", buffer: Buffer.from(bytes) });
  await page.locator(".names, #model-fault").getByText(name).waitFor({ state: "attached" });
  await settled(page);
}

/** Gives the page voices that record what they are asked to say; a headless browser has none. */
export function fakeVoices(page: Page, voices: { name: string; lang: string; localService: boolean }[]) {
  return page.addInitScript((voices) => {
    const spoken = [];
    class Utterance extends EventTarget {
      constructor(text) {
        super();
        Object.assign(this, { text });
      }
    }
    const synthesis = Object.assign(new EventTarget(), {
      getVoices: () => voices,
      cancel: () => spoken.push("cancel"),
      speak(utterance) {
        spoken.push(`${utterance.voice.name}: ${utterance.text}`);
        if (!globalThis.endless) setTimeout(() => utterance.dispatchEvent(new Event("end")));
      },
    });
    Object.defineProperty(globalThis, "speechSynthesis", { value: synthesis });
    Object.assign(globalThis, { SpeechSynthesisUtterance: Utterance, spoken });
  }, voices);
}

export const output = (page: Page) => page.inputValue("#output");
