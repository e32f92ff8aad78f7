import ExcelJS from "exceljs";
import { describe, expect, it } from "vitest";
import { ITEM } from "../support/client.ts";
import { metric } from "../support/load.ts";
import { testServer } from "../support/server.ts";
import { connect, PATIENCE } from "../support/websocket.ts";

const { admin, address } = await testServer();
const HEADER = "SKU,Annual demand,Ordering cost,Holding cost";

const IMPORT = `mutation ($teamId: ID!, $input: ScenariosImportInput!) { scenariosImport(teamId: $teamId, input: $input) {
  userErrors { code field message }
  report { saved notes createdCount updatedCount unchangedCount skippedCount invalidCount columns { header field }
    rowErrors { line column message } rows { line name action changes { field before after } } } } }`;

const importFile = (teamId: string, file: string | Buffer, options = {}) =>
  admin.get(IMPORT, { teamId, input: { file: Buffer.from(file).toString("base64"), ...options } });

async function library(teamId: string) {
  const { scenarios } = await admin.get(`{ team(id: "${teamId}") { scenarios(orderBy: NAME_ASC) { nodes {
    name version description tags parameters { demandRate beta } } } } }`);
  return scenarios.nodes;
}

const manyRows = (count: number) =>
  [HEADER, ...Array.from({ length: count }, (_, i) => `Item ${i},100,10,2`)].join("\n");

