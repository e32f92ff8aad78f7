import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import ExcelJS from "exceljs";
import { describe, expect, it } from "vitest";
import { scratchFolder } from "../support/database.ts";
import { backlot } from "../support/process.ts";

const EXAMPLE = "examples/items.csv";

function fileWith(text: string) {
  const path = join(scratchFolder(), "items.csv");
  writeFileSync(path, text);
  return path;
}

describe("decide", () => {
  it("prints a table, and counts the items without demand", async () => {
    const { code, stdout, stderr } = await backlot(["decide", EXAMPLE]);
    expect(stdout).toMatch(/^004411 +partly backorder +1,842.43 +144.22 +86.5% .* 1,560.55$/m);
    expect({ code, stderr }).toEqual({
      code: 0,
      stderr: expect.stringMatching(
        /^The file was read as items:.*\nRows: 6 decided, 1 skipped for having no demand, 0 with errors.\n$/s,
      ),
    });
  });

  it("decides the sound rows, reports the others, and exits with 2", async () => {
    const file = fileWith("SKU,Zq,Zh\nA,1300,0.225\nB,1300,-1\n");
    const flags = [
      "--column",
      "Zq=demandRate",
      "--column",
      "holdingCost=Zh",
      "--set",
      "setupCost=8",
      "--format",
      "json",
    ];
    const { code, stdout, stderr } = await backlot(["decide", file, ...flags]);
    expect(JSON.parse(stdout)).toMatchObject([
      { name: "A", parameters: { setupCost: 8 }, decision: { lotSize: expect.closeTo(304.04678, 4) } },
    ]);
    expect({ code, stderr }).toEqual({
      code: 2,
      stderr: expect.stringMatching(/^Line 3, column "Zh": holdingCost must/m),
    });
  });

  it("ends its table with the total, by the year if the periods differ", async () => {
    const total = async (days: number) =>
      (
        await backlot(["decide", fileWith(`name,D,C0,Ch,daysPerPeriod\nA,100,2,1,365\nB,400,2,1,${days}`)])
      ).stdout
        .trimEnd()
        .split("\n")
        .at(-1);
    expect(await total(365)).toMatch(/^Total +60.00$/);
    expect(await total(7)).toMatch(/^Total a year +2,100.00$/);
  });

  it("gives one message for each cause, or for each row if asked", async () => {
    const file = fileWith(
      ["name,D,C0,Ch", ...Array.from({ length: 300 }, (_, i) => `Part ${i},5,1,-${i + 1}`)].join("\n"),
    );
    const lines = async (...flags: string[]) =>
      (await backlot(["decide", file, ...flags])).stderr.match(/^Line.*/gm);
    expect(await lines()).toEqual([
      expect.stringMatching(/^Lines 2, 3, .* and 290 more, column "Ch": 300 errors/),
    ]);
    expect(await lines("--all-errors")).toHaveLength(300);
  });

  it("decides one item from --set alone", async () => {
    const values = ["demandRate=100 per month", "setupCost=6", "holdingCost=4"].flatMap((value) => [
      "--set",
      value,
    ]);
    expect(JSON.parse((await backlot(["decide", ...values, "--format", "json"])).stdout)).toMatchObject([
      { decision: { lotSize: 60 } },
    ]);
    expect(await backlot(["decide", ...values.slice(0, 4)])).toMatchObject({
      code: 1,
      stderr: expect.stringContaining("holdingCost is missing"),
    });
  });

  it("takes a history beside an item file, with options for either", async () => {
    const items = fileWith("SKU,Setup cost,Holding cost,Lead time\nA,6,4,2");
    const history = fileWith("SKU,When,Shipped\nA,01/02/2026,150\nA,01/03/2026,50");
    const flags = "--column When=date --column Shipped=quantity --date-order day-first --format json".split(
      " ",
    );
    const { code, stdout } = await backlot([
      "decide",
      items,
      "--history",
      history,
      "--unit",
      "Lead time=weeks",
      ...flags,
    ]);
    expect([code, JSON.parse(stdout)]).toMatchObject([
      0,
      [{ parameters: { demandRate: 1200, leadTimeDays: 14 } }],
    ]);
    expect(
      (await backlot(["decide", items, "--history", history, "--unit", "Nope=weeks", ...flags])).stderr,
    ).toContain('the header "Nope"');
  });

  it("writes XLSX, with names as text", async () => {
    const output = join(scratchFolder(), "plan.xlsx");
    await backlot(["decide", EXAMPLE, "--output", output]);
    const [sheet] = (await new ExcelJS.Workbook().xlsx.readFile(output)).worksheets;
    expect([sheet.getCell("A2").value, sheet.getCell("E2").value]).toEqual(["004410", 5000]);
  });

  it("keeps a name from giving the terminal commands", async () => {
    const { stdout } = await backlot(["decide", fileWith("name,D,C0,Ch\nA\x1b[2JB,1,1,1")]);
    expect(stdout).toContain("A [2JB");
  });

  it("never writes over its input", async () => {
    const file = fileWith("name,D,C0,Ch\nA,1,1,1");
    expect((await backlot(["decide", file, "--output", file])).code).toBe(1);
    expect(readFileSync(file, "utf8")).toBe("name,D,C0,Ch\nA,1,1,1");
  });

  it.each([
    [["missing.csv"], /Cannot read missing.csv/],
    [["package.json"], /JSON/],
    [[EXAMPLE, "--format", "xlsx"], /--output/],
    [[EXAMPLE, "--column", "Nope=beta"], /Nope/],
  ])("gives one line and exits with 1 for %j", async (args, message) => {
    const { code, stderr } = await backlot(["decide", ...args]);
    expect({ code, lines: stderr.trimEnd().split("\n") }).toEqual({
      code: 1,
      lines: [expect.stringMatching(message)],
    });
  });
});

