import iconv from "iconv-lite";
import { describe, expect, it } from "vitest";
import { itemsIn, read, remarksOn } from "./reading.ts";

const HEADER = "name,demand,setup cost,holding cost";
const CLEAN = `${HEADER}\nÉcrou €,1250.5,12.75,2\n004410,80,5,0.25\n`;
const ITEMS = [
  { name: "Écrou €", demandRate: 1250.5, setupCost: 12.75, holdingCost: 2 },
  { name: "004410", demandRate: 80, setupCost: 5, holdingCost: 0.25 },
];
const SEMICOLONS = CLEAN.replaceAll(",", ";").replaceAll(".", ",");

it.each([
  ["UTF-8", CLEAN],
  ["UTF-8 with a BOM", `\ufeff${CLEAN}`],
  ["UTF-16LE", iconv.encode(CLEAN, "utf-16le", { addBOM: true })],
  ["UTF-16BE", iconv.encode(CLEAN, "utf-16be", { addBOM: true })],
  ["UTF-16 with no BOM", iconv.encode(CLEAN, "utf-16le")],
  ["Windows-1252", iconv.encode(CLEAN, "windows-1252")],
  ["tabs", CLEAN.replaceAll(",", "\t")],
  ["semicolons and decimal commas", SEMICOLONS],
  ["a sep= line", `sep=;\r\n${SEMICOLONS}`],
  ["CRLF", CLEAN.replaceAll("\n", "\r\n")],
  ["CR", CLEAN.replaceAll("\n", "\r")],
  ["1.250,50", SEMICOLONS.replace("1250,5", "1.250,50")],
  ["1,250.50", CLEAN.replace("1250.5", '"1,250.50"')],
  ["currency signs", CLEAN.replace("12.75", "$12.75").replace(",5,", ",$ 5,")],
  [
    "titles, blank rows and totals",
    `Stock review\n\n${CLEAN.replace("\n004", "\n,,,\n004")}\nTotal,1330.5,,\n`,
  ],
  ["an average and a footer", `${CLEAN}Grand Total,1330.5,1,1\nAverage,665.25,8.9,1.1\nEnd of report`],
  [
    "unnamed and unknown columns",
    CLEAN.replace("cost\n", "cost,,Supplier\n").replace("2\n", "2,x,y\n").replace("0.25\n", "0.25,,\n"),
  ],
  [
    "planners' headers",
    CLEAN.replace(HEADER, " SKU ,ANNUAL_DEMAND (units),Ordering Cost ($),Carrying cost per unit per year"),
  ],
  ["the API's headers", CLEAN.replace(HEADER, "name,demandRate,setupCost,holdingCost")],
  ["the paper's symbols", CLEAN.replace(HEADER, "Item,D,C0,Ch")],
])("reads %s as it does a clean file", async (_, file) => {
  expect(await itemsIn(file)).toEqual(ITEMS);
});

it.each([
  ["Monthly demand", "100", { demandRate: 1200 }],
  ["Demand per day", "2", { demandRate: 730 }],
  ["Holding cost per month", "0.5", { holdingCost: 6 }],
  ["Lead time (weeks)", "2", { leadTimeDays: 14 }],
  [
    "Lead time (weeks),Days per year,Days per period",
    "2,260,60",
    { leadTimeDays: expect.closeTo(10, 1), daysPerPeriod: 60, daysPerYear: 260 },
  ],
  ["Lead time (weeks),Days per year", "2,260", { leadTimeDays: expect.closeTo(10, 1), daysPerPeriod: 260 }],
  ["MOQ,Pack size", "100,12", { minLotSize: 100, lotMultiple: 12 }],
  ["Beta", "50%", { beta: 0.5 }],
  ["Unit cost,Holding rate", "40,25%", { holdingCost: 10, unitCost: 40 }],
  ["Unit cost,Holding cost (%)", "40,25", { holdingCost: 10, unitCost: 40 }],
  ["Unit cost,Holding cost percent", "40,0.25", { holdingCost: 10, unitCost: 40 }],
])("reads %s", async (headers, cells, expected) => {
  expect(await itemsIn(`name,setup cost,${headers}\nA,1,${cells}`)).toEqual([
    { name: "A", setupCost: 1, ...expected },
  ]);
});

it("reads periods that stand above the header", async () => {
  expect(await itemsIn(",Monthly,Weeks\nSKU,Demand,Lead time\nA,100,3")).toEqual([
    { name: "A", demandRate: 1200, leadTimeDays: 21 },
  ]);
});

