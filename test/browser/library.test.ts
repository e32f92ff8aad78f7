// A planner's week with 300 items, in order: each test starts where the one before ended.
import { readFileSync } from "node:fs";
import { afterEach, expect, it } from "vitest";
import { newSqliteFile } from "../support/database.ts";
import { libraryOf } from "../support/library.ts";
import { serverProcess } from "../support/process.ts";
import { checkView, clicksIn, complaints, fill, follow, newBrowser, press, see } from "./browser.ts";

const MOST_CLICKS = 5;

const server = await serverProcess({ DATABASE_URL: `file:${newSqliteFile()}` });
const library = libraryOf(server.admin, server.printed("Team id"));
const page = await newBrowser(server.address);

const file = (share: number) =>
  [
    "name,tags,demandRate,productionRate,setupCost,holdingCost,backorderCost,lostSaleCost,beta,currentLotSize",
    ...Array.from(
      { length: 300 },
      (_, i) =>
        `Part ${i + 1},${["gasket", "bolt", "hinge"][i % 3]},${share * (300 + 20 * i)},9200,275,2,3.2,${0.3 + (i % 7) / 5},0.5,1000`,
    ),
  ].join("\n");
await library.importFile(file(1));

await page.goto(server.printed("Set-up link"));
await fill(page, {
  "Your name": "Lead planner",
  Email: "lead@example.com",
  Password: "a long enough password",
});
await press(page, "Create account");
await page.getByLabel("Scenario name").waitFor();

afterEach(() => expect([...new Set(complaints.splice(0))]).toEqual([]));

const selectAll = () => page.getByLabel("Select all that match").check();
const names = async () =>
  (await page.locator("td[data-column=NATURAL_NAME] a:first-child").allInnerTexts()).slice(0, 3);
const shown = (amount: number) =>
  amount >= 1e4
    ? Math.round(amount).toLocaleString("en")
    : amount.toLocaleString("en", { minimumFractionDigits: 2, maximumFractionDigits: 2 });

it("says what the library would save, in one click", async () => {
  expect(await clicksIn(page, () => follow(page, "Library"))).toBe(1);
  await see(page, `Saves ${shown((await library.totals()).annualSaving)} a year`);
  await checkView(page, "library-300");
});

it("sorts by its headers, and filters by its cards", async () => {
  await press(page, "Name");
  await expect.poll(names).toEqual(["Part 1", "Part 2", "Part 3"]);
  await press(page, "Name");
  await expect.poll(names).toEqual(["Part 300", "Part 299", "Part 298"]);
  const card = page.getByRole("button", { name: /^Lose all sales/ });
  await card.click();
  await expect
    .poll(async () => [...new Set(await page.locator("td[data-column=POLICY]").allInnerTexts())])
    .toEqual(["Lose all sales"]);
  await card.click();
});

it("approves all", async () => {
  const clicks = await clicksIn(page, async () => {
    await selectAll();
    await press(page, "Approve");
    await press(page, "Approve 300 scenarios");
    await see(page, "Approved 300 scenarios.");
  });
  expect(clicks).toBeLessThanOrEqual(MOST_CLICKS);
  expect((await library.totals("(revision: APPROVED)")).scenarioCount).toBe(300);
});

it("shows what β = 0.3 would do for gaskets, and saves it only if nothing has moved", async () => {
  const { effect } = await library.edit(
    { filter: { tags: ["gasket"] } },
    { parameters: { beta: 0.3 } },
    { dryRun: true },
  );
  const clicks = await clicksIn(page, async () => {
    await page.getByRole("button", { name: /^gasket/ }).click();
    await selectAll();
    await press(page, "Edit");
    await page.keyboard.type("0.3");
    await page.getByRole("dialog").getByText(shown(effect.annualCostAfter)).waitFor();
    await checkView(page, "bulk-edit");
    await library.edit({ filter: { search: "part 298" } }, { parameters: { beta: 0.3 } });
    await press(page, "Save 100 scenarios");
    await see(page, "Somebody changed these meanwhile");
    await press(page, "Save 99 scenarios");
    await see(page, "Edited 99 scenarios.");
  });
  expect(clicks).toBeLessThanOrEqual(MOST_CLICKS);
  await page.getByRole("button", { name: /^gasket/ }).click();
  await page.getByLabel("Show").selectOption("Has changes to approve");
  await page.locator(".total").getByText("100 scenarios").waitFor();
});

it("warns before it archives approved plans, and leaves out what is unticked", async () => {
  const clicks = await clicksIn(page, async () => {
    await selectAll();
    await page.getByLabel("Select Part 298").uncheck();
    await press(page, "Archive");
    await see(page, "This archives 99 approved plans.");
    await press(page, "Archive 99 scenarios");
    await see(page, "Archived 99 scenarios.");
  });
  expect(clicks).toBeLessThanOrEqual(MOST_CLICKS);
  await expect.poll(names).toEqual(["Part 298"]);
  await press(page, "Undo");
  await press(page, "Undo 99 changes");
  await page.locator(".total").getByText("100 scenarios").waitFor();
  await follow(page, "Part 298");
  await press(page, "Archive");
  await see(page, "This has an approved plan");
  await press(page, "Cancel");
  expect((await library.totals()).scenarioCount).toBe(300);
});