describe("sweep", () => {
  const item = [
    "demandRate=5000",
    "productionRate=9200",
    "setupCost=275",
    "holdingCost=2",
    "backorderCost=3.2",
    "lostSaleCost=0.5",
  ].flatMap((value) => ["--set", value]);

  it("writes one item's points as CSV, and counts those it skips", async () => {
    const { stdout, stderr } = await backlot(["sweep", ...item, "--betas", "0.3,0.6", "--rhos", "1,2"]);
    expect(
      stdout
        .trim()
        .split("\r\n")
        .map((line) => line.split(",").slice(1, 4).join()),
    ).toEqual([
      "rho,beta,policy",
      "1,0.3,MEET_ALL_DEMAND",
      "1,0.6,PARTIAL_BACKORDERING",
      "2,0.3,MEET_ALL_DEMAND",
    ]);
    expect(stderr).toMatch(/above 1\/ρ.* 1\b/);
  });

  it("sweeps each item of a file that has shortage costs", async () => {
    const { code, stdout } = await backlot(["sweep", EXAMPLE, "--beta-count", "3"]);
    expect([code, stdout.match(/^0\d+,/gm).length]).toEqual([2, 15]);
  });

  it("refuses a grid past the limit", async () => {
    expect(await backlot(["sweep", ...item, "--beta-count", "250001"])).toMatchObject({
      code: 1,
      stdout: "",
      stderr: expect.stringContaining("limit of 250000"),
    });
  });
});

