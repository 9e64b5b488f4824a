import { formatMarked } from "@yunlu/core";
import { readCorpus } from "@yunlu/corpus";
import { engineRequests, ENGINES, formatBreaks, loadPredictor } from "@yunlu/predictor";
import { afterAll, afterEach, beforeAll, describe, expect, it } from "vitest";
import { SAMPLES } from "../src/work/samples.ts";
import { launchOptions } from "./chromium.ts";
import { choose, enter, output, settled, startSite } from "./site.ts";
import { inNode, SENTENCE, TEXT } from "./texts.ts";

describe.skipIf(!launchOptions)("the playground's choices in Chromium", () => {
  let site: Awaited<ReturnType<typeof startSite>>;
  let shipped;
  beforeAll(async () => {
    [site, shipped] = await Promise.all([startSite(), loadPredictor()]);
  });
  afterEach(() => site.closePages());
  afterAll(() => site?.close());

  it("fetches under 5 MB before its first result, and the pinyin weights only when asked", async () => {
    const { page, requests } = await site.visit();
    expect(await output(page)).toContain("#4");
    expect(requests.filter((request) => /jieba|pinyin.*\.model/.test(request))).toEqual([]);
    expect(site.bytesOf(requests)).toBeLessThan(5_000_000);
    await page.check("#pinyin");
    await settled(page);
    expect(requests.filter((request) => /pinyin.*\.model/.test(request))).toHaveLength(1);
  });

  it("reads every input as Node does, and swaps a sample but never the user's text", async () => {
    const { page, faults } = await site.visit();
    for (const [input, { text }] of Object.entries(SAMPLES).slice(1)) {
      await choose(page, "#input", input);
      await shipped.prepare({ input });
      expect(await output(page), input).toBe(formatBreaks(shipped.mark(text, { input })));
    }
    await enter(page, SENTENCE);
    await choose(page, "#input", "html");
    expect(await page.inputValue("#text")).toBe(SENTENCE);
    expect(faults).toEqual([]);
  });

  it("writes every engine's requests, with numbers spelled out", async () => {
    const { page } = await site.visit();
    await page.check("#spell-out");
    await choose(page, "#input", "markdown");
    const options = { input: "markdown", spellOut: true } as const;
    for (const engine of ENGINES) {
      await shipped.prepare({ ...options, engine });
      await choose(page, "#engine", engine);
      expect(await output(page), engine).toBe(
        engineRequests(shipped.mark(SAMPLES.markdown.text, { ...options, engine })).join("\n"),
      );
    }
    expect(await output(page)).toMatch(/零下/);
    await choose(page, "#engine", "minimax");
    await enter(page, "去银行(háng)。");
    expect(await output(page)).toBe("去银(hang2)。");
  });

  it("puts a correction back into the document, and keeps it through an edit and a spelling out", async () => {
    const { page } = await site.visit();
    await choose(page, "#input", "markdown");
    await enter(page, "# 标题\n\n**小猫**睡了12个小时。");
    await page.locator('[data-line="1"] button.gap[data-offset="1"]').press("3");
    expect(await output(page)).toContain("\n\n**小#3猫");
    await enter(page, "# 标题\n\n那只**小猫**睡了12个小时。");
    await page.check("#spell-out");
    await choose(page, "#engine", "edge-tts");
    expect(await output(page)).toMatch(/那只小，猫.*十二/);
  });

  it("shows pinyin over the characters, and keeps a corrected reading in the output and the corpus", async () => {
    const { page, faults } = await site.visit();
    await choose(page, "#format", "pinyin");
    await enter(page, TEXT);
    await shipped.prepare({ pinyin: true });
    expect(await output(page)).toBe(inNode(shipped, "pinyin", { pinyin: true }));
    await enter(page, "他买了3本书。");
    expect(await page.locator("ruby").allTextContents()).toEqual(["他tā", "买mǎi", "了le", "三sān", "本běn", "书shū"]);

    await page.locator("button.syllable").first().focus();
    for (const key of ["ArrowRight", "ArrowRight", "Enter"]) await page.keyboard.press(key);
    await page.keyboard.type("liao9\n");
    expect(await page.textContent("#reading-fault")).toContain("not a pinyin syllable");
    await page.fill("#reading", "liǎo");
    await page.keyboard.press("Enter");
    expect(await page.locator(".syllable.corrected:focus").textContent()).toBe("liǎo");
    await page.keyboard.press("Backspace");
    expect(await output(page)).toContain("le5");
    await page.click("#undo");
    await enter(page, "今天他买了3本书。");
    await page.reload();
    await settled(page);
    expect(await output(page)).toContain("liao3");

    const [download] = await Promise.all([page.waitForEvent("download"), page.click("#download")]);
    expect(readCorpus(await download.path())).toMatchObject([
      { text: "今天他买了三本书。", pinyin: "jin1 tian1 ta1 mai3 liao3 san1 ben3 shu1" },
    ]);
    await page.uncheck("#pinyin");
    await settled(page);
    expect(await output(page)).toBe(formatMarked(shipped.mark("今天他买了3本书。")));
    expect(faults).toEqual([]);
  });

  it("says so when the pinyin weights cannot be fetched, and tries again", async () => {
    const { page } = await site.visit();
    await page.context().route("**/pinyin-*.model", (route) => route.fulfill({ status: 503 }), { times: 1 });
    await page.check("#pinyin");
    await settled(page);
    expect(await page.textContent("#text-fault")).toContain("503");
    await enter(page, SENTENCE);
    expect([await page.textContent("#text-fault"), await page.locator("ruby").count()]).toEqual(["", 9]);
  });

  it("uses the open model with its terms, and then fetches no restricted weights", async () => {
    const { page, requests, faults } = await site.visit();
    expect(await page.textContent("#model-terms")).toContain("not for commercial use");
    await choose(page, "#model", "open");
    requests.length = 0;
    await page.reload();
    await choose(page, "#format", "pinyin");
    await enter(page, TEXT);
    expect(await output(page)).toBe(inNode(await loadPredictor({ model: "open", pinyin: true }), "pinyin"));
    expect(await page.textContent("#model-terms")).toContain("CC BY-SA 4.0");
    const weights = requests.flatMap((request) => /([^/]+)-[\w-]{8}\.model$/.exec(request)?.[1] ?? []);
    expect(weights).toEqual(["open", "open-pinyin"]);
    expect(faults).toEqual([]);
  });
});
