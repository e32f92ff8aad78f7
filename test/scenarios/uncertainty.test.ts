// The hedge and safety stock, from a file through the API and the command, and back out.
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, it } from "vitest";
import { deviationFrom } from "../../src/engine/uncertainty/index.ts";
import { ITEM } from "../support/client.ts";
import { scratchFolder } from "../support/database.ts";
import { libraryOf } from "../support/library.ts";
import { backlot } from "../support/process.ts";
import { ONE_THREAD, testServer } from "../support/server.ts";

const { admin } = await testServer(ONE_THREAD);
const MONTHS = Array.from(
  { length: 24 },
  (_, month) => `${2024 + Math.floor(month / 12)}-${String((month % 12) + 1).padStart(2, "0")}`,
);
const SALES = [
  96, 104, 111, 92, 99, 108, 87, 103, 95, 112, 101, 90, 106, 94, 98, 109, 91, 102, 113, 89, 100, 97, 105, 98,
];
const HISTORY = `SKU,${MONTHS}\nBolt,${SALES}`;
const monthly = (leadMonths: number) => deviationFrom(Float64Array.from(SALES), leadMonths);

function fileOf(text: string) {
  const path = join(scratchFolder(), "file.csv");
  writeFileSync(path, text);
  return path;
}

async function decideFile(text: string, ...flags: string[]) {
  const { stdout, stderr } = await backlot([
    "decide",
    fileOf(text),
    "--format",
    "json",
    "--set",
    "setupCost=50",
    "--set",
    "holdingCost=2",
    ...flags,
  ]);
  return { ...JSON.parse(stdout)[0], stderr };
}

it("saves, compares and exports safety stock, and reads it back unchanged", async () => {
  const { teamId, download, importFile } = libraryOf(admin, await admin.newTeam());
  const { id } = await admin.create(teamId, { parameters: { ...ITEM, lostSaleCost: 5, leadTimeDays: 21 } });
  await admin.update(id, 1, {
    parameters: { demandDeviation: 600, leadTimeDeviationDays: 0, serviceLevel: 0.5 },
  });
  const { decisionDifferences } = await admin.get(
    `{ compare(items: [{ scenarioId: "${id}", version: 1 }, { scenarioId: "${id}" }]) { decisionDifferences { field deltas } } }`,
  );
  expect(decisionDifferences.slice(0, 2)).toMatchObject([
    { field: "reorderPoint", deltas: [0, expect.closeTo(126.98)] },
    { field: "safety.safetyStock" },
  ]);
  expect(await (await download("json?round=2")).json()).toMatchObject([
    { reorderPoint: 414.65, safetyStock: 126.98, expectedCost: 1996.41, demandDeviation: 600 },
  ]);
  expect((await importFile(await (await download("csv")).text())).report).toMatchObject({
    unchangedCount: 1,
  });
});

it("hedges a saved scenario, and gives null for one without shortage costs", async () => {
  const { teamId, read } = libraryOf(admin, await admin.newTeam());
  await admin.create(teamId, { name: "A" });
  await admin.create(teamId, { name: "B", parameters: { demandRate: 1, setupCost: 1, holdingCost: 1 } });
  const hedges = (to: number) =>
    `scenarios(orderBy: NAME_ASC) { nodes { hedge(ranges: { beta: { from: 0.2, to: ${to} } }) { worstRegret } } }`;
  expect((await read(hedges(0.8))).scenarios.nodes).toEqual([
    { hedge: { worstRegret: expect.closeTo(44.427) } },
    { hedge: null },
  ]);
  expect(
    (await admin.send(`{ team(id: "${teamId}") { ${hedges(0.1)} } }`)).errors[0].extensions,
  ).toMatchObject({ code: "BAD_USER_INPUT", field: ["ranges", "beta"] });
});

it("hedges a file on the command line", async () => {
  const path = fileOf(`name,${Object.keys(ITEM)}\nBracket,${Object.values(ITEM)}\nClassic,1,,1,1,,,`);
  expect(await backlot(["hedge", path, "--beta", "0.2,0.8"])).toMatchObject({
    code: 2,
    stdout: expect.stringMatching(/Bracket +partly backorder +1,822.78 +12.01 +44.43 +52.48 +174.51/),
    stderr: expect.stringContaining("Line 3"),
  });
  expect(await backlot(["hedge", path, "--beta", "0.8,0.2"])).toMatchObject({
    code: 1,
    stderr: expect.stringContaining("runs backwards"),
  });
});

