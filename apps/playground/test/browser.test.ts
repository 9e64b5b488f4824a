import { existsSync, readdirSync, readFileSync } from "node:fs";
import { formatMarked, parseMarked } from "@yunlu/core";
import { readCorpus } from "@yunlu/corpus";
import { needsPinyin } from "@yunlu/output";
import { FORMATS, loadPredictor, MODEL_NAMES, modelKind } from "@yunlu/predictor";
import { afterAll, afterEach, beforeAll, describe, expect, it } from "vitest";
import { accessibilityFaults, launchOptions, PHONE, sidewaysOverflow } from "./chromium.ts";
import { choose, compare, enter, fakeVoices, output, settled, startSite } from "./site.ts";
import { inNode, LINES, LOOKS_LIKE_HTML, SENTENCE, TEXT } from "./texts.ts";

/** The small model file that each family keeps for its own tests. */
function fixtureOf(name: string): Buffer {
  const packages = new URL("../../../packages/", import.meta.url);
  const paths = readdirSync(packages).map((folder) => new URL(`${folder}/test/fixtures/${name}-v1.model`, packages));
  const path = paths.find((candidate) => existsSync(candidate));
  if (!path) throw new Error(`no package has test/fixtures/${name}-v1.model`);
  return readFileSync(path);
}

const gap = (page, offset) => page.locator(`button.gap[data-offset="${offset}"]`).first();

/** Corrects every gap of SENTENCE from the keyboard, so that the result depends on no weights. */
async function typeLevels(page, levels = "02001201") {
  await enter(page, SENTENCE);
  await gap(page, 1).focus();
  for (const level of levels) {
    await page.keyboard.press(level);
    await page.keyboard.press("ArrowRight");
  }
  return "小猫#2在窗台#1上#2晒太#1阳#4。";
}

