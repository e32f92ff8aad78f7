import Papa from "papaparse";
import { describe, expect, it } from "vitest";
import { decide } from "../../src/engine/index.ts";
import { SCENARIO_ORDERS } from "../../src/scenarios/list.ts";
import { ITEM } from "../support/client.ts";
import { libraryOf } from "../support/library.ts";
import { ONE_THREAD, testServer } from "../support/server.ts";

const { admin } = await testServer(ONE_THREAD);
const { teamId, read, totals, download, importFile, act } = libraryOf(admin, await admin.newTeam());

const ITEMS = {
  "Part 10": { ...ITEM, currentLotSize: 1000 },
  "Part 2": { demandRate: 100, setupCost: 50, holdingCost: 0.25, daysPerPeriod: 7, currentLotSize: 100 },
  "part 02b": { ...ITEM, backorderModel: "LIFO", lotMultiple: 500 },
  "-5V-REG": { ...ITEM, lostSaleCost: 0.01 },
};
const ids = {};
for (const [name, parameters] of Object.entries(ITEMS))
  ids[name] = (
    await admin.create(teamId, { name, parameters, tags: name[0] === "P" ? ["Steel", name] : ["steel"] })
  ).id;
await admin.change(`scenarioFork(id: "${ids["Part 10"]}", name: "Trial", whatIf: true)`);

const decisions = Object.values(ITEMS).map(decide);
const sum = (values: number[]) => values.reduce((a, b) => a + b, 0);
const rows = async (path: string) =>
  Papa.parse((await (await download(path)).text()).trim(), { header: true }).data;

it("adds weekly and yearly costs by the year, and leaves out a what-if copy", async () => {
  expect(decisions[1]).toMatchObject({ totalCost: 50, annualCost: 2600, annualSaving: 650 });
  expect(await totals()).toEqual({
    scenarioCount: 4,
    annualCost: expect.closeTo(sum(decisions.map(({ annualCost }) => annualCost))),
    annualSaving: expect.closeTo(650 + 270.976),
    savingCount: 2,
  });
  expect((await totals("(filter: { whatIf: true })")).scenarioCount).toBe(1);
  expect(await admin.names(teamId)).toContain("Trial");
  expect((await rows("csv")).map(({ name }) => name)).not.toContain("Trial");
});

it("lists tags with their totals, in one spelling", async () => {
  expect((await read("tags(first: 2) { tag scenarioCount annualCost }")).tags).toEqual([
    { tag: "Steel", scenarioCount: 4, annualCost: expect.closeTo((await totals()).annualCost) },
    { tag: "Part 2", scenarioCount: 1, annualCost: 2600 },
  ]);
});

describe("orders", () => {
  it("puts Part 2 before Part 10, and leaves NAME_ASC as it was released", async () => {
    expect(await admin.names(teamId, { search: "part", whatIf: false }, "NATURAL_NAME_ASC")).toEqual([
      "Part 2",
      "part 02b",
      "Part 10",
    ]);
    expect(await admin.names(teamId, { search: "part", whatIf: false }, "NAME_ASC")).toEqual([
      "part 02b",
      "Part 10",
      "Part 2",
    ]);
  });

  it.each(SCENARIO_ORDERS)("%s pages through every scenario once, ties included", async (order) => {
    const nodes = [];
    for (let after = "null", more = true; more;) {
      const { scenarios } = await read(`scenarios(first: 1, after: ${after}, orderBy: ${order}) {
        pageInfo { endCursor hasNextPage } nodes { name decision { annualCost annualSaving lotSize fillRate totalCost } } }`);
      nodes.push(...scenarios.nodes);
      [after, more] = [JSON.stringify(scenarios.pageInfo.endCursor), scenarios.pageInfo.hasNextPage];
    }
    expect(nodes.map(({ name }) => name)).toEqual(await admin.names(teamId, {}, order));
    expect(nodes).toHaveLength(5);
    const field = order
      .replace(/_(ASC|DESC)$/, "")
      .toLowerCase()
      .replace(/_(.)/, (_, letter) => letter.toUpperCase());
    const values = nodes.map(({ decision }) => (decision[field] ?? 0) * (order.endsWith("DESC") ? -1 : 1));
    expect(values).toEqual(values.toSorted((a, b) => a - b));
  });
});

it("filters by several policies, and takes an empty list for no filter", async () => {
  expect(await admin.names(teamId, { policies: ["LOSE_ALL_SALES", "MEET_ALL_DEMAND"] })).toEqual([
    "-5V-REG",
    "Part 2",
  ]);
  expect(await admin.names(teamId, { policies: [] })).toHaveLength(5);
});