describe("columns", () => {
  it.each([
    ["Annual demand,Std dev of monthly demand", "1200,10", 10 * Math.sqrt(12), /Converted from per month/],
    ["Annual demand,Daily_Demand_StdDev", "1200,2", 2 * Math.sqrt(365), /square root/],
    [
      "Weekly demand,Demand SD",
      "25,5",
      5 * Math.sqrt(52),
      /Warning: "Demand SD": Assumed to be per week, as the demand is/,
    ],
    [
      "Annual demand,Standard deviation",
      "1200,40",
      40,
      /Warning: "Standard deviation": Assumed to be per year/,
    ],
    ["Jahresbedarf,Standardabweichung pro Monat", "1200,10", 10 * Math.sqrt(12), /per month/],
    ["Annual demand,Std dev of lead time demand,Std pack", "1200,10,6", null, /not read/i],
  ])("reads the deviation in %s", async (headers, cells, deviation, reading) => {
    const { parameters, stderr } = await decideFile(`SKU,${headers}\nBolt,${cells}`);
    expect([parameters.demandDeviation, stderr]).toEqual([
      deviation && expect.closeTo(deviation),
      expect.stringMatching(reading),
    ]);
  });

  it.each(["95", "95%", "0.95"])(
    "reads a service level of %s, and a lead time's deviation in its own unit",
    async (level) => {
      const { parameters } = await decideFile(
        `SKU,Annual demand,Lead time (weeks),Lead time std dev,Service level\nBolt,1200,3,1,${level}`,
      );
      expect(parameters).toMatchObject({ leadTimeDays: 21, leadTimeDeviationDays: 7, serviceLevel: 0.95 });
    },
  );
});

describe("a history", () => {
  it("gives the deviation over the lead time in an item file, and the table shows the safety stock", async () => {
    const items = "SKU,Lead time (months),Service level\nBolt,3,0.95";
    const { parameters, decision, stderr } = await decideFile(items, "--history", fileOf(HISTORY));
    expect(parameters.demandDeviation).toBeCloseTo(monthly(3) * Math.sqrt(12));
    expect(decision.safety.safetyStock).toBeCloseTo(1.644854 * monthly(3) * Math.sqrt(3), 3);
    expect(stderr).not.toContain("Warning");
    const { stdout } = await backlot([
      "decide",
      fileOf(items),
      "--history",
      fileOf(HISTORY),
      "--set",
      "setupCost=50",
      "--set",
      "holdingCost=2",
    ]);
    expect(stdout).toMatch(
      new RegExp(`Safety stock +Service level.*\n.* ${decision.safety.safetyStock.toFixed(2)} +95.0%`),
    );
  });

  it("uses a saved scenario's own lead time and period", async () => {
    const { teamId, importFile, read } = libraryOf(admin, await admin.newTeam());
    await admin.create(teamId, {
      name: "Bolt",
      parameters: { demandRate: 1, setupCost: 1, holdingCost: 1, daysPerPeriod: 21, leadTimeDays: 126 },
    });
    await importFile(HISTORY);
    expect(
      (await read("scenarios { nodes { parameters { demandRate demandDeviation } } }")).scenarios.nodes,
    ).toEqual([
      { parameters: { demandRate: expect.closeTo(100), demandDeviation: expect.closeTo(monthly(6)) } },
    ]);
  });

  it("warns of demand that came in one order", async () => {
    expect(
      (await decideFile(`SKU,${MONTHS}\nBolt,${SALES.map((_, month) => (month === 7 ? 40 : 0))}`)).stderr,
    ).toContain('Over half of the demand for "Bolt"');
  });

  it("leaves alone a file with a demand of its own, unless it asks for a service level", async () => {
    const file = `SKU,Annual demand,${MONTHS}\nBolt,1500,${SALES}`;
    expect((await decideFile(file)).parameters.demandDeviation).toBeNull();
    expect((await decideFile(file, "--set", "serviceLevel=0.9")).parameters.demandDeviation).toBeGreaterThan(
      0,
    );
  });

  it.each([
    ["is too short for a sure", SALES.slice(0, 6)],
    ["is too short to give any", SALES.slice(0, 2)],
    ["has a trend", SALES.map((sales, month) => sales + 5 * month)],
    ["seems to have a season", SALES.map((sales, month) => sales * (month % 12 > 9 ? 3 : 1))],
  ])("warns that it %s", async (words, sales) => {
    const file = `SKU,${MONTHS}\nBolt,${MONTHS.map((_, month) => sales[month] ?? "")}`;
    expect((await decideFile(file, "--set", "leadTimeDays=30")).stderr).toContain(
      `Warning: The history of "Bolt" ${words}`,
    );
  });
});