describe("scenariosImport", () => {
  it("matches by name, and keeps what the file has no column for", async () => {
    const teamId = await admin.newTeam();
    await admin.create(teamId, { name: "Changed", description: "Kept", tags: ["kept"] });
    await admin.create(teamId, { name: "Same" });
    const file = `${HEADER}\nChanged,6000,275,2\nSame,5000,275,2\n004410,100,10,2\nDormant,0,10,2`;
    const report = {
      createdCount: 1,
      updatedCount: 1,
      unchangedCount: 1,
      skippedCount: 1,
      invalidCount: 0,
      notes: [],
      rowErrors: [],
      columns: [
        { header: "SKU", field: "name" },
        { header: "Annual demand", field: "demandRate" },
        { header: "Ordering cost", field: "setupCost" },
        { header: "Holding cost", field: "holdingCost" },
      ],
      rows: [
        {
          line: 2,
          name: "Changed",
          action: "UPDATE",
          changes: [{ field: "demandRate", before: "5000", after: "6000" }],
        },
        { line: 4, name: "004410", action: "CREATE", changes: [] },
      ],
    };
    const before = await library(teamId);
    expect(await importFile(teamId, file, { dryRun: true })).toEqual({
      userErrors: [],
      report: { ...report, saved: false },
    });
    expect(await library(teamId)).toEqual(before);

    expect(await importFile(teamId, file)).toEqual({ userErrors: [], report: { ...report, saved: true } });
    expect(await library(teamId)).toMatchObject([
      { name: "004410", version: 1 },
      {
        name: "Changed",
        version: 2,
        description: "Kept",
        tags: ["kept"],
        parameters: { demandRate: 6000, beta: 0.5 },
      },
      { name: "Same", version: 1 },
    ]);
  });

  it("saves nothing when a late row is bad, unless told to skip it", async () => {
    const teamId = await admin.newTeam();
    const file = `${manyRows(1_200)}\nNegative,100,-1,2\n${"x".repeat(201)},100,10,2`;
    const stopped = await importFile(teamId, file);
    expect(stopped.userErrors).toMatchObject([
      { code: "INVALID", message: expect.stringContaining("2 rows have errors") },
    ]);
    expect(stopped.report).toMatchObject({
      saved: false,
      rowErrors: [
        { line: 1202, column: "Ordering cost" },
        { line: 1203, column: "SKU" },
      ],
    });
    expect(await admin.names(teamId)).toEqual([]);

    const skipped = await importFile(teamId, file, { skipInvalidRows: true });
    expect(skipped).toMatchObject({
      userErrors: [],
      report: { saved: true, createdCount: 1_200, invalidCount: 2 },
    });
    expect(await admin.names(teamId)).toHaveLength(1_200);
  });

  it("stops at an unreadable cell, a repeated name, an archived scenario or another period", async () => {
    const teamId = await admin.newTeam();
    await admin.change(`scenarioArchive(id: "${(await admin.create(teamId, { name: "Old" })).id}")`);
    await admin.create(teamId, { name: "Weekly", parameters: { ...ITEM, daysPerPeriod: 7 } });
    for (const [rows, cause] of [
      ["A,lots,10,2", /lots/],
      ["A,1,10,2\na,2,10,2", /line/i],
      ["Old,1,10,2", /archived/],
      ["Weekly,1,10,2", /daysPerPeriod is 7/],
    ]) {
      const { report } = await importFile(teamId, `${HEADER}\nSound,1,1,1\n${rows}`);
      expect(report.saved).toBe(false);
      expect(report.rowErrors[0].message).toMatch(cause);
    }
    expect(await admin.names(teamId)).toEqual(["Weekly"]);
  });

  it("does not let an old export undo later saves", async () => {
    const teamId = await admin.newTeam();
    const { id } = await admin.create(teamId, { name: "Theirs" });
    await admin.create(teamId, { name: "Mine", parameters: { ...ITEM, demandRate: 4444 } });
    const exported = await (
      await fetch(`${address}/teams/${teamId}/scenarios.csv`, { headers: admin.headers })
    ).text();
    await admin.update(id, 1, { parameters: { demandRate: 6000 } });
    const demands = async () => (await library(teamId)).map(({ parameters }) => parameters.demandRate);

    expect((await importFile(teamId, exported.replace("4444", "4500"))).report).toMatchObject({
      saved: true,
      updatedCount: 1,
      notes: [expect.stringContaining('"Theirs"')],
    });
    expect(await demands()).toEqual([4500, 6000]);

    const clashing = exported.replace(",5000,", ",5500,");
    expect((await importFile(teamId, clashing)).report).toMatchObject({
      saved: false,
      rowErrors: [{ line: 3, message: expect.stringContaining("exported at version 1") }],
    });
    await importFile(teamId, clashing, { columns: [{ header: "version", field: "ignore" }] });
    expect(await demands()).toEqual([4444, 5500]);
  });

  it("points out a planned item with no demand, and a name that lost its zeros", async () => {
    const teamId = await admin.newTeam();
    for (const name of ["004410", "Dormant"]) await admin.create(teamId, { name });
    const { report } = await importFile(teamId, `${HEADER}\n4410,1,1,1\n77,1,1,1\nDormant,0,1,1\nGone,0,1,1`);
    expect(report.notes).toEqual([
      'No demand in the file, but still planned in the library: "Dormant". Archive what is no longer made.',
      'New names match "004410" but for leading zeros, which a spreadsheet may have dropped.',
    ]);
  });

  it("names the option that settles an ambiguous file, and obeys it", async () => {
    const teamId = await admin.newTeam();
    const file = "name\tdemand\tsetup cost\tholding cost\nA\t1,250\t10\t2";
    expect(await importFile(teamId, file)).toMatchObject({
      report: null,
      userErrors: [{ field: ["input", "decimal"], message: expect.stringContaining("input.decimal") }],
    });
    await importFile(teamId, file, { decimal: "POINT" });
    expect(await library(teamId)).toMatchObject([{ parameters: { demandRate: 1250 } }]);
  });

  it("gives the headers of a file that needs a mapping, and the names without demand", async () => {
    const teamId = await admin.newTeam();
    const read = (file: string) =>
      admin.get(
        `mutation { scenariosImport(teamId: "${teamId}", input: { file: "${btoa(file)}" }) { headers report { skippedNames } } }`,
      );
    expect(await read("Zq,,Demand\nA,,1")).toEqual({ headers: ["Zq", "Demand"], report: null });
    expect(await read("SKU,Demand\nA,0")).toEqual({
      headers: ["SKU", "Demand"],
      report: { skippedNames: ["A"] },
    });
  });

  it("refuses a file that is not base64, or is too large", async () => {
    const teamId = await admin.newTeam();
    expect((await admin.get(IMPORT, { teamId, input: { file: manyRows(1) } })).userErrors).toMatchObject([
      { field: ["input", "file"], message: expect.stringContaining("base64") },
    ]);
    const file = Buffer.alloc(32 * 2 ** 20 + 1, "a").toString("base64");
    expect(await admin.errorCode(IMPORT, { teamId, input: { file } })).toBe("LIMIT_EXCEEDED");
  });

  it("answers readers while it runs, shows them all of it or none, and then tells subscribers", async () => {
    const teamId = await admin.newTeam();
    const subscription = await connect(admin).watch(teamId, "id");
    let done = false;
    const importing = importFile(teamId, manyRows(5_000)).finally(() => (done = true));
    const counts = [];
    while (!done)
      counts.push(
        (await admin.get(`{ team(id: "${teamId}") { scenarios { totalCount } } }`)).scenarios.totalCount,
      );
    await importing;
    expect(counts.filter((count) => count === 0).length).toBeGreaterThan(2);
    expect(counts.filter((count) => count !== 0 && count !== 5_000)).toEqual([]);
    await expect.poll(() => subscription.results.length, PATIENCE).toBe(5_000);
  });
});

