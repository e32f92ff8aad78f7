import { afterEach, expect, it, vi } from "vitest";
import { libraryOf } from "../support/library.ts";
import { ONE_THREAD, testServer } from "../support/server.ts";

const { admin } = await testServer(ONE_THREAD);

const SEASON = [40, 40, 60, 80, 100, 140, 180, 180, 140, 100, 80, 60];
const SALES = {
  Fan: (month) => SEASON[month % 12],
  Cog: () => 100,
  Kit: (month) => (month < 18 ? 0 : 50),
  Old: (month) => (month < 19 ? 30 : 0),
};
const ITEMS = [
  "Item,Setup cost,Holding cost,Lead time (days),Service level",
  ...Object.keys(SALES).map((name) => `${name},50,2,30,95%`),
].join("\n");
const monthOf = (month: number) => new Date(Date.UTC(2024, month)).toISOString().slice(0, 10);

/** A row for each item and month that sold something. Month 0 is January 2024. */
function salesFile(from: number, to: number, sales: object = SALES) {
  const months = Array.from({ length: to - from }, (_, index) => from + index);
  const rows = months.flatMap((month) =>
    Object.entries(sales).flatMap(([name, sold]) =>
      sold(month) ? `${monthOf(month)},${name},${sold(month)}` : [],
    ),
  );
  return ["Date,Item,Quantity", ...rows].join("\n");
}

function dailyFile(month: string, lastDay: number) {
  const rows = Array.from(
    { length: lastDay },
    (_, day) => `${month}-${String(day + 1).padStart(2, "0")},Cog,2`,
  );
  return ["Date,Item,Quantity", ...rows].join("\n");
}

async function plant(settings = {}) {
  const library = libraryOf(admin, await admin.newTeam());
  const first = await library.importFiles({ "items.csv": ITEMS, "sales.csv": salesFile(0, 24) }, settings);
  expect(first.userErrors).toEqual([]);
  const list = async (filter: string) =>
    (
      await library.read(`scenarios(orderBy: NAME_ASC, filter: ${filter}) { nodes { id name version patterns leftOut sales { start step values }
      forecast { explanation } parameters { demandRate demandDeviation demandProfile { start values } } } }`)
    ).scenarios.nodes;
  const item = async (name: string) => (await list(`{ search: "${name}" }`))[0];
  const change = async (name: string, input: string) =>
    admin.get(
      `mutation { scenarioSalesUpdate(id: "${(await item(name)).id}", input: ${input}) { changeSet { id } userErrors { field message } } }`,
    );
  return { ...library, first, list, item, change };
}

afterEach(() => vi.useRealTimers());

it("forecasts, marks the items, and filters by the marks", async () => {
  const { first, item, list, download } = await plant();
  expect(first.report).toMatchObject({ createdCount: 4, salesCount: 4 });
  expect(await item("Kit")).toMatchObject({
    patterns: ["NEW", "SHORT_HISTORY"],
    parameters: { demandRate: 600 },
  });
  expect((await item("Old")).parameters).toEqual({
    demandRate: 0.001,
    demandDeviation: null,
    demandProfile: null,
  });
  expect((await item("Fan")).parameters.demandProfile).toEqual({
    start: "2026-01-01",
    values: SEASON.map((sold) => sold / 100),
  });
  expect((await list("{ patterns: [SEASONAL, STOPPED] }")).map(({ name }) => name)).toEqual(["Fan", "Old"]);
  expect(await (await download("json?patterns=NEW&columns=name")).json()).toEqual([{ name: "Kit" }]);
});

it("exports a profile that imports as it was", async () => {
  const { download, importFile } = await plant();
  const file = await (await download("csv?decimal=comma")).text();
  expect(file).toContain("2026-01-01 MONTH 0.4 0.4 0.6");
  expect((await importFile(file)).report).toMatchObject({ unchangedCount: 4, changeSet: null });
});