it("exports approved plans, and says how many it leaves out", async () => {
  await library.act("Unapprove", { filter: { tags: ["bolt"] } });
  await follow(page, "Library");
  await press(page, "Export");
  await page.getByLabel("Versions").selectOption("approved");
  await see(page, "100 scenarios are left out");
  await page.getByLabel("Format").selectOption("JSON");
  await page.getByLabel("Columns").selectOption("Lot and reorder point");
  await checkView(page, "export");
  const [download] = await Promise.all([page.waitForEvent("download"), follow(page, "Download")]);
  const rows = JSON.parse(readFileSync(await download.path(), "utf8"));
  expect([rows.length, Object.keys(rows[0])]).toEqual([200, ["name", "lotSize", "reorderPoint"]]);
  await page.keyboard.press("Escape");
});

it("shows a wrong import's effect, and undoes it", async () => {
  const before = await library.totals();
  await follow(page, "Import");
  await page
    .getByLabel("CSV or Excel files")
    .setInputFiles({ name: "week.csv", mimeType: "text/csv", buffer: Buffer.from(file(1 / 12)) });
  await page.getByRole("group", { name: "Effect" }).getByText("Lose all sales").first().waitFor();
  await checkView(page, "import-effect");
  await press(page, "Import 300 rows");
  await follow(page, "Open the library");
  const clicks = await clicksIn(page, async () => {
    await follow(page, "Activity");
    await page
      .getByRole("article")
      .filter({ hasText: "week.csv" })
      .getByRole("button", { name: "Undo" })
      .click();
    await press(page, "Undo 300 changes");
    await see(page, "undid a change to 300 scenarios");
  });
  expect(clicks).toBeLessThanOrEqual(MOST_CLICKS);
  expect((await library.totals()).annualCost).toBeCloseTo(before.annualCost);
});

it("says what changed this week", async () => {
  await follow(page, "Library");
  const clicks = await clicksIn(page, async () => {
    await follow(page, "Activity");
    await press(page, "Last 7 days");
    await see(page, "Lead planner approved 300 scenarios");
  });
  expect(clicks).toBeLessThanOrEqual(MOST_CLICKS);
  await checkView(page, "activity");
  await fill(page, { To: "2020-01-01" });
  await see(page, "No change matches.");
});

it("sweeps the library", async () => {
  await follow(page, "Library");
  await follow(page, "Sweep");
  const { points } = (await library.read("sweep(grid: { betas: [0, 1] }) { points { annualCost } }")).sweep;
  await see(
    page,
    `is worth ${shown(points[0].annualCost - points[1].annualCost)} a year across 300 scenarios`,
  );
  await checkView(page, "library-sweep");
});

it("imports items with their sales and stock in a few clicks, with nothing typed", async () => {
  const sales = [1, 2, 3].map((month) => `2026-0${month}-01,Cog,50,Done`);
  const files = Object.entries({
    "items.csv": "Item,Supplier,Unit price,Holding rate,Order cost\nCog,Acme,8,25%,50",
    "sales.csv": ["Date,Item,Quantity,Status", ...sales, "2026-02-01,Cog,150,Draft"].join("\n"),
    "stock 2025-04-01.csv": "Item,Quantity on Hand\nCog,7",
  }).map(([name, text]) => ({ name, mimeType: "text/csv", buffer: Buffer.from(text) }));
  await follow(page, "Library");
  const clicks = await clicksIn(page, async () => {
    await follow(page, "Import");
    await page.getByLabel("CSV or Excel files").setInputFiles(files);
    await see(page, "that of 2025-04-01");
    await checkView(page, "import-files");
    await page.getByRole("checkbox", { name: "Draft" }).click();
    await see(page, /Rows counted as demand: .*"Draft"/);
    await press(page, "Import 1 row");
    await see(page, "Imported: 1 new");
  });
  // The file chooser takes two more.
  expect(clicks).toBeLessThanOrEqual(MOST_CLICKS - 2);
  await follow(page, "Open the library");
  await page.getByText("Columns", { exact: true }).click();
  await page.getByRole("checkbox", { name: "Supplier" }).check();
  await follow(page, "Acme");
  const [{ sales: kept, decision }] = (
    await library.read(
      'scenarios(filter: { supplier: "Acme" }) { nodes { sales { values } decision { lotSize } } }',
    )
  ).scenarios.nodes;
  expect(kept.values).toEqual([50, 200, 50]);
  await page.getByRole("row", { name: new RegExp(`Cog.* ${Math.round(decision.lotSize)} `) }).waitFor();
  await expect.poll(() => page.getByRole("row").count()).toBe(2);
});