it("takes in what others saved while it was being planned", async () => {
  const teamId = await admin.newTeam();
  const [edited, renamed] = [
    await admin.create(teamId, { name: "Item 0" }),
    await admin.create(teamId, { name: "Item 1" }),
  ];
  const importing = importFile(teamId, manyRows(30_000));
  await expect.poll(() => metric(admin, "backlot_write_queue"), { ...PATIENCE, interval: 5 }).toBe(1);
  // The first rows have been planned by now, and the last have not.
  await new Promise((resolve) => setTimeout(resolve, 300));
  const saves = [
    await admin.update(edited.id, 1, { description: "Theirs" }),
    await admin.update(renamed.id, 1, { name: "Away" }),
    await admin.tryCreate(teamId, { name: "item 2" }),
  ];
  expect(saves.flatMap(({ userErrors }) => userErrors)).toEqual([]);
  expect((await importing).report).toMatchObject({ saved: true, createdCount: 29_998, updatedCount: 2 });
  expect((await library(teamId)).slice(0, 3)).toMatchObject([
    { name: "Away", version: 2, parameters: { demandRate: 5000 } },
    { name: "Item 0", version: 3, description: "Theirs", parameters: { demandRate: 100 } },
    { name: "Item 1", version: 1 },
  ]);
});