it("keeps the mean in the released import, and warns where it misleads", async () => {
  const { importFile, item } = await plant();
  const { report } = await importFile(salesFile(0, 24));
  expect((await item("Kit")).parameters.demandRate).toBe(150);
  expect(await item("Fan")).toMatchObject({ patterns: [], parameters: { demandProfile: null } });
  expect(report.notes.join("\n")).toMatch(
    /"Kit" begin late.*\n.*"Old" have stopped(.*\n)+.*"Fan".* a season/,
  );
});

it.each([true, false])(
  "adds a new month, replaces one that comes again, and undoes both (forecast: %s)",
  async (forecast) => {
    const { importFiles, item, undo } = await plant({ forecast });
    const before = await Promise.all(["Cog", "Old"].map(item));
    const january = await importFiles({ "january.csv": salesFile(24, 25) }, { forecast });
    expect(january.report.notes.join()).toContain('no row for "Old", which counts as nothing sold');
    expect((await item("Cog")).sales.values).toEqual(Array(25).fill(100));
    expect((await item("Old")).sales.values.slice(18)).toEqual([30, 0, 0, 0, 0, 0, 0]);
    expect(await item("Cog")).toMatchObject({ version: 1, parameters: { demandRate: 1200 } });

    const again = await importFiles(
      { "january.csv": salesFile(24, 25, { ...SALES, Cog: () => 150 }) },
      { forecast },
    );
    expect((await item("Cog")).sales.values.slice(23)).toEqual([100, 150]);
    expect((await item("Cog")).parameters.demandRate).toBeGreaterThan(1200);
    expect((await undo(january.changeSet.id, { dryRun: true })).obstacles).toMatchObject([
      { name: "Cog", reason: "There has been a later change to its sales." },
    ]);
    await undo(again.changeSet.id);
    await undo(january.changeSet.id);
    for (const { name, sales, parameters } of before)
      expect(await item(name)).toMatchObject({ sales, parameters });
  },
);

it("saves nothing for the same sales, or in a preview", async () => {
  const { importFiles, item } = await plant();
  expect((await importFiles({ "sales.csv": salesFile(0, 24) })).changeSet).toBeNull();
  expect((await importFiles({ "sales.csv": salesFile(24, 25) }, { dryRun: true })).report.salesCount).toBe(4);
  expect((await item("Cog")).sales.values).toHaveLength(24);
});

it("does not join a mended file to sales that were undone", async () => {
  const { first, undo, importFiles, item } = await plant();
  await undo(first.changeSet.id);
  await importFiles({ "items.csv": ITEMS, "sales.csv": salesFile(20, 24) });
  expect((await item("Cog")).sales).toMatchObject({ start: "2025-09-01", values: [100, 100, 100, 100] });
});

it("leaves alone the items that a file of one group lacks, unless it is told", async () => {
  const { importFiles, item } = await plant();
  const file = { "cogs.csv": salesFile(24, 25, { Cog: SALES.Cog }) };
  expect((await importFiles(file)).report.notes.join()).toContain("were left as they are");
  expect((await item("Fan")).sales.values).toHaveLength(24);
  await importFiles(file, { coversAllItems: true });
  expect((await item("Fan")).sales.values.slice(23)).toEqual([60, 0]);
});

it("sums days into the kept months, and does not take part of one for the whole", async () => {
  const { importFiles, item } = await plant();
  expect((await importFiles({ "days.csv": dailyFile("2026-01", 15) })).report.notes.join()).toContain(
    "only part of",
  );
  expect((await item("Cog")).sales.values).toHaveLength(24);
  // The 31st is a Saturday.
  await importFiles({ "days.csv": dailyFile("2026-01", 30) });
  expect((await item("Cog")).sales).toMatchObject({ step: "MONTH", values: [...Array(24).fill(100), 60] });
});