it.each([
  ["SKU,Annual demand,Holding cost,Days per period\nA,1200,2,30", /Assumed to be per daysPerPeriod/],
  ["SKU,Demand (dozens),MOQ\nA,100,24", /counted by the dozen, so "MOQ"/],
  ["SKU;Demand;Holding cost\nA;1.300;2.5", /Read "1.300" .* as 1.3/],
  ["SKU,Demand,Annual holding cost\nA,1000,223.6", /not of all stock/],
  ["SKU,Unit cost,Carrying cost\nA,80,0.25", /share of "Unit cost"/],
  ["In thousands per month\nSKU,Demand\nA,100", /Line 1 speaks of thousands and months/],
  ["SKU,Demand\n1.23457E+12,100", /cut short/],
])("says what it assumed of %j", async (file, assumption) => {
  expect(await remarksOn(file)).toMatch(assumption);
});

it.each([
  [`${HEADER}\nA,1000,$50,€2`, /in €, and another cost in its row is in \$/],
  ["name,Beta (%)\nA,200", /at most 100%/],
])("does not take the row of %j", async (file, cause) => {
  await expect(itemsIn(file)).rejects.toThrow(cause);
});

describe("1,250", () => {
  const file = (holding: string) => `name\tdemand\tholding cost\nA\t1,250\t2\nB\t7\t${holding}`;

  it.each([
    ["0.5", 1250],
    ["0,5", 1.25],
  ])("beside %s is %d", async (holding, demandRate) => {
    expect((await itemsIn(file(holding)))[0].demandRate).toBe(demandRate);
  });

  it("alone is asked about", async () => {
    await expect(read(file("3"))).rejects.toThrow(/1,250.*--decimal/);
    expect((await itemsIn(file("3"), { decimal: "COMMA" }))[0].demandRate).toBe(1.25);
  });
});

it("skips zero demand, and gives each bad row its line and column", async () => {
  const { items, errors, skippedNames } = await read(
    `${HEADER}\n"Two\nlines",1,1,1\nDormant,0,,\nA,1,dear,1\nB,1,1,1\nb,2,1,1`,
  );
  expect({ names: items.map(({ name }) => name), skippedNames }).toEqual({
    names: ["Two\nlines", "B"],
    skippedNames: ["Dormant"],
  });
  expect(errors).toEqual([
    { line: 5, column: "setup cost", message: expect.stringContaining("dear") },
    { line: 7, column: "name", message: expect.stringContaining("both line 6 and line 7") },
  ]);
});

it("takes a mapping and a value for all rows", async () => {
  const options = {
    columns: [{ header: "Zq", field: "demandRate" }],
    values: [{ field: "setupCost", value: "50" }],
  };
  expect(await itemsIn("name,Zq\nA,7", options)).toEqual([{ name: "A", demandRate: 7, setupCost: 50 }]);
});

it.each([
  ["windows-1251", "Шайба плоская"],
  ["gbk", "六角螺栓"],
  ["shift_jis", "六角ボルト"],
  ["euc-kr", "육각볼트"],
])("asks rather than garble %s", async (encoding, name) => {
  const file = iconv.encode(`${HEADER}\n${name},1,1,1`, encoding);
  await expect(read(file)).rejects.toThrow("--encoding");
  expect((await itemsIn(file, { encoding }))[0].name).toBe(name);
});

it.each([
  ["an open quote", `${HEADER}\n"A,1,1,1\nB,1,1,1`, /Line 2 opens a quote/],
  ["two columns for one field", "name,demand,demand\nA,1,2", /both demandRate/],
  ["cases beside costs per unit", "name,Demand (cases),Holding cost per unit\nA,1,2", /case and unit/],
  ["cases beside a pack size", "name,Demand (cases),Units per case\nA,1,24", /case and unit/],
  ["an old workbook", Buffer.from("d0cf11e0a1b11ae1", "hex"), /\.xls/],
  ["too many bytes", Buffer.alloc(32 * 2 ** 20 + 1, "a"), /32 MiB/],
  ["far too many rows", `${HEADER}\n${"A,1,1,1\n".repeat(300_000)}`, /110,000/],
  ["one row too many", `${HEADER}\n${"A,1,1,1\n".repeat(110_001)}`, /110,000/],
])("refuses %s", async (_, file, message) => {
  await expect(read(file)).rejects.toThrow(message);
});

it("does not count blank rows against the limit", async () => {
  expect(await itemsIn(CLEAN + ",,,\n".repeat(130_000))).toEqual(ITEMS);
});
