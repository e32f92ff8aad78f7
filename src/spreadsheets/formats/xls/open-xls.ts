import { type CellObject, type ParsingOptions, read, SSF, utils, type WorkSheet } from "@e965/xlsx";
import { FileError } from "../../file-error.ts";
import { type Cell, errorCell, isFilled, type Row, type Table, UNCALCULATED } from "../../table.ts";
import { Merges } from "../merges.ts";
import { builtIn, formatOf, type NumberFormat } from "../xlsx/number-formats.ts";
import { screen } from "./screen.ts";

/** Unless told that it has a buffer, SheetJS copies the bytes into an array. */
const OPTIONS: ParsingOptions = {
  type: "buffer",
  dense: true,
  cellNF: true,
  cellText: false,
  cellFormula: false,
  cellHTML: false,
};
const FORMAT_IDS = Array.from({ length: 392 }, (_, id) => id);

export function openXls(bytes: Buffer): Table[] {
  try {
    return tablesOf(bytes);
  } catch (error) {
    if (error instanceof FileError) throw error;
    throw new FileError(
      "file",
      "The file is an .xls workbook from before 1997, a damaged one, or one with a password. Save it as plain XLSX or CSV.",
    );
  }
}

function tablesOf(bytes: Buffer): Table[] {
  const { batches, uncalculated } = screen(bytes);
  // SheetJS keeps formats from file to file, and lacks some built-in ones. This makes it give their ids.
  (SSF as { load_table: (table: number[]) => void }).load_table(FORMAT_IDS);
  const grids: Cell[][][] = [];
  let tables: Table[] = [];
  for (const batch of batches) {
    const book = read(batch, OPTIONS);
    const cellOf = cellReader(book.Workbook?.WBProps?.date1904 ?? false);
    tables = book.SheetNames.flatMap((name, index): Table | [] => {
      const sheet = book.Sheets[name];
      if (!sheet) throw new Error("A sheet is cut short");
      if (sheet["!type"] === "chart") return [];
      const grid = (grids[index] ??= []);
      sheet["!data"]?.forEach((cells, row) =>
        cells.forEach((cell, column) => ((grid[row] ??= [])[column] = cellOf(cell))),
      );
      for (const [row, column] of uncalculated[index] ?? []) (grid[row] ??= [])[column] = UNCALCULATED;
      const hidden = book.Workbook?.Sheets?.some((entry) => entry.name === name && entry.Hidden) ?? false;
      return { name, hidden, separator: null, usualMark: null, read: rowReader(grid, sheet["!merges"]) };
    });
  }
  return tables;
}

function rowReader(grid: Cell[][], ranges: WorkSheet["!merges"] = []): Table["read"] {
  return (notes) => {
    const merges = new Merges();
    for (const { s: start, e: end } of ranges) merges.add(start.c, start.r + 1, end.r + 1);
    const rows = grid.flatMap((cells, index): Row | [] =>
      cells.some(isFilled)
        ? merges.fill({ line: index + 1, cells: Array.from(cells, (cell?: Cell) => cell ?? "") })
        : [],
    );
    notes.push(...merges.notes);
    return [rows];
  };
}

function cellReader(countsFrom1904: boolean): (cell: CellObject) => Cell {
  const formats = new Map<string | number, NumberFormat>();
  return (cell) => {
    if (cell.t === "e") return errorCell(utils.format_cell(cell));
    const { v: value = "", z: code = 0 } = cell;
    if (typeof value === "boolean") return value ? "TRUE" : "FALSE";
    if (typeof value !== "number") return String(value).trim();
    if (!Number.isFinite(value)) return errorCell(String(value));
    const format =
      formats.get(code) ?? (typeof code === "number" ? builtIn(code) : formatOf(code.slice(0, 255)));
    formats.set(code, format);
    return format(value, countsFrom1904);
  };
}