describe("schedule", () => {
  const LINE =
    "name,demandRate,productionRate,setupCost,holdingCost,setupHours\n=A,1000,4000,150,4,2\nB,1000,4000,150,4,2\n";

  it("prints the runs, and each item beside its plan alone", async () => {
    const { code, stdout, stderr } = await backlot(["schedule", "examples/line.csv"]);
    expect(stdout).toMatch(
      /^Item +Set up on day .*^Housing +meet all demand +\d +100.0% +100.0% .*lower bound/ms,
    );
    expect({ code, stderr }).toEqual({ code: 0, stderr: expect.stringContaining("24 hours a day") });
  });

  it("writes the runs as CSV and XLSX, with names kept as text", async () => {
    const flags = ["schedule", fileWith(LINE), "--hours-per-day", "8"];
    expect((await backlot([...flags, "--format", "csv"])).stdout).toMatch(
      /item,setupDay,startDay,endDay,lotSize,netStock,cycleDays\r?\n'=A,0,0.25,/,
    );
    const output = join(scratchFolder(), "runs.xlsx");
    await backlot([...flags, "--output", output]);
    const [sheet] = (await new ExcelJS.Workbook().xlsx.readFile(output)).worksheets;
    expect([sheet.rowCount, sheet.getCell("A2").value, sheet.getCell("E2").value]).toEqual([
      3,
      "=A",
      expect.closeTo(316.23),
    ]);
  });

  it.each([
    [`${LINE}C,1000,4000,150,4,\n`, [], /4.*setupHours is missing.*Nothing was scheduled/s],
    [`${LINE}C,many,4000,150,4,2\n`, [], /Nothing was scheduled/],
    [`${LINE}C,3000,4000,150,4,2\n`, [], /=A, B and C cannot give way, and take 125%/],
    [LINE, ["--hours-per-day", "25"], /--hours-per-day must be/],
  ])("gives no schedule for a line with a fault (%#)", async (text, flags, message) => {
    expect(await backlot(["schedule", fileWith(text), ...flags])).toEqual({
      code: 1,
      stdout: "",
      stderr: expect.stringMatching(message),
    });
  });
});

describe("several files", () => {
  const items = fileWith(
    "Item,Order cost,Holding cost,Production rate per year,Setup hours\nCog,50,2,90000,1",
  );
  const months = Array.from(
    { length: 36 },
    (_, at) => `${2023 + Math.floor(at / 12)}-${String((at % 12) + 1).padStart(2, "0")}-01`,
  );
  const sales = fileWith(
    [
      "Date,Item,Quantity,Status",
      ...months.map((date, at) => `${date},Cog,${at % 12 > 8 ? 400 : 100},Done`),
      "2023-01-01,Cog,300,Draft",
    ].join("\n"),
  );

  it.each(["decide", "schedule"])("give %s the same findings", async (command) => {
    const { code, stderr } = await backlot([command, sales, items]);
    expect(stderr).toMatch(/was read as sales:.*was read as items:.*seems to have a season/s);
    expect(code).toBe(0);
  });

  it("take a role, and the values that count", async () => {
    const counts = ["--count", "Status=Done", "--count", "Status=Draft", "--format", "json"];
    const { stdout } = await backlot(["decide", items, sales, ...counts]);
    expect(JSON.parse(stdout)[0].parameters.demandRate).toBeCloseTo(2100 + 100);
    const { code, stderr } = await backlot(["decide", sales, "--role", "open-orders"]);
    expect({ code, stderr }).toEqual({ code: 1, stderr: expect.stringContaining("no items or sales") });
  });
});

it("takes the sales of a workbook given as --history, and not its stock", async () => {
  const book = join(scratchFolder(), "plant.xlsx");
  const workbook = new ExcelJS.Workbook();
  workbook
    .addWorksheet("Sales")
    .addRows([["Date", "Item", "Quantity"], ...[1, 2, 3].map((month) => [`2025-0${month}-01`, "Cog", 50])]);
  workbook.addWorksheet("Stock").addRows([
    ["Item", "On hand"],
    ["Cog", 7],
  ]);
  await workbook.xlsx.writeFile(book);
  const items = fileWith("Item,Order cost,Holding cost\nCog,50,2");
  const { stdout } = await backlot(["decide", items, "--history", book, "--format", "json"]);
  expect(JSON.parse(stdout)[0].parameters.demandRate).toBe(600);
});