it("leaves out a month that is under way", async () => {
  const library = libraryOf(admin, await admin.newTeam());
  vi.useFakeTimers({ toFake: ["Date"], now: Date.parse("2025-01-12"), shouldAdvanceTime: true });
  const sales = Object.fromEntries([..."ABCDE"].map((name) => [name, (month) => (month === 12 ? 35 : 100)]));
  const values = ["setupCost", "holdingCost"].map((field) => ({ field, value: "2" }));
  const { report } = await library.importFiles({ "sales.csv": [salesFile(0, 13, sales), { values }] });
  expect(report.notes.join()).toMatch(/Jan 2025, which has not ended.*left out/);
  expect(
    (await library.read("scenarios { nodes { parameters { demandRate } } }")).scenarios.nodes[0].parameters
      .demandRate,
  ).toBe(1200);
});

it("keeps a typed demand month after month, until it is told to replace it", async () => {
  const { importFiles, item } = await plant();
  await admin.update((await item("Cog")).id, 1, { parameters: { demandRate: 2000 } });
  for (const month of [24, 25]) {
    const { report } = await importFiles({ "sales.csv": salesFile(month, month + 1) });
    expect(report.typedDemands).toEqual([
      { name: "Cog", field: "demandRate", typed: "2000", fromSales: "1200" },
    ]);
    expect((await item("Cog")).parameters.demandRate).toBe(2000);
  }
  await importFiles({ "sales.csv": salesFile(25, 26) }, { replaceTypedDemand: true });
  expect((await item("Cog")).parameters.demandRate).toBe(1200);
});

it("knows a typed demand where no sales were kept", async () => {
  const library = libraryOf(admin, await admin.newTeam());
  await library.importFile("Item,Annual demand,Setup cost,Holding cost\nCog,900,50,2\nFan,900,50,2");
  await library.edit({ filter: { search: "Cog" } }, { parameters: { demandRate: 950 } });
  await library.edit({ filter: { search: "Fan" } }, { parameters: { setupCost: 60 } });
  const { report } = await library.importFiles({
    "sales.csv": salesFile(0, 24, { Cog: SALES.Cog, Fan: SALES.Fan }),
  });
  expect(report.typedDemands).toMatchObject([{ name: "Cog", typed: "950" }]);
});

it("leaves out a one-off order, through later imports, and counts it again", async () => {
  const { importFiles, item, change, undo } = await plant();
  const file = { "sales.csv": salesFile(22, 24, { ...SALES, Cog: (month) => (month === 22 ? 5000 : 100) }) };
  await importFiles(file);
  const spoilt = (await item("Cog")).parameters.demandRate;
  expect(spoilt).toBeGreaterThan(2000);
  await change("Cog", '{ leaveOut: ["2025-11-17"] }');
  await importFiles(file);
  expect(await item("Cog")).toMatchObject({
    leftOut: ["2025-11-01"],
    parameters: { demandRate: 1200, demandDeviation: 0 },
  });
  const { changeSet } = await change("Cog", '{ countAgain: ["2025-11-01"] }');
  expect((await item("Cog")).parameters.demandRate).toBe(spoilt);
  await undo(changeSet.id);
  expect((await item("Cog")).leftOut).toEqual(["2025-11-01"]);
  expect((await change("Cog", '{ leaveOut: ["2030-01-01"] }')).userErrors).toEqual([
    {
      field: ["input", "leaveOut"],
      message: "No sales are kept for 2030-01-01. Give a date from Jan 2024 to Dec 2025.",
    },
  ]);
});

it("does not take days out of stock for days without demand", async () => {
  const { importFiles, item } = await plant();
  await importFiles({
    "sales.csv":
      "Date,Item,Quantity,Days out of stock\n2025-09-01,Cog,50,15\n2025-10-01,Cog,0,31\n2025-11-01,Cog,0,30\n2025-12-01,Cog,0,31",
  });
  const cog = await item("Cog");
  expect(cog).toMatchObject({ patterns: [], parameters: { demandRate: 1200 } });
  expect(cog.sales.values.slice(-4)).toEqual([50, 0, 0, 0]);
});

