// A newcomer's first month, in order: each test starts where the one before ended.
import { afterEach, expect, it } from "vitest";
import { decide } from "../../src/engine/index.ts";
import { ITEM } from "../support/client.ts";
import { newSqliteFile } from "../support/database.ts";
import { libraryOf } from "../support/library.ts";
import { serverProcess } from "../support/process.ts";
import { checkView, clicksIn, complaints, fill, follow, newBrowser, press, see } from "./browser.ts";

const server = await serverProcess({ DATABASE_URL: `file:${newSqliteFile()}` });
const teamId = server.printed("Team id");
const library = libraryOf(server.admin, teamId);
const page = await newBrowser(server.address);

await page.goto(server.printed("Set-up link"));
await fill(page, {
  "Your name": "Lead planner",
  Email: "lead@example.com",
  Password: "a long enough password",
});
await press(page, "Create account");

afterEach(() => expect([...new Set(complaints.splice(0))]).toEqual([]));

const cells = (column: string) => page.locator(`td[data-column=${column}]`).allInnerTexts();

it("loads a sample plant into an empty library, and shows its orders", async () => {
  await follow(page, "Library");
  await press(page, "Load a sample plant");
  await see(page, "Hurry an order");
  await see(page, "Rubber Supply");
  expect((await library.totals("(revision: APPROVED)")).scenarioCount).toBe(9);
  await checkView(page, "sample-orders");
});

it("shows amounts in the team's currency, and the columns that are chosen", async () => {
  await follow(page, "Team");
  await fill(page, { "Code, such as EUR": "eur" });
  await press(page, "Set the currency");
  await expect.poll(async () => (await library.read("currency")).currency).toBe("EUR");
  await follow(page, "Library");
  await page.getByText("Columns", { exact: true }).click();
  await page.getByLabel("Stock value").check();
  await expect
    .poll(async () =>
      (await cells("STOCK_VALUE"))
        .map((text) => text[0])
        .sort()
        .join(""),
    )
    .toBe(`–${"€".repeat(8)}`);
  await fill(page, { "Find a tag": "amp" });
  await page.getByRole("button", { name: "sample (9)" }).waitFor();
  await checkView(page, "sample-library");
});

it("lists the large moves, and approves the small ones in four clicks", async () => {
  await library.edit({ filter: {} }, { scale: [{ field: "setupCost", factor: 1.02 }] });
  await library.edit({ filter: { search: "frame" } }, { scale: [{ field: "setupCost", factor: 2 }] });
  await follow(page, "Orders");
  const clicks = await clicksIn(page, async () => {
    await follow(page, "Library");
    await follow(page, "Review 9 changes");
    await expect.poll(() => cells("PLAN_CHANGE")).toEqual(["42.8%", "42.8%"]);
    await checkView(page, "review");
    await press(page, "Approve the 7 small");
    await press(page, "Approve 7 scenarios");
    await see(page, "No move of 10% or less is waiting");
  });
  expect(clicks).toBe(4);
});

it("applies a hedge to its scenario", async () => {
  const { id } = await server.admin.create(teamId, { name: "Bracket" });
  await page.goto(`${server.address}/scenarios/${id}`);
  await fill(page, { "Lowest β": "0.2", "Highest β": "0.8" });
  await press(page, "Apply this plan");
  await checkView(page, "apply-hedge");
  await press(page, "Confirm");
  await see(page, "Version 2");
  const { parameters } = await server.admin.get(
    `{ scenario(id: "${id}") { parameters { minLotSize maxLotSize } } }`,
  );
  expect(parameters).toEqual({ minLotSize: expect.any(Number), maxLotSize: parameters.minLotSize });
});

it("compares the figures with safety stock, and none for steady demand beside them", async () => {
  const parameters = { ...ITEM, leadTimeDays: 21, demandDeviation: 600, serviceLevel: 0.95 };
  const { id } = await server.admin.create(teamId, { name: "Guarded", parameters });
  await server.admin.update(id, 1, { parameters: { beta: 0.9 } });
  await page.goto(`${server.address}/compare?items=${id}@1,${id}`);
  const decision = page.getByRole("group", { name: "Decision" });
  await decision.waitFor();
  const lot = decide({ ...parameters, beta: 0.9 }).lotSize;
  const days = Math.round((365 * lot) / ITEM.demandRate);
  expect(await decision.innerText()).toMatch(new RegExp(`Days between runs\\s+134\\s+${days} `));
  expect(await decision.innerText()).not.toMatch(/Policy|backlog\s|Cost of/);

  await page.goto(`${server.address}/scenarios/${id}`);
  await fill(page, { "Lowest β": "0.2", "Highest β": "0.8" });
  await press(page, "Apply this plan");
  await see(page, "only the lot will follow the hedge");
});

it("compares unlike periods by the year, and keeps five items readable on a phone", async () => {
  const parameters = { demandRate: 100, setupCost: 50, holdingCost: 0.2, daysPerPeriod: 30 };
  const monthly = await server.admin.create(teamId, { name: "Monthly", parameters });
  const yearly = await server.admin.create(teamId, { name: "Yearly" });
  await page.goto(
    `${server.address}/compare?items=${[monthly, yearly, yearly, yearly, yearly].map(({ id }) => id)}`,
  );
  await page.getByRole("row", { name: /^Demand 100 per 30 days 5,000 per 365 days 5,000/ }).waitFor();
  // Half of 12 × √(2 × 100 × 50 × 0.2).
  await page.getByRole("row", { name: /^Cost of setups a year €268 €696 \(\+€428\)/ }).waitFor();
  await checkView(page, "compare-five");
  const size = page.viewportSize();
  await page.setViewportSize({ width: 375, height: 800 });
  const widths = await page.locator("th").evaluateAll((cells) => cells.map((cell) => cell.clientWidth));
  expect(Math.min(...widths)).toBeGreaterThan(100);
  const label = page.getByRole("cell", { name: "Setup cost" });
  const before = await label.boundingBox();
  await page.getByRole("group", { name: "Inputs" }).evaluate((box) => box.scrollTo(260, 0));
  expect(await label.boundingBox()).toEqual(before);
  await page.setViewportSize(size);
  await page.goto(`${server.address}/scenarios/${monthly.id}`);
  await expect.poll(() => page.locator("#answer").innerText()).toMatch(/Cost a year\s+€537/);
});

it("gives an item that has stopped no policy in its history, and does not ask for its lot", async () => {
  const { scenarios } = await library.read("scenarios(filter: { patterns: [STOPPED] }) { nodes { id } }");
  await page.goto(`${server.address}/scenarios/${scenarios.nodes[0].id}/history`);
  await page.getByRole("article", { name: "Version 1" }).getByText("Stopped selling").waitFor();
  await page.goto(`${server.address}/teams/${teamId}?patterns=STOPPED`);
  await see(page, "1 scenario that has stopped selling");
  expect(await page.getByRole("group", { name: "Totals" }).innerText()).not.toMatch(/current lot|0\.0/);
});
