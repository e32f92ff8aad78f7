import { buffer } from "node:stream/consumers";
import { expect, it, vi } from "vitest";
import { writeTable } from "../../src/spreadsheets/index.ts";
import { itemsIn, read, workbook } from "./reading.ts";

const HEADER = ["SKU", "Annual demand", "Setup cost", "Holding cost"];

it("reads formulas' values, and what a number's format adds", async () => {
  const rows = [
    ["Stock review"],
    [],
    [...HEADER, "Beta"],
    [4410, { formula: "12*100", result: 1200 }, "12.75", 2, 0.5],
  ];
  const file = await workbook({ Notes: [["Nothing here"]], Items: rows }, (sheet) => {
    sheet.getCell("A4").numFmt = "000000";
    sheet.getCell("E4").numFmt = "0%";
  });
  expect(await itemsIn(file)).toEqual([
    { name: "004410", demandRate: 1200, setupCost: 12.75, holdingCost: 2, beta: 0.5 },
  ]);
});

it.each([
  ["a date", new Date("2026-03-01")],
  ["an error", { error: "#DIV/0!" }],
  ["a formula with no saved value", { formula: "1+1" }],
])("does not take %s for a number", async (_, cell) => {
  const { items, errors } = await read(await workbook({ Items: [HEADER, ["A", 1, cell, 2]] }));
  expect({ items, errors }).toMatchObject({ items: [], errors: [{ line: 2, column: "Setup cost" }] });
});

it("takes a unit from a number's format unless the header disagrees", async () => {
  const file = (header: string) =>
    workbook(
      {
        Items: [
          ["SKU", header],
          ["A", 3],
        ],
      },
      (sheet) => (sheet.getCell("B2").numFmt = '0 "weeks"'),
    );
  await expect(itemsIn(await file("Lead time (days)"))).rejects.toThrow("weeks");
  expect(await itemsIn(await file("Lead time"))).toEqual([{ name: "A", leadTimeDays: 21 }]);
  expect(await itemsIn(await file("Lead time (weeks)"))).toEqual([{ name: "A", leadTimeDays: 21 }]);
});

it("asks which sheet when several hold items", async () => {
  const file = await workbook({ North: [HEADER, ["A", 1, 1, 1]], South: [HEADER, ["B", 1, 1, 1]] });
  await expect(read(file)).rejects.toThrow(/North.*South.*--sheet/);
  expect(await itemsIn(file, { sheet: "South" })).toMatchObject([{ name: "B" }]);
});

it("refuses a file that is cut short", async () => {
  const file = await workbook({ Items: [HEADER, ["A", 1, 1, 1]] });
  await expect(read(file.subarray(0, file.length / 2))).rejects.toMatchObject({
    name: "FileError",
    option: "file",
  });
});

it("refuses a sheet that unpacks past the limit", async () => {
  const file = await workbook({ Items: [HEADER, ["A", 1, 1, 1]] });
  // In the zip's directory, a member's unpacked size stands 22 bytes before its name.
  file.writeUInt32LE(300 * 2 ** 20, file.lastIndexOf("xl/worksheets/sheet1.xml") - 22);
  await expect(read(file)).rejects.toMatchObject({
    tooLarge: true,
    message: expect.stringContaining("256 MiB"),
  });
});

it("refuses far too many items before it reads them", async () => {
  const onProgress = vi.fn();
  const file = await buffer(
    writeTable(HEADER.slice(0, 2), Array(110_100).fill(["A", 1]), { format: "xlsx" }),
  );
  await expect(read(file, { onProgress })).rejects.toThrow("110,000");
  expect(onProgress).not.toHaveBeenCalled();
});

it("does not count rows of empty shared strings", async () => {
  const file = await workbook({ Items: [HEADER, ["A", 1, 1, 1], ...Array(110_100).fill([" "])] });
  expect(await itemsIn(file)).toMatchObject([{ name: "A" }]);
});

it("repeats a cell that is merged down a column", async () => {
  const file = await workbook({ Items: [HEADER, ["A", 1, 5, 1], ["B", 1, null, 1]] }, (sheet) =>
    sheet.mergeCells("C2:C3"),
  );
  expect(await itemsIn(file)).toMatchObject([{ setupCost: 5 }, { setupCost: 5 }]);
});