it("takes the team's own forecast, keeps it under new sales, and drops it on request", async () => {
  const { importFiles, item, change } = await plant();
  const deviation = (await item("Kit")).parameters.demandDeviation;
  await importFiles({ "forecast.csv": "Item,2026-01,2026-02,2026-03\nKit,200,200,200" });
  expect(await item("Kit")).toMatchObject({
    parameters: { demandRate: 600 + 9 * 50, demandDeviation: deviation },
    forecast: { explanation: expect.stringContaining("It lacks 9 months") },
  });
  await importFiles({ "sales.csv": salesFile(24, 25) });
  expect((await item("Kit")).parameters.demandRate).toBe(400 + 10 * 50);
  await change("Kit", "{ dropOwnForecast: true }");
  expect((await item("Kit")).parameters).toMatchObject({ demandRate: 600, demandProfile: null });
});

it("gives a fork the sales, and does not take it for an item that sold nothing", async () => {
  const { item, importFiles } = await plant();
  await admin.change(`scenarioFork(id: "${(await item("Fan")).id}", name: "Trial", whatIf: true)`);
  await importFiles({ "sales.csv": salesFile(24, 25) });
  expect(await item("Trial")).toMatchObject({
    patterns: ["SEASONAL"],
    sales: { values: [...SEASON, ...SEASON] },
  });
});

it("lets a file of corrections erase no month that it does not speak of, and warns of zeros in those that it does", async () => {
  const { importFiles, item } = await plant();
  const { report } = await importFiles({
    "sales.csv": "Date,Item,Quantity\n2024-03-01,Cog,90\n2025-09-01,Cog,95\n2025-10-01,Fan,7",
  });
  expect((await item("Cog")).sales.values.filter((sold) => sold !== 100)).toEqual([90, 95, 0]);
  expect(report.notes.join()).toMatch(/gives "Cog" and "Fan" no sales in periods for which some are kept/);
});

it("takes a new month in one column, but not one day for a month", async () => {
  const { importFiles, item } = await plant();
  await importFiles({ "day.csv": "Date,Item,Quantity\n2025-12-17,Cog,2" });
  expect((await importFiles({ "month.csv": "Item,Jan 2026\nCog,110" })).userErrors).toEqual([]);
  expect((await item("Cog")).sales.values.slice(23)).toEqual([100, 110]);
});

it("leaves an item that has stopped out of the mean fill rate, and counts it beside its policy", async () => {
  const { edit, read } = await plant();
  const shortages = { backorderCost: 50, lostSaleCost: 50, beta: 0.1 };
  const { changeSet } = await edit({ filter: {} }, { parameters: shortages });
  const { totals, scenarios, activity } = await read(`totals { meanFillRate policies { policy stoppedCount } }
    scenarios { nodes { name decision { expectedFillRate } } } activity(first: 1) { nodes { id effect { meanFillRateAfter } } }`);
  const rates = Object.fromEntries(
    scenarios.nodes.map(({ name, decision }) => [name, decision.expectedFillRate]),
  );
  const mean = expect.closeTo((rates.Fan + rates.Cog + rates.Kit) / 3, 9);
  expect(rates.Old).toBe(0);
  expect(totals).toEqual({
    meanFillRate: mean,
    policies: [
      { policy: "MEET_ALL_DEMAND", stoppedCount: 0 },
      { policy: "LOSE_ALL_SALES", stoppedCount: 1 },
    ],
  });
  expect(activity.nodes).toEqual([{ id: changeSet.id, effect: { meanFillRateAfter: mean } }]);
});

it("warns of a month that was skipped, and does not take it for one without demand", async () => {
  const { importFiles, item } = await plant();
  const notesOf = async (from: number) =>
    (await importFiles({ "sales.csv": salesFile(from, from + 1) })).report.notes.join();
  expect(await notesOf(24)).not.toContain("periods in between");
  expect(await notesOf(26)).toMatch(/missing from 1 Feb 2026 until.*periods in between.*were added/);
  expect((await item("Cog")).sales.values.slice(24)).toEqual([100, null, 100]);
});

it("counts no saving for an item that has stopped", async () => {
  const { edit, totals } = await plant();
  await edit({ filter: { patterns: ["STOPPED"] } }, { parameters: { currentLotSize: 500 } });
  expect(await totals()).toMatchObject({ annualSaving: 0, savingCount: 0 });
});
