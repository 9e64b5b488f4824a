import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { readFile } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { type Browser, chromium } from "playwright-core";
import { afterAll, beforeAll, describe, expect, it } from "vitest";
import { accessibilityFaults, launchOptions, PHONE, sidewaysOverflow } from "../../playground/test/chromium.ts";
import { renderReport } from "../src/report/index.ts";
import { sampleErrors, sampleResults } from "./report-fixture.ts";

const LOOKS_LIKE_HTML = `"'></title></svg><img src=x onerror=alert(1)><script>alert(2)</script>&lt;`;

describe.skipIf(!launchOptions)("the report in Chromium", () => {
  let browser: Browser;
  let folder: string;
  beforeAll(async () => {
    folder = mkdtempSync(join(tmpdir(), "yunlu-report-"));
    browser = await chromium.launch(launchOptions);
  });
  afterAll(async () => {
    await browser?.close();
    rmSync(folder, { recursive: true });
  });

  async function open(text?: string, options = {}) {
    const files = renderReport(sampleResults(text, true), sampleErrors(text));
    const path = join(folder, "index.html");
    writeFileSync(path, files["index.html"]);
    const page = await browser.newPage(options);
    const requests: string[] = [];
    const faults: string[] = [];
    page.on("request", (request) => requests.push(request.url()));
    page.on("console", (message) => faults.push(message.text()));
    page.on("pageerror", (error) => faults.push(error.message));
    await page.goto(pathToFileURL(path).href);
    return { page, files, requests, faults };
  }

  it("needs no other file, and downloads a table", async () => {
    const { page, files, requests, faults } = await open();
    expect(requests).toEqual([page.url()]);
    const [download] = await Promise.all([page.waitForEvent("download"), page.click("[download='leaderboard.csv']")]);
    expect(await readFile(await download.path(), "utf8")).toBe(files["tables/leaderboard.csv"]);
    expect(faults).toEqual([]);
  });

  it("shows the errors of the chosen model, and of all without scripts", async () => {
    const { page } = await open();
    const shown = (page) => page.locator(".model-errors:visible .unseen").allTextContents();
    expect(await shown(page)).toEqual([expect.stringContaining("窗外#1")]);
    await page.getByLabel("Model", { exact: true }).selectOption("baseline");
    expect(await shown(page)).toEqual([expect.stringContaining("小猫#1")]);
    expect(await shown((await open(undefined, { javaScriptEnabled: false })).page)).toHaveLength(2);
  });

  it("shows text that looks like HTML as text, at phone width", async () => {
    const { page, faults } = await open(LOOKS_LIKE_HTML, { viewport: PHONE });
    expect(await page.title()).toBe(`yunlu results on ${LOOKS_LIKE_HTML}`);
    expect([await page.locator("img").count(), await page.locator("script").count()]).toEqual([0, 1]);
    for (const place of ["h1", "#table-published tbody", ".legend", "#paper-2005 svg[role=img]", ".aligned", "dl"]) {
      expect(await page.locator(place).first().textContent()).toContain("<img");
    }
    expect(await sidewaysOverflow(page)).toBe(0);
    expect(faults).toEqual([]);
  });

  it.each([
    { colorScheme: "light", viewport: PHONE },
    { colorScheme: "dark", viewport: { width: 1280, height: 800 } },
  ])("is accessible in $colorScheme colours at $viewport.width px", async (options) => {
    const { page } = await open(undefined, options);
    await page.locator("details").evaluateAll((all) => all.forEach((details) => (details.open = true)));
    expect(await accessibilityFaults(page)).toEqual([]);
    expect(await sidewaysOverflow(page)).toBe(0);
  });
});
