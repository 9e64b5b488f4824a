import { createReadStream } from "node:fs";
import { once } from "node:events";
import { createServer } from "node:http";
import { createRequire } from "node:module";
import { join } from "node:path";
import { afterAll, afterEach, beforeAll, describe, expect, it } from "vitest";
import { launchOptions } from "./chromium.ts";
import { enter, startSite } from "./site.ts";

/** A folder with the model's repository, of which the 92 MB model file is enough. The run is too slow for every test run. */
const WEIGHTS = process.env.YUNLU_KOKORO_WEIGHTS;
const HUB = "https://huggingface.co/**";

describe.skipIf(!launchOptions)("Kokoro in the playground", () => {
  let site: Awaited<ReturnType<typeof startSite>>;
  beforeAll(async () => {
    site = await startSite();
  });
  afterEach(() => site.closePages());
  afterAll(() => site?.close());

  it("says the size first, fetches nothing before the click, and says when the hub cannot be reached", async () => {
    const { page, requests } = await site.visit({}, (page) => page.context().route(HUB, (route) => route.abort()));
    expect(await page.textContent("#kokoro-note")).toContain("120 MB");
    expect(requests.filter((request) => /kokoro|\.wasm|huggingface/.test(request))).toEqual([]);
    await page.click("#kokoro");
    await page.getByText("cannot load Kokoro from huggingface.co").waitFor();
    expect(await page.isChecked("#pinyin")).toBe(true);
    expect(await page.textContent("#kokoro")).toBe("Speak with Kokoro");
  });

  it.skipIf(!WEIGHTS)("speaks with the real weights in YUNLU_KOKORO_WEIGHTS", { timeout: 1_200_000 }, async () => {
    const voices = join(createRequire(import.meta.url).resolve("kokoro-js"), "../..");
    // A browser's route cannot be answered with a body of this size, so it is redirected.
    const hub = createServer(({ url }, response) => {
      response.setHeader("access-control-allow-origin", "*");
      createReadStream(join(url.startsWith("/voices/") ? voices : WEIGHTS, url)).pipe(response);
    }).listen(0, "127.0.0.1");
    await once(hub, "listening");
    const { page, requests } = await site.visit({ permissions: ["local-network-access"] }, async (page) => {
      await page.context().route(HUB, (route) => {
        const location = `http://127.0.0.1:${hub.address().port}${route.request().url().split("/main")[1]}`;
        return route.fulfill({ status: 302, headers: { location, "access-control-allow-origin": "*" } });
      });
      await page.addInitScript(() => {
        const { start } = AudioBufferSourceNode.prototype;
        globalThis.played = [];
        AudioBufferSourceNode.prototype.start = function (time) {
          const peak = this.buffer.getChannelData(0).reduce((most, sample) => Math.max(most, sample));
          played.push({ seconds: this.buffer.duration, peak });
          start.call(this, time);
        };
      });
    });
    await enter(page, "我用Python写代码。");
    await page.click("#kokoro");
    await page.getByRole("button", { name: "Speak with Kokoro" }).waitFor({ timeout: 1_100_000 });
    hub.close();
    expect(await page.textContent("#speech-fault")).toBe("");
    const played = await page.evaluate("played");
    expect(played).toHaveLength(1);
    expect(played[0].seconds).toBeGreaterThan(1.5);
    expect(played[0].seconds).toBeLessThan(3.5);
    expect(played[0].peak).toBeGreaterThan(0.1);
    expect(
      requests.filter((request) => !/^GET (?:blob:)?https?:\/\/(?:127\.0\.0\.1|huggingface\.co)/.test(request)),
    ).toEqual([]);
  });
});
