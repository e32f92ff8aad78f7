import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";
import axe from "axe-core";
import { chromium, type Page } from "playwright-core";
import { expect } from "vitest";
import { atEnd } from "../support/database.ts";

function findBrowser() {
  const folders = process.env.PATH?.split(delimiter) ?? [];
  const candidates = ["chromium", "chromium-browser", "google-chrome"].flatMap((name) =>
    folders.map((folder) => join(folder, name)),
  );
  const found = process.env.BACKLOT_TEST_BROWSER ?? candidates.find(existsSync);
  if (!found)
    throw new Error("No Chromium is on PATH. Install it, or set BACKLOT_TEST_BROWSER to its program.");
  return found;
}

const browser = await chromium.launch({
  executablePath: findBrowser(),
  args: ["--disable-gpu", "--disable-quic"],
});
atEnd(() => browser.close());

const WIDE = { width: 1360, height: 1000 };
export const NARROW = { width: 375, height: 800 };

/** Console errors, uncaught exceptions and requests to other hosts, from every page. */
export const complaints: string[] = [];

/** A browser with its own cookies, as a second person would have. */
export async function newBrowser(baseURL: string) {
  const page = await browser.newPage({ baseURL, viewport: WIDE, locale: "en-GB" });
  page.setDefaultTimeout(45_000);
  page.on("console", (message) => message.type() === "error" && complaints.push(message.text()));
  page.on("pageerror", (error) => complaints.push(error.message));
  page.on(
    "request",
    (request) =>
      /^http/.test(request.url()) && !request.url().startsWith(baseURL) && complaints.push(request.url()),
  );
  return page;
}

export const press = (page: Page, name: string | RegExp) =>
  page.getByRole("button", { name, exact: true }).click();
export const follow = (page: Page, name: string) => page.getByRole("link", { name, exact: true }).click();
export const see = (page: Page, text: string | RegExp) => page.getByText(text).first().waitFor();

export async function fill(page: Page, values: Record<string, string>) {
  for (const [label, value] of Object.entries(values))
    await page.getByLabel(label, { exact: true }).fill(value);
}

/** Checks the view with axe in both colour schemes, and that it fits a phone. SCREENSHOTS names a folder for pictures. */
export async function checkView(page: Page, name: string) {
  await page.getByText("Loading…").first().waitFor({ state: "detached" });
  await page.evaluate(axe.source);
  for (const [viewport, colorScheme] of [
    [NARROW, "dark"],
    [WIDE, "dark"],
    [WIDE, "light"],
  ] as const) {
    await page.setViewportSize(viewport);
    await page.emulateMedia({ colorScheme });
    await expect
      .poll(() => page.evaluate("document.documentElement.scrollWidth"), { timeout: 10_000 })
      .toBeLessThanOrEqual(viewport.width);
    const folder = process.env.SCREENSHOTS;
    if (folder)
      await page.screenshot({
        path: join(folder, `${name}-${viewport.width}-${colorScheme}.png`),
        fullPage: true,
      });
    const { violations } = await page.evaluate("axe.run()");
    expect(
      violations.map(
        ({ id, nodes }) => `${name}, ${viewport.width} ${colorScheme}: ${id} at ${nodes[0].html}`,
      ),
    ).toEqual([]);
  }
}

/** How often the page is clicked while `job` is done. */
export async function clicksIn(page: Page, job: () => Promise<unknown>) {
  await page.evaluate("window.clicks = 0; window.onpointerdown = () => window.clicks++");
  await job();
  return page.evaluate("window.clicks");
}