describe("the library's sweep", () => {
  it("is the sum of each scenario's own decisions, where ρ bears on FIFO alone", async () => {
    const { sweep } = await read(`sweep(grid: { betaCount: 6, rhos: [1, 2] }) {
      scenarioCount skippedCount points { rho beta annualCost meetAllCount backorderCount loseAllCount } }`);
    expect(sweep).toMatchObject({ scenarioCount: 3, skippedCount: 1, points: { length: 9 } });
    for (const { rho, beta, annualCost, ...counts } of sweep.points) {
      const own = Object.values(ITEMS).flatMap((item) =>
        item.beta ? decide({ ...item, beta, rho: item.backorderModel ? 1 : rho }) : [],
      );
      const count = (name: string) => own.filter(({ policy }) => policy.startsWith(name)).length;
      expect(annualCost).toBeCloseTo(sum(own.map((decision) => decision.annualCost)), 8);
      expect(counts).toEqual({
        meetAllCount: count("MEET"),
        backorderCount: count("PARTIAL"),
        loseAllCount: count("LOSE"),
      });
    }
  });

  it("gives zeros for no scenario, and refuses a bad or huge grid", async () => {
    expect(
      (await read('sweep(filter: { search: "none" }, grid: { betaCount: 1 }) { points { annualCost } }'))
        .sweep.points,
    ).toEqual([{ annualCost: 0 }]);
    const code = (grid: string) =>
      admin.errorCode(`{ team(id: "${teamId}") { sweep(grid: ${grid}) { scenarioCount } } }`);
    expect([await code("{ rhos: [0.5] }"), await code("{ betaCount: 10001 }")]).toEqual([
      "BAD_USER_INPUT",
      "LIMIT_EXCEEDED",
    ]);
  });
});

describe("an export", () => {
  it("has the columns and decimals that are asked for, and JSON has no formula guard", async () => {
    const options =
      "?columns=lotSize,name,annualCost&round=1&policy=LOSE_ALL_SALES,PARTIAL_BACKORDERING&search=&archived=&tags=";
    expect(
      (await (await download(`json${options}`)).json()).filter(({ name }) => name !== "part 02b"),
    ).toEqual([
      { lotSize: 0, name: "-5V-REG", annualCost: 50 },
      { lotSize: 1842.4, name: "Part 10", annualCost: 1560.5 },
    ]);
    expect(await (await download(`csv${options}`)).text()).toMatch(
      /^lotSize,name,annualCost\r\n0,'-5V-REG,50\r\n/,
    );
    expect(await (await download("json?search=nothing&policy=&orderBy=")).json()).toEqual([]);
  });

  it.each(["columns=lot", "round=-1", "round=1.5", "policy=MEET_ALL_DEMAND,NONE"])(
    "refuses %s by name",
    async (option) => {
      const response = await download(`csv?${option}`);
      expect([response.status, (await response.json()).errors[0].message]).toEqual([
        400,
        expect.stringMatching(`^${option.split("=")[0]}: `),
      ]);
    },
  );
});

describe("approved plans", () => {
  it("are totalled, listed, swept and exported as they were approved", async () => {
    await act("Approve", { ids: [ids["Part 10"], ids["Part 2"]] });
    await admin.update(ids["Part 10"], 1, {
      name: "Renamed",
      tags: ["wood"],
      parameters: { lostSaleCost: 0.01 },
    });

    expect(await totals("(revision: APPROVED)")).toMatchObject({
      scenarioCount: 2,
      annualCost: expect.closeTo(2600 + 1560.545),
    });
    const { scenarios, tags, sweep } = await read(`
      scenarios(revision: APPROVED, filter: { policy: PARTIAL_BACKORDERING, search: "part 10" }) { totalCount nodes { name } }
      tags(revision: APPROVED) { tag }
      sweep(revision: APPROVED, grid: { betas: [0.5] }) { points { annualCost } }`);
    expect(scenarios).toEqual({ totalCount: 1, nodes: [{ name: "Renamed" }] });
    expect(tags.map(({ tag }) => tag)).toEqual(["Steel", "Part 2", "Part 10"]);
    expect(sweep.points).toEqual([{ annualCost: expect.closeTo(1560.545) }]);
    expect(await rows("csv?revision=approved&policy=PARTIAL_BACKORDERING")).toMatchObject([
      { name: "Part 10", version: "1" },
    ]);
    expect(await rows("csv?revision=approved&policy=LOSE_ALL_SALES")).toEqual([]);
    expect(await admin.names(teamId, { hasChangesToApprove: true })).toEqual([
      "-5V-REG",
      "part 02b",
      "Renamed",
    ]);
  });

  it("say how many they leave out, and make no duplicate when imported after a rename", async () => {
    const response = await download("csv?revision=approved");
    expect(response.headers.get("backlot-unapproved-count")).toBe("2");
    const file = await response.text();
    expect((await importFile(file)).report).toMatchObject({
      createdCount: 0,
      unchangedCount: 2,
      notes: expect.arrayContaining([expect.stringMatching(/renamed since: "Part 10"/)]),
    });
    // A row that is given a name of its own is a new item, whatever id it was copied with.
    expect(
      (await importFile(file.replace("\nPart 10,", "\nPart 11,"), { dryRun: true })).report.createdCount,
    ).toBe(1);
  });
});
