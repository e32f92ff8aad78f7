import { readFileSync } from "node:fs";
import { CFB } from "@e965/xlsx";
import { describe, expect, it } from "vitest";
import { itemsIn, read } from "./reading.ts";

// LibreOffice 7.4 saved these from plant.fods, with `soffice --headless --convert-to xls plant.fods` and so on.
const fixture = (ending: string) => readFileSync(new URL(`fixtures/plant.${ending}`, import.meta.url));

describe.each(["xls", "ods", "xlsx"])("a workbook that LibreOffice saved as .%s", (ending) => {
  it("is read past its chart and text box, with its formulas, merges and formats", async () => {
    expect(await itemsIn(fixture(ending), { sheet: "Items" })).toEqual(
      [
        { name: "Écrou", demandRate: 1200, setupCost: 50, leadTimeDays: 7 },
        { name: "M8   zinc", demandRate: 2400, setupCost: 50, leadTimeDays: 21, minLotSize: 100 },
        { name: "004410", demandRate: 600, setupCost: 30, leadTimeDays: 0 },
      ].map((item) => expect.objectContaining({ ...item, serviceLevel: 0.95 })),
    );
  });

  it("counts its dates from 1904", async () => {
    expect(await itemsIn(fixture(ending), { sheet: "Sales" })).toMatchObject([{ demandRate: 1200 }]);
  });

  it("names an error, and takes a unit from a format", async () => {
    const { items, errors } = await read(fixture(ending), { sheet: "Faults" });
    expect(errors).toMatchObject([{ message: expect.stringContaining("#DIV/0!") }]);
    expect(items).toMatchObject([{ name: "Nut", parameters: { leadTimeDays: 21 } }]);
  });

  it("passes over its hidden sheet", async () => {
    await expect(read(fixture(ending))).rejects.toThrow('The sheets "Items" and "Faults" could');
  });
});

/** A fixture with one of its parts changed, for what other programs write. */
function edited(ending: string, path: string, from: string | RegExp, to: string): Buffer {
  const archive = CFB.read(fixture(ending), { type: "buffer" });
  const part = CFB.find(archive, path);
  const text = Buffer.from(part.content).toString();
  expect(text).toMatch(from);
  CFB.utils.cfb_add(archive, path, Buffer.from(text.replace(from, to)));
  CFB.utils.cfb_del(archive, "/\u0001Sh33tJ5");
  return CFB.write(archive, { type: "buffer", fileType: "zip" });
}

it("keeps the 1904 flag past Excel's extension", async () => {
  const extension = '<extLst><ext><x15:workbookPr chartTrackingRefBase="1"/></ext></extLst></workbook>';
  const file = edited("xlsx", "/xl/workbook.xml", "</workbook>", extension);
  expect((await read(file, { sheet: "Sales" })).notes.join()).toContain("2026");
});

it("finds an error that OpenOffice saved as 0", async () => {
  const error = /office:value-type="string" office:string-value="" calcext:value-type="error"/;
  const file = edited("ods", "/content.xml", error, 'office:value-type="float" office:value="0"');
  expect((await read(file, { sheet: "Faults" })).errors[0].message).toContain("#DIV/0!");
});

it("refuses an endless run of spaces", async () => {
  const file = edited("ods", "/content.xml", 'text:c="2"', 'text:c="9999999999"');
  await expect(read(file)).rejects.toThrow("more characters than the limit");
});

describe("an .xls file that a library wrote", () => {
  const words = (...values: number[]) => Buffer.from(Uint16Array.from(values).buffer);
  const record = (type: number, ...parts: Buffer[]) =>
    Buffer.concat([words(type, Buffer.concat(parts).length), ...parts]);
  const part = (kind: number, records: Buffer[]) =>
    Buffer.concat([record(0x809, words(0x600, kind, 0, 0, 0, 0, 0, 0)), ...records, record(0x0a)]);
  const double = (value: number) => Buffer.from(Float64Array.of(value).buffer);
  const label = (row: number, column: number, text: string) =>
    record(0x204, words(row, column, 0, text.length), Buffer.from(`\0${text}`));
  const formula = (column: number, result: Buffer, flags: number) =>
    record(0x06, words(1, column, 0), result, words(flags, 0, 0, 3), Buffer.of(0x1e, 0, 0));
  const LABELS = [label(0, 0, "SKU"), label(0, 1, "Demand"), label(0, 2, "Lead time"), label(1, 0, "A")];
  const DEMAND = record(0x203, words(1, 1, 0), double(100));

  function xls(cells: Buffer[], extras: Buffer[] = [], cut = 0): Buffer {
    const globals = (sheetAt: number) =>
      part(0x05, [...extras, record(0x85, words(sheetAt, 0, 0), Buffer.from("\x05\x00Items"))]);
    const stream = Buffer.concat([globals(globals(0).length), part(0x10, [...LABELS, ...cells])]);
    const container = CFB.utils.cfb_new();
    CFB.utils.cfb_add(container, "Workbook", stream.subarray(0, stream.length - cut));
    return CFB.write(container, { type: "buffer" });
  }

  it.each([
    ["0", formula(2, double(0), 2)],
    ["an empty text", formula(2, words(3, 0, 0, 0xffff), 0)],
  ])("has not calculated a formula that holds %s", async (_, cell) => {
    expect((await read(xls([DEMAND, cell]))).errors[0].message).toContain("never calculated");
  });

  it("has calculated a 0 if a like formula has a result", async () => {
    const file = xls([formula(1, double(100), 2), formula(2, double(0), 2)]);
    expect(await itemsIn(file)).toEqual([{ name: "A", demandRate: 100, leadTimeDays: 0 }]);
  });

  it("loses no cell between the batches of a large file", async () => {
    const drawings = Array(140).fill(record(0xec, Buffer.alloc(8000)));
    const file = xls([DEMAND, ...drawings, formula(2, double(7), 0)]);
    expect(await itemsIn(file)).toEqual([{ name: "A", demandRate: 100, leadTimeDays: 7 }]);
  });

  it.each([
    ["a password", xls([DEMAND], [record(0x2f, words(0, 0, 0))]), "password"],
    ["a sheet that is cut short", xls([DEMAND], [], 4), "damaged"],
    ["half of its bytes", fixture("xls").subarray(0, 5000), "damaged"],
    ["too many sheets", xls([], Array(100).fill(record(0x85, words(0, 0, 0, 0)))), "100"],
    ["too many cells", xls(Array.from({ length: 20_000 }, (_, row) => label(row, 255, "x"))), "5,000,000"],
  ])("is refused with %s", async (_, file, cause) => {
    await expect(read(file)).rejects.toThrow(cause);
  });
});
