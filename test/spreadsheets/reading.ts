import ExcelJS from "exceljs";
import { FileDemands } from "../../src/sales/file-demands.ts";
import { readFiles } from "../../src/spreadsheets/index.ts";

/** Files by their names. Throws the first table's fault. */
export async function readAll(files: Record<string, string | Uint8Array>, options = {}) {
  const shared = { optionName: (name) => `--${name}`, ...options };
  const { tables, joined } = await readFiles(
    Object.entries(files).map(([name, file]) => ({ name, bytes: Buffer.from(file), options: shared })),
  );
  if (!joined) throw tables.find(({ fault }) => fault).fault;
  return { ...joined, tables, roles: tables.map(({ role }) => role) };
}

/** One file's first table. */
export async function read(file: string | Uint8Array, options = {}) {
  const joined = await readAll({ file }, options);
  const demands = new FileDemands(joined, false);
  for (const { name, parameters } of joined.items) demands.of(name, parameters);
  const [{ content, role }] = joined.tables;
  return { ...content, role, warnings: demands.remarks.sentences().warnings };
}

/** The items alone, each as one flat object. Throws on a row error. */
export async function itemsIn(file: string | Uint8Array, options = {}) {
  const { items, errors } = await read(file, options);
  if (errors.length > 0) throw new Error(errors[0].message);
  return items.map(({ name, parameters }) => ({ name, ...parameters }));
}

/** Every note on a file and its columns. */
export async function remarksOn(file: string, options = {}) {
  const { notes, columns } = await read(file, options);
  return [...notes, ...columns.map(({ note }) => note)].join("\n");
}

/** An XLSX file, from a library that shares no code with our reader. */
export async function workbook(sheets: Record<string, unknown[][]>, format = (sheet): unknown => sheet) {
  const book = new ExcelJS.Workbook();
  for (const [name, rows] of Object.entries(sheets)) {
    const sheet = book.addWorksheet(name);
    sheet.addRows(rows);
    format(sheet);
  }
  return Buffer.from(await book.xlsx.writeBuffer());
}
