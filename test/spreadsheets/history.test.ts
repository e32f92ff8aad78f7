import { describe, expect, it } from "vitest";
import { itemsIn, read, readAll, remarksOn } from "./reading.ts";

const demands = async (file: string, options = {}) =>
  Object.fromEntries(
    (await itemsIn(file, options)).map(({ name, demandRate }) => [name, Number(demandRate.toFixed(2))]),
  );

describe("a column for each period", () => {
  it.each([
    ["Jan,Feb,Mar", 240],
    ["Nov 2025,Dec 2025,Jan 2026", 240],
    ["2026-03,2026-02,2026-01", 240],
    ["Januar,Februar,März", 240],
    ["ene-26,feb-26,mar-26", 240],
    ["2026-01-31,2026-02-28,2026-03-31", 240],
    ["Week 1,Week 2,Week 3", 1040],
    ["KW 51,KW 52,KW 1", 1040],
    ["Q1,Q2,Q3", 80],
    ["2026-05-01,2026-05-02,2026-05-03", 7300],
  ])("gives the mean of %s, beside a total too", async (periods, yearly) => {
    expect(await demands(`SKU,${periods}\nA,10,20,30`)).toEqual({ A: yearly });
    expect(await demands(`SKU,${periods},Total\nA,10,20,30,60`)).toEqual({ A: yearly });
  });

  it("counts a zero, leaves out a blank, and keeps the series", async () => {
    const file = await read("SKU,Jan,Feb,Mar\nA,30,0,\nB,0,0,0");
    expect(file).toMatchObject({
      items: [{ parameters: { demandRate: 180 } }],
      skippedNames: ["B"],
      history: { period: "month" },
    });
    expect([...file.history.series.get("A")]).toEqual([30, 0, NaN]);
  });

  it("refuses a row for each year", async () => {
    await expect(read("SKU,Year,Jan,Feb\nA,2025,1,1\nA,2026,2,2")).rejects.toThrow("side by side");
  });

  it("asks how long a numbered period is", async () => {
    const file = "SKU,Period 1,Period 2,Period 3\nA,1,2,3";
    await expect(read(file)).rejects.toThrow("--unit");
    expect(await demands(file, { columns: [{ header: "Period 1", unit: "week" }] })).toEqual({ A: 104 });
  });
});

describe("a row for each sale", () => {
  it("is summed over the whole file's span, where a period with no row is zero", async () => {
    const file = "SKU,Month,Units sold\nA,2026-04,5\nB,2026-01,8\nA,2026-04,15\nA,2026-02,20";
    expect(await demands(file)).toEqual({ A: 120, B: 24 });
    expect([...(await read(file)).history.series.get("A")]).toEqual([0, 20, 0, 20]);
    expect(await remarksOn(file)).toContain("4 months, from 2026-01 to 2026-04");
  });

  it("asks whether the day or the month comes first, unless a date tells", async () => {
    const file = "SKU,Date,Quantity\nA,01/02/2026,10\nA,01/03/2026,10\nA,01/04/2026,10";
    await expect(read(file)).rejects.toMatchObject({ option: "dateOrder" });
    expect(await demands(file, { dateOrder: "DAY_FIRST" })).toEqual({ A: 120 });
    expect(await demands(file, { dateOrder: "MONTH_FIRST" })).toEqual({ A: 3650 });
    expect(await demands(`${file}\nA,01/21/2026,10`)).toEqual({ A: 730 });
  });

  it("leaves out a part month, and says so", async () => {
    const file = "SKU,Date,Quantity\nA,2026-01-01,10\nA,2026-02-17,20\nA,2026-03-04,99";
    const options = { columns: [{ header: "Date", unit: "month" }] };
    expect(await demands(file, options)).toEqual({ A: 180 });
    expect(await remarksOn(file, options)).toMatch(/left out/i);
  });

  it("needs no item to come back", async () => {
    expect(await demands("Month,SKU,Demand\n2026-01,A,100\n2026-01,B,10")).toEqual({ A: 1200, B: 120 });
    expect(await demands("Date,SKU,Qty\n2026-01-01,A,1\n2026-01-05,B,2")).toEqual({ A: 73, B: 146 });
  });

  it.each(["SKU,Demand,Year\nA,100,2025\nB,10,2026", "SKU,Demand,Months\nA,100,3\nB,10,6"])(
    "is not what %j is",
    async (file) => {
      expect(await demands(file)).toEqual({ A: 100, B: 10 });
    },
  );

  it("knows an item in any letter case, and with any kind of space", async () => {
    expect(await demands("Month,SKU,Qty\n2026-01,Bolt M8,1\n2026-01,BOLT\u00a0M8,2")).toEqual({
      "Bolt M8": 36,
    });
  });

  it("reads dates that a spreadsheet left as numbers", async () => {
    expect(await remarksOn("Date,SKU,Qty\n46023,A,1\n46027,A,1")).toContain(
      "5 days, from 2026-01-01 to 2026-01-05",
    );
  });

  it("subtracts a return, with its minus on either side", async () => {
    expect(await demands("Month,SKU,Qty\n2026-01,A,10\n2026-01,A,-2\n2026-01,A,3-")).toEqual({ A: 60 });
  });

  it("adds no cases to pieces", async () => {
    const { items, errors } = await read(
      "Month,SKU,Qty,UoM\n2026-01,A,5,EA\n2026-02,A,1,CASE\n2026-01,B,1,EA\n2026-02,B,1,pcs",
    );
    expect([items, errors]).toMatchObject([[{ name: "B" }], [{ line: 3, column: "UoM" }]]);
  });

  it.each([
    ["Type", "Z1", "Z2"],
    ["Scenario", "ACT", "FC"],
    ["Way", "OUT", "IN"],
    ["Remark", "Sale", "Return"],
  ])("warns where its %s tells unlike rows apart", async (header, one, other) => {
    const { columns } = await read(`Month,SKU,Qty,${header}\n2026-01,A,5,${one}\n2026-02,A,1,${other}`);
    expect(columns[3]).toMatchObject({ doubtful: true, note: expect.stringContaining(other) });
  });

  it("gives no demand to an item that may be named on its first row only", async () => {
    expect((await read("SKU,Month,Qty\nA,2026-01,5\n,2026-02,5\n,2026-03,5")).items).toEqual([]);
  });

  it("may have more rows than a list of items may", async () => {
    const rows = "A,2026-01,1\nA,2026-02,1\n".repeat(60_000);
    expect(await demands(`SKU,Month,Quantity\n${rows}`)).toEqual({ A: 720_000 });
  });
});

it("gives an item file its demand, in each item's own period", async () => {
  const joined = await readAll({
    items: "SKU,Days per period\nbolt,7\nNut,365",
    sales: "SKU,Week 1,Week 2\nBOLT,10,30\nWasher,1,1",
  });
  expect(joined.items).toMatchObject([{ name: "bolt", parameters: { demandRate: 20 } }]);
  expect(joined.errors).toMatchObject([{ line: 3, message: expect.stringContaining('"Nut"') }]);
  expect(joined.notes.join()).toContain('"Washer"');
});
