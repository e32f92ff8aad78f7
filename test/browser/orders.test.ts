// A planner's Monday, in order: each test starts where the one before ended.
import ExcelJS from "exceljs";
import { afterEach, expect, it } from "vitest";
import { newSqliteFile } from "../support/database.ts";
import { libraryOf } from "../support/library.ts";
import { serverProcess } from "../support/process.ts";
import { checkView, clicksIn, complaints, fill, follow, newBrowser, press, see } from "./browser.ts";

const server = await serverProcess({ DATABASE_URL: `file:${newSqliteFile()}` });
const library = libraryOf(server.admin, server.printed("Team id"));
const page = await newBrowser(server.address);

const SEASON = [40, 40, 60, 80, 100, 140, 180, 180, 140, 100, 80, 60];
const months = Array.from({ length: 24 }, (_, month) =>
  new Date(Date.UTC(2024, month)).toISOString().slice(0, 7),
);
await library.importFiles({
  "items.csv":
    "Item,Supplier,Setup cost,Unit price,Holding rate,Lead time (days),Service level\nFan,Acme,50,10,20%,30,95%\nCog,Acme,50,10,20%,30,95%\nPin,Zenith,50,10,20%,30,95%",
  "sales.csv": [
    `Item,${months}`,
    `Fan,${months.map((_, at) => SEASON[at % 12] + ((7 * at) % 11))}`,
    `Cog,${months.map((_, at) => (at === 20 ? 900 : 95 + (at % 7)))}`,
    `Pin,${months.map(() => 100)}`,
  ].join("\n"),
});
await library.act("Approve", { filter: {} });

await page.goto(server.printed("Set-up link"));
await fill(page, {
  "Your name": "Lead planner",
  Email: "lead@example.com",
  Password: "a long enough password",
});
await press(page, "Create account");
await follow(page, "Orders");

afterEach(() => expect([...new Set(complaints.splice(0))]).toEqual([]));

async function orderOf(supplier: string) {
  const [download] = await Promise.all([
    page.waitForEvent("download"),
    follow(page, `Download the order: ${supplier}`),
  ]);
  const sheet = (await new ExcelJS.Workbook().xlsx.readFile(await download.path())).worksheets[0];
  return sheet
    .getSheetValues()
    .slice(2)
    .map((row) => [row[2], row[4]]);
}

it("goes from the stock and the open orders to a supplier's order in six clicks", async () => {
  await see(page, "Import your stock");
  const files = {
    "stock.csv": "Item,On hand\nFan,10\nCog,5000\nPin,20",
    "open-orders.csv": "Item,Quantity,Due date\nPin,300,2020-01-01",
  };
  const clicks = await clicksIn(page, async () => {
    await follow(page, "Import");
    const [chooser] = await Promise.all([
      page.waitForEvent("filechooser"),
      page.getByLabel("CSV or Excel files").click(),
    ]);
    await chooser.setFiles(
      Object.entries(files).map(([name, text]) => ({
        name,
        mimeType: "text/csv",
        buffer: Buffer.from(text),
      })),
    );
    await see(page, "on which day it was counted");
    await press(page, "It is today’s");
    await press(page, "Import 3 rows");
    await see(page, "Open the orders");
    expect(await page.locator(":focus").getAttribute("id")).toBe("main");
    await follow(page, "Open the orders");
    expect(await orderOf("Acme")).toEqual([["Fan", expect.any(Number)]]);
  });
  expect(clicks).toBeLessThanOrEqual(6);
  await checkView(page, "orders");
});

it("lands on the orders, downloads a changed quantity, marks it as ordered, and undoes that", async () => {
  await page.goto("/");
  await page.getByLabel("Quantity of Fan").fill("777");
  await see(page, "1 line, worth 7,770");
  expect(await orderOf("Acme")).toEqual([["Fan", 777]]);
  await press(page, "Mark as ordered");
  await see(page, "Nothing is to be ordered by then");
  expect(await page.locator(":focus").getAttribute("id")).toBe("main");
  await press(page, "Undo");
  await press(page, "Undo 1 change");
  await page.getByRole("button", { name: /^Will run out/ }).click();
  await expect.poll(() => page.locator(".orders .item a").allInnerTexts()).toEqual(["Fan"]);
});

it("shows an item's stock and sales, and takes a typed count", async () => {
  await follow(page, "Fan");
  await see(page, "It has a season");
  await see(page, /Its safety stock is .* because/);
  await checkView(page, "item-with-stock");
  await press(page, "Change the stock");
  await fill(page, { "On hand": "9000" });
  await checkView(page, "stock-form");
  await press(page, "Save");
  await see(page, "Excess");
});

it("filters the library by a pattern, and leaves out a one-off order", async () => {
  await follow(page, "Library");
  await page.getByLabel("Demand", { exact: true }).selectOption("Seasonal");
  await page.getByRole("link", { name: "Cog" }).waitFor({ state: "detached" });
  await page.getByLabel("Demand", { exact: true }).selectOption("Any pattern");
  await follow(page, "Cog");
  await see(page, "Sep 2025 were far above");
  await page.getByText("Leave out a period").click();
  await page.getByLabel("Period", { exact: true }).selectOption("2025-09-01");
  await press(page, "Leave it out");
  await see(page, "Left out: Sep 2025");
  await see(page, /About 1,?1\d\d units/);
});
