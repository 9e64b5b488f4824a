import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";
import axe from "axe-core";
import type { LaunchOptions, Page } from "playwright-core";

const NAMES = ["chromium", "chromium-browser", "google-chrome", "google-chrome-stable", "chrome.exe"];

function findChromium(): string | undefined {
  if (process.env.YUNLU_CHROMIUM) return process.env.YUNLU_CHROMIUM;
  const folders = (process.env.PATH ?? "").split(delimiter).filter(Boolean);
  const found = NAMES.flatMap((name) => folders.map((folder) => join(folder, name))).find((path) => existsSync(path));
  if (found) return found;
  const reason = "no Chromium on PATH, and YUNLU_CHROMIUM names none";
  if (process.env.CI) throw new Error(`The browser tests cannot run: ${reason}.`);
  process.stderr.write(`Skipping the browser tests: ${reason}.\n`);
  return undefined;
}

const executablePath = findChromium();

/** How to start the machine's own Chromium; undefined where there is none. */
export const launchOptions: LaunchOptions | undefined = executablePath
  ? { executablePath, args: ["--disable-gpu", "--disable-quic", "--disable-background-networking", "--disable-sync"] }
  : undefined;

export const PHONE = { width: 360, height: 740 };

/** The page's faults by axe's rules, contrast among them. */
export async function accessibilityFaults(page: Page): Promise<string[]> {
  await page.evaluate(axe.source);
  const { violations } = await page.evaluate<axe.AxeResults>("axe.run({ preload: false })");
  return violations.map(({ id, nodes }) => `${id}: ${nodes.map(({ target }) => target.join(" ")).join(", ")}`);
}

/** How many pixels the page is wider than its window. */
export function sidewaysOverflow(page: Page): Promise<number> {
  return page.evaluate("document.documentElement.scrollWidth - document.documentElement.clientWidth");
}
