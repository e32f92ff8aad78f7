import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, it } from "vitest";
import { scratchFolder } from "../support/database.ts";
import { backlot, backlotReading } from "../support/process.ts";

const months = Array.from({ length: 12 }, (_, month) => `2025-${String(month + 1).padStart(2, "0")}`);
const folder = scratchFolder();
const [items, sales, stock, open] = Object.entries({
  "items.csv":
    "Item,Supplier,Setup cost,Holding cost,Lead time (days)\nKit,Acme,50,2,30\nOld,Acme,50,2,30\nCog,Zenith,50,2,30",
  "sales.csv": [
    `Item,${months}`,
    "Kit,0,0,0,0,0,0,0,0,100,100,100,100",
    "Old,9,9,9,9,9,9,9,0,0,0,0,0",
    `Cog,${Array(12).fill(50)}`,
  ].join("\n"),
  "stock.csv": "Item,On hand\nKit,20\nOld,0\nCog,30",
  "purchases.csv": "Item,Quantity,Due date\nCog,200,2026-01-10",
}).map(([name, text]) => (writeFileSync(join(folder, name), text), join(folder, name)));

it("forecasts as a table and as a file", async () => {
  expect((await backlot(["forecast", sales])).stdout).toMatch(
    /^Kit +new, short history +1,200.*\nOld +stopped +0/m,
  );
  const [header, kit] = (await backlot(["forecast", items, sales, "--format", "csv"])).stdout.split("\r\n");
  expect(header).toMatch(/name,demandRate,demandDeviation,patterns,explanation,2026-01-01,.*,2026-12-01$/);
  expect(kit).toMatch(/^Kit,1200,0,.*(,100){12}$/);
});

it("decides by the mean unless it is asked to forecast", async () => {
  const [mean, forecast] = await Promise.all(
    [[], ["--forecast"]].map((flags) => backlot(["decide", items, sales, "--format", "json", ...flags])),
  );
  const demands = ({ stdout }) => JSON.parse(stdout).map(({ parameters }) => parameters.demandRate);
  expect([demands(mean), demands(forecast)]).toEqual([
    [400, 63, 600],
    [1200, 600],
  ]);
  expect(mean.stderr).toMatch(/"Kit" begin late.*"Old" have stopped.*add --forecast/s);
});

it("does not round a share that is served from stock up to 100%", async () => {
  const { stdout } = await backlot([
    "decide",
    items,
    sales,
    "--forecast",
    "--set",
    "serviceLevel=0.9999",
    "--set",
    "demandDeviation=50",
  ]);
  expect(stdout).toMatch(/^Cog .* 99\.9% .* 99\.9%/m);
});

it("lists the orders from four files, and needs the stock's date", async () => {
  const files = ["orders", open, stock, sales, items];
  expect(await backlot(files)).toMatchObject({ code: 1, stderr: expect.stringContaining("--stock-date") });
  const { stdout, stderr } = await backlot([...files, "--stock-date", "2026-01-05", "--format", "json"]);
  expect(
    JSON.parse(stdout).map(({ name, plan }) => [name, plan.status, plan.orders[0]?.releaseDate]),
  ).toEqual([
    ["Kit", "WILL_RUN_OUT", "2026-01-05"],
    ["Cog", "COVERED", "2026-04-24"],
    ["Old", "NOT_STOCKED", undefined],
  ]);
  expect(stderr).toContain("over 7 days ago");
});

it("writes an ERP's columns", async () => {
  const { stdout, stderr } = await backlot(["decide", items, sales, "--forecast", "--erp", "odoo"]);
  expect(stdout).toMatch(
    /product_id,product_min_qty,product_max_qty,Backlot warning\r\nKit,99,344,\r\nOld,0,0,/,
  );
  expect(stderr).toContain("a warning for 1 of the items");
});

it("gives a machine's dated runs when it has stock, from rates per hour and times such as 1:30", async () => {
  const line = join(folder, "line.csv");
  const rows = ["Kit", "Cog"].map((name) => `${name},3650,10,50,1:30,2`);
  writeFileSync(
    line,
    ["Item,Annual demand,Production rate per hour,Setup cost,Setup time,Holding cost", ...rows].join("\n"),
  );
  const command = ["schedule", line, stock, "--stock-date", "2026-01-05", "--hours-per-day", "8"];
  const [json, csv, repeating, hourless] = await Promise.all([
    backlot([...command, "--format", "json"]),
    backlot([...command, "--format", "csv"]),
    backlot([...command, "--repeating"]),
    backlot(["schedule", line]),
  ]);
  const [{ setupDay, startDay, endDay, lotSize }] = JSON.parse(json.stdout).runs;
  expect([startDay - setupDay, lotSize / (endDay - startDay)]).toEqual([
    expect.closeTo(1.5 / 8),
    expect.closeTo(80),
  ]);
  expect(csv.stdout.split("\r\n")[1]).toMatch(/^Kit(,2026-01-\d\d){3},\d+,/);
  expect(repeating.stdout).toContain("Repeat 2 runs");
  expect(hourless).toMatchObject({
    code: 1,
    stderr: expect.stringMatching(/8 hours a day.*--hours-per-day/),
  });
});

it("forecasts the demand of dated runs, also from standard input", async () => {
  const command = [
    "schedule",
    items,
    stock,
    "--stock-date",
    "2026-01-05",
    "--set",
    "productionRate=9000",
    "--set",
    "setupHours=1",
    "--format",
    "json",
  ];
  const [named, piped, mean] = await Promise.all([
    backlot([...command, sales]),
    backlotReading(readFileSync(sales), [...command, "-"]),
    backlot([...command, "--history", sales, "--mean"]),
  ]);
  expect(JSON.parse(named.stdout).runs.length).toBeGreaterThan(0);
  expect(piped.stdout).toBe(named.stdout);
  expect(mean.stdout).not.toBe(named.stdout);
});
