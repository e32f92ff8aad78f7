import { writeOds } from "hucre";
import { expect, it } from "vitest";
import { itemsIn, read, workbook } from "./reading.ts";

const ROWS = [
  ["SKU", "Demand", "MOQ"],
  ["A", 100, 5],
  ["B", 200, 5],
];
const ITEMS = [
  { name: "A", demandRate: 100, minLotSize: 5 },
  { name: "B", demandRate: 200, minLotSize: 5 },
];

it.each([
  "SKU,A,B\nDemand,100,200\nMOQ,5,5",
  "SKU,Demand,MOQ\nFasteners (2),300,\nA,100,5\nB,200,5",
  "Row Labels,Demand,MOQ\nFasteners,300,\nA,100,5\nB,200,5\nGrand Total,300,",
  "SKU,Demand,MOQ\nA,100,5\nB,200,5\nOverall Result,300,",
  "SKU,Demand,MOQ\nA,100,5\nSubtotal,100,\nB,200,5\nSubtotal,200,\nGrand total,300,",
  "SKU,Demand,MOQ\nA,100,5\nB,200,5\n,,\nSummary,,\nTotal demand,300,",
])("finds the items in %j", async (file) => {
  expect(await itemsIn(file)).toEqual(ITEMS);
});

it("reads one item down the side", async () => {
  expect(await itemsIn("Name,A\nMonthly demand,10\nSetup cost,5")).toEqual([
    { name: "A", demandRate: 120, setupCost: 5 },
  ]);
});

it("builds a name, and tags, from several columns", async () => {
  const columns = Object.entries({ SKU: "name", Size: "name", Family: "tags", Class: "tags" }).map(
    ([header, field]) => ({ header, field }),
  );
  const { items } = await read("SKU,Size,Family,Class,Demand\nA,M8,Bolts,X,1", { columns });
  expect(items).toMatchObject([{ name: "A / M8", tags: ["Bolts", "X"] }]);
  expect((await itemsIn("SKU,Plant,Demand\nA,East,1\nA,West,2")).map(({ name }) => name)).toEqual([
    "A / East",
    "A / West",
  ]);
});

it("repeats a merged cell in each of its rows", async () => {
  const file = await workbook({ Items: [...ROWS.slice(0, 2), ["B", 200]] }, (sheet) =>
    sheet.mergeCells("C2:C3"),
  );
  expect(await itemsIn(file)).toEqual(ITEMS);
});

it("takes no formula for 0 that was never calculated", async () => {
  const file = await workbook(
    { Items: [ROWS[0], ["A", 100, { formula: "B2/2", result: 0 }]] },
    (sheet) => (sheet.workbook.calcProperties.fullCalcOnLoad = true),
  );
  expect((await read(file)).errors).toMatchObject([
    { column: "MOQ", message: expect.stringContaining("never calculated") },
  ]);
});

it("reads OpenDocument", async () => {
  expect(await itemsIn(await writeOds({ sheets: [{ name: "Items", rows: ROWS }] }))).toEqual(ITEMS);
});

it.each([
  [Buffer.from("SKU,Demand\nA\0A,1\nB,2\nC,3"), /NUL/],
  [
    Buffer.concat([Buffer.from("SKU,Demand\nÉcrou ü,1\nß é,2\nB"), Buffer.of(0xa0), Buffer.from(",3")]),
    /line 4/i,
  ],
])("names the byte that spoils a text file (%#)", async (file, cause) => {
  await expect(itemsIn(file)).rejects.toThrow(cause);
});