describe.skipIf(!launchOptions)("the playground in Chromium", () => {
  let site: Awaited<ReturnType<typeof startSite>>;
  let shipped;
  beforeAll(async () => {
    [site, shipped] = await Promise.all([startSite(), loadPredictor()]);
  });
  afterEach(() => site.closePages());
  afterAll(() => site?.close());

  it("gives Node's breaks in every format and at any setting of pauses, from a worker and with no request", async () => {
    const { page, requests, faults } = await site.visit();
    expect(page.workers()).toHaveLength(1);
    expect(requests.filter((request) => !request.startsWith(`GET ${site.url}`))).toEqual([]);
    const loaded = requests.length;
    await enter(page, TEXT);
    for (const format of FORMATS.filter((name) => !needsPinyin(name))) {
      await choose(page, "#format", format);
      await page.click("#copy");
      expect(await output(page)).toBe(inNode(shipped, format));
      await expect.poll(() => page.evaluate("navigator.clipboard.readText()")).toBe(inNode(shipped, format));
    }
    await page.selectOption("#format", "json");
    for (const pauses of [-1, 1]) {
      await page.fill("#pauses", String(pauses));
      await settled(page);
      expect(await output(page)).toBe(inNode(shipped, "json", { pauses }));
    }
    expect(requests).toHaveLength(loaded);
    expect(faults).toEqual([]);
  });

  it("nests words in phrases, with the confidence of each break", async () => {
    const { page } = await site.visit();
    await enter(page, LINES[0]);
    const { breaks, sentences } = shipped.predict(LINES[0]);
    const drawn = await page.$$eval(".intonation > .phrase", (phrases) =>
      phrases.map((phrase) =>
        [...phrase.children].map((word) =>
          [...word.querySelectorAll(".text")].map((piece) => piece.textContent).join(""),
        ),
      ),
    );
    expect(drawn).toEqual(
      sentences.flatMap(({ phrases }) => phrases.map(({ words }) => words.map(({ text }) => text))),
    );
    expect(await page.locator(".gap:not(.level-0)").allTextContents()).toEqual(
      breaks.map(({ level, probability }) => `#${level} ${Math.round(100 * probability)}%`),
    );
  });

  it("loads every kind of model, and gives Node's breaks with it", async () => {
    const { page, faults } = await site.visit();
    await enter(page, TEXT);
    for (const name of MODEL_NAMES) {
      const model = fixtureOf(name);
      await compare(page, `${name}.model`, model);
      expect(await page.textContent("#model-fault"), name).toBe("");
      await page.click("#swap");
      await settled(page);
      expect(await output(page), name).toBe(inNode(await loadPredictor({ model })));
    }
    await page.click("#remove");
    await settled(page);
    expect(await output(page)).toBe(inNode(shipped));
    expect(faults).toEqual([]);
  });

  it("compares side by side, refuses a bad file, and keeps the good one through a reload", async () => {
    const { page } = await site.visit();
    const model = fixtureOf("hmm");
    await compare(page, "mine.model", model);
    await typeLevels(page, "33333333");
    const [left, right] = await Promise.all([0, 1].map((index) => page.locator(".pane").nth(index).boundingBox()));
    expect([left.y, left.x + left.width <= right.x]).toEqual([right.y, true]);
    expect(await page.locator(".pane:last-child .differs").count()).toBe(8);
    expect(await page.textContent("#status")).toContain("8 differences");

    await compare(page, "cut.model", model.subarray(0, 100));
    expect(await page.textContent("#model-fault")).toMatch(/^cut\.model: the model file is truncated/);
    await compare(page, "notes.txt", Buffer.from("just some notes"));
    expect(await page.textContent("#model-fault")).toBe("notes.txt: not a yunlu model file");
    await page.reload();
    await settled(page);
    expect(await page.locator(".names h3").allTextContents()).toEqual(["Shipped model neural", "mine.model hmm"]);
  });

  it("takes corrections by keyboard, click and button, and undoes them", async () => {
    const { page } = await site.visit();
    const typed = await typeLevels(page);
    expect(await output(page)).toBe(typed);
    await gap(page, 3).click();
    await gap(page, 3).click();
    expect(await output(page)).toBe(typed.replace("在", "在#2"));
    await page.click("#levels [value='3']");
    expect(await output(page)).toBe(typed.replace("在", "在#3"));
    await page.click("#undo");
    await page.keyboard.press("Control+z");
    expect(await output(page)).toBe(typed.replace("在", "在#1"));
    await page.click("#clear");
    expect(await output(page)).toBe(formatMarked(shipped.mark(SENTENCE)));
    await page.click("#undo");
    await gap(page, 3).press("Backspace");
    expect(await page.locator(".corrected").count()).toBe(7);
  });

  it("is one stop for Tab, and moves between lines by arrows", async () => {
    const { page } = await site.visit();
    await enter(page, `${SENTENCE}\n${LINES[0]}`);
    const press = async (key) => {
      await page.keyboard.press(key);
      return page.evaluate(
        "[document.activeElement.closest('.row')?.dataset.line, document.activeElement.dataset.offset].join()",
      );
    };
    await page.focus("#compare");
    const places = [];
    for (const key of ["Tab", "ArrowDown", "ArrowUp", "End", "ArrowRight", "ArrowLeft", "Home", "Tab", "Shift+Tab"]) {
      places.push(await press(key));
    }
    expect(places).toEqual(["0,1", "1,1", "0,1", "0,8", "1,1", "0,8", "0,1", ",", "0,1"]);
  });

  it("keeps work through an edit, a reload and a second tab, and downloads a corpus that trains", async () => {
    const { page } = await site.visit();
    const typed = await typeLevels(page);
    await enter(page, `${SENTENCE}\n${TEXT}`);
    await page.fill("#pauses", "0.5");
    await page.reload();
    await settled(page);
    expect(await output(page)).toBe(`${typed}\n${inNode(shipped, "baker", { pauses: 0.5 })}`);

    const [download] = await Promise.all([page.waitForEvent("download"), page.click("#download")]);
    const train = readCorpus(await download.path());
    expect(train).toHaveLength(5);
    expect(train[0]).toEqual({ id: "000001", ...parseMarked(typed) });
    expect((await (await modelKind("probability")).train({ train })).card.trainedOn[0].size).toBe(5);

    const second = await page.context().newPage();
    await second.goto(site.url);
    await settled(second);
    await enter(second, SENTENCE);
    await expect.poll(() => output(page), { timeout: 60_000 }).toBe(typed);
  });

  it("starts from damaged storage, and says when it cannot save", async () => {
    const { page, faults } = await site.visit({}, (page) =>
      page.addInitScript(() => {
        localStorage.setItem("yunlu-playground", '{"text":');
        Storage.prototype.setItem = () => {
          throw new DOMException("full", "QuotaExceededError");
        };
      }),
    );
    expect(await typeLevels(page)).toBe(await output(page));
    expect(await page.textContent("#storage-fault")).toContain("will not save");
    expect(faults).toEqual([]);
  });

  it("says so when the shipped model cannot be fetched", async () => {
    const { page } = await site.visit({}, (page) =>
      page.context().route("**/*.model", (route) => route.fulfill({ status: 404 })),
    );
    expect(await page.textContent("#model-fault")).toMatch(/^The shipped model did not load: .*404/);
  });

  it("pages through a long text, and copies all of it", async () => {
    const { page } = await site.visit();
    const text = LINES[0].repeat(600);
    await page.fill("#text", text);
    await page.click("#copy");
    await page.getByText("Copied.").waitFor({ state: "attached" });
    expect(await page.evaluate("navigator.clipboard.readText()")).toBe(formatMarked(shipped.mark(text)));
    const shown = async () => (await page.locator("#board .text").allTextContents()).join("");
    const first = await shown();
    await page.click("#next");
    const both = first + (await shown());
    expect(both).toBe(text.slice(0, both.length));
    expect([first.length < both.length, both.length < text.length / 2]).toEqual([true, true]);
  });

  it("speaks phrase by phrase in a local Mandarin voice, and stops when told", async () => {
    const voices = [
      { name: "Cloud", lang: "zh-CN", localService: false },
      { name: "Cantonese", lang: "zh-HK", localService: true },
      { name: "Local", lang: "zh-CN", localService: true },
    ];
    const { page } = await site.visit({}, (page) => fakeVoices(page, voices));
    await typeLevels(page);
    await page.click("#listen");
    await page.getByRole("button", { name: "Listen", exact: true }).waitFor();
    const spoken = async () => (await page.evaluate("spoken.splice(0)")).join(" | ");
    expect(await spoken()).toBe("Local: 小猫 | Local: 在窗台上 | Local: 晒太阳。 | cancel");
    await page.evaluate("endless = true");
    await page.click(".play");
    await page.click(".play[aria-pressed=true]");
    expect(await spoken()).toBe("Local: 小猫 | cancel");
  });

  it("uses an online voice only when the user chooses it", async () => {
    const { page } = await site.visit({}, (page) =>
      fakeVoices(page, [{ name: "Cloud", lang: "zh-CN", localService: false }]),
    );
    expect(await page.isDisabled("#listen")).toBe(true);
    await page.selectOption("#voice", { label: "Cloud (online: receives your text)" });
    expect(await page.isDisabled("#listen")).toBe(false);
  });

  it.each([
    { colorScheme: "light", viewport: PHONE, hasTouch: true },
    { colorScheme: "dark", viewport: { width: 1280, height: 800 } },
  ])("shows HTML as text, and is accessible in $colorScheme colours at $viewport.width px", async (options) => {
    const { page, faults } = await site.visit(options);
    await enter(page, `${TEXT}\n${"long".repeat(40)}`);
    await compare(page, "<img src=x>.model", fixtureOf("hmm"));
    await gap(page, 1).click();
    expect((await page.locator('[data-line="5"] .pane:first-child .text').allTextContents()).join("")).toBe(
      LOOKS_LIKE_HTML,
    );
    expect(await page.locator("img, body script").count()).toBe(0);
    expect(await sidewaysOverflow(page)).toBe(0);
    expect(faults).toEqual([]);
    expect(await accessibilityFaults(page)).toEqual([]);

    await page.check("#pinyin");
    await settled(page);
    expect(await page.locator("img, body script").count()).toBe(0);
    expect(await sidewaysOverflow(page)).toBe(0);
    expect(await accessibilityFaults(page)).toEqual([]);
    await page.locator("button.syllable").first().click();
    await page.fill("#reading", "<img src=x>");
    await page.keyboard.press("Enter");
    expect(await page.textContent("#reading-fault")).toContain("<img");
    expect(await page.locator("img").count()).toBe(0);
    expect(await accessibilityFaults(page)).toEqual([]);
  });
});