describe("export", async () => {
  const teamId = await admin.newTeam();
  const NAMES = ["004410", "=1+1", 'A "quoted", name', "Total", "Two\nlines"];
  const scenarios = [];
  for (const name of NAMES) {
    scenarios.push(
      await admin.create(teamId, {
        name,
        description: "-a; b",
        tags: ["a b", name.slice(0, 1)],
        parameters: { ...ITEM, holdingCost: 1.234 },
      }),
    );
  }
  await admin.change(`scenarioApprove(id: "${scenarios[0].id}", version: 1)`);
  await admin.update(scenarios[0].id, 1, { parameters: { demandRate: 4321.5 } });

  const get = (path: string, team = teamId) =>
    fetch(`${address}/teams/${team}/scenarios.${path}`, { headers: admin.headers });
  const bytes = async (path: string, team = teamId) =>
    Buffer.from(await (await get(path, team)).arrayBuffer());

  async function sheetRows(options: string) {
    const workbook = await new ExcelJS.Workbook().xlsx.load(await bytes(`xlsx?${options}`));
    const [header, ...rows] = workbook.worksheets[0].getSheetValues().slice(1);
    return rows.map((row) => ({
      name: row[header.indexOf("name")],
      demandRate: row[header.indexOf("demandRate")],
    }));
  }

  it.each(["csv", "csv?decimal=comma", "xlsx"])("as %s imports again with no change", async (path) => {
    expect((await importFile(teamId, await bytes(path))).report).toMatchObject({
      unchangedCount: 5,
      rows: [],
      rowErrors: [],
    });
  });

  it("keeps names as text and numbers as numbers", async () => {
    expect(await sheetRows("")).toEqual(
      NAMES.map((name, i) => ({ name, demandRate: i === 0 ? 4321.5 : 5000 })),
    );
    expect(String(await bytes("csv"))).not.toMatch(/^"?=1/m);
    expect(String(await bytes("csv?decimal=comma"))).toContain(";4321,5;");
  });

  it("gives the approved revisions, and filters as the API does", async () => {
    expect(await sheetRows("revision=approved")).toEqual([{ name: "004410", demandRate: 5000 }]);
    expect(await sheetRows("tags=A+B,t&search=LINES")).toMatchObject([{ name: "Two\nlines" }]);
    expect(await sheetRows("policy=LOSE_ALL_SALES")).toEqual([]);
  });

  it("streams a library longer than a page", async () => {
    const large = await admin.newTeam();
    await importFile(large, manyRows(1_234));
    expect(new Set(String(await bytes("csv", large)).match(/Item \d+/g)).size).toBe(1_234);
  });

  it.each(["polcy=x", "policy=x", "archived=perhaps", "search=%00"])(
    "refuses ?%s and names it",
    async (option) => {
      const response = await get(`csv?${option}`);
      expect(response.status).toBe(400);
      expect((await response.json()).errors[0].message).toContain(option.split("=")[0]);
    },
  );
});

describe("the reading", () => {
  const READ = `mutation ($teamId: ID!, $input: ScenariosImportInput!) { scenariosImport(teamId: $teamId, input: $input) {
    preview { columns { header field unit unitBasis doubtful note } rows { line cells } }
    recalled { columns { header field unit } values { field value } }
    report { saved notes errorGroups { column message count lines } } } }`;
  const send = (teamId: string, file: string, options = {}) =>
    admin.get(READ, { teamId, input: { file: btoa(file), ...options } });
  const demands = async (teamId: string) =>
    (await library(teamId)).map(({ parameters }) => parameters.demandRate);

  it("comes with the first rows, even of a file that cannot be read", async () => {
    expect(await send(await admin.newTeam(), "SKU,Demand (units),MOQ (reels)\nA,5,1")).toMatchObject({
      report: null,
      preview: {
        columns: [{ field: "name" }, { field: "demandRate" }, { header: "MOQ (reels)" }],
        rows: [{ line: 2, cells: ["A", "5", "1"] }],
      },
    });
  });

  it("counts each cause over the whole file", async () => {
    const { report } = await send(
      await admin.newTeam(),
      `${manyRows(1_500).replaceAll(",2", ",-2")}\nLast,many,1,1`,
    );
    expect(report.errorGroups).toMatchObject([
      { column: "Holding cost", count: 1_500, lines: [2, 3, 4, 5, 6, 7, 8, 9, 10, 11] },
      { column: "Annual demand", count: 1, lines: [1_502] },
    ]);
  });

  it("of a history alone updates each scenario's demand, in its own period", async () => {
    const teamId = await admin.newTeam();
    await admin.create(teamId, { name: "A" });
    await admin.create(teamId, { name: "B", parameters: { ...ITEM, daysPerPeriod: 7 } });
    await send(teamId, "SKU,Week 1,Week 2\nA,10,30\nB,10,30");
    expect(await demands(teamId)).toEqual([1040, 20]);
  });

  it("is remembered for the same team and headers, where that is asked for", async () => {
    const [teamId, other] = [await admin.newTeam(), await admin.newTeam()];
    const choices = {
      columns: [{ header: "Zq", field: "demandRate", unit: "month" }],
      values: [{ field: "setupCost", value: "5" }],
    };
    const next = "holding cost,ZQ,SKU\n2,20,B";
    const recalled = async (team: string, remember = true) =>
      (await send(team, next, { remember, dryRun: true })).recalled;

    await send(teamId, "SKU,Zq,Holding cost\nA,10,2", { ...choices, remember: true, dryRun: true });
    expect(await recalled(teamId)).toBeNull();
    await send(teamId, "SKU,Zq,Holding cost\nA,10,2", { ...choices, remember: true });
    expect([await recalled(teamId), await recalled(other), await recalled(teamId, false)]).toEqual([
      choices,
      null,
      null,
    ]);
    expect((await send(teamId, next, { remember: true })).report.notes[0]).toContain("used again");
    expect(await demands(teamId)).toEqual([120, 240]);
    await send(teamId, next, { remember: true, columns: [] });
    expect(await recalled(teamId)).toBeNull();
  });
});
