import CFB from "cfb";
import { type CellValue, readXls, type Sheet } from "hucre";
import { FileError, pastLimit, tooManySheets } from "../../file-error.ts";
import { MAX_FILE_BYTES, MAX_SHEETS } from "../../limits.ts";
import { type Cell, dateCell, errorCell, isFilled, type Row, type Table, UNCALCULATED } from "../../table.ts";
import { Merges } from "../merges.ts";

/** hucre holds every sheet whole, with a place for each blank cell before a filled one. */
const MAX_CELLS = 5_000_000;

/** Record types, from section 2.3 of the MS-XLS specification. */
const [BOF, EOF, BOUND_SHEET, FILE_PASS, FORMULA, MUL_RK] = [0x809, 0x0a, 0x85, 0x2f, 0x06, 0xbd];
const CELL_RECORDS = new Set([FORMULA, MUL_RK, 0xfd, 0x203, 0x204, 0x205, 0x27e]);

/** What hucre does not tell of a sheet. */
interface Outline {
  hidden: boolean;
  uncalculated: [row: number, column: number][];
}

export async function openXls(bytes: Buffer): Promise<Table[]> {
  try {
    const outlines = outlinesOf(bytes);
    const { sheets } = await readXls(bytes);
    return sheets.map((sheet, index) => ({
      name: sheet.name,
      hidden: outlines[index]?.hidden ?? false,
      separator: null,
      usualMark: null,
      read: (notes) => readSheet(sheet, outlines[index], notes),
    }));
  } catch (error) {
    throw error instanceof FileError ? error : unreadable();
  }
}

function unreadable(): FileError {
  return new FileError(
    "file",
    "The file is an .xls workbook from before 1997, a damaged one, or one with a password. Save it as plain XLSX or CSV.",
  );
}

/** Also checks the limits, before hucre spends any memory. */
function outlinesOf(bytes: Buffer): Outline[] {
  const stream = Buffer.from(CFB.find(CFB.parse(bytes), "Workbook")?.content ?? []);
  const starts = [...recordsOf(stream, 0)].flatMap(([type, data]) => {
    if (type === FILE_PASS) throw unreadable();
    return type === BOUND_SHEET ? { start: data.readUInt32LE(0), hidden: data.readUInt8(4) !== 0 } : [];
  });
  if (starts.length === 0) throw unreadable();
  if (starts.length > MAX_SHEETS) throw tooManySheets();

  let [cellCount, byteCount] = [0, 0];
  return starts.map(({ start, hidden }) => {
    const widths = new Map<number, number>();
    const uncalculated: Outline["uncalculated"] = [];
    for (const [type, data] of recordsOf(stream, start)) {
      byteCount += data.length + 4;
      if (!CELL_RECORDS.has(type)) continue;
      const [row, column] = [data.readUInt16LE(0), data.readUInt16LE(2)];
      const added = column + (type === MUL_RK ? data.length / 6 : 1) - (widths.get(row) ?? 0);
      if (added > 0) widths.set(row, (widths.get(row) ?? 0) + added);
      cellCount += Math.max(0, added);
      if (cellCount > MAX_CELLS || byteCount > MAX_FILE_BYTES)
        throw pastLimit(
          "The .xls workbook has more than the limit of 5,000,000 cells. Save it as XLSX or CSV.",
        );
      if (type === FORMULA && hasNoResult(data)) uncalculated.push([row, column]);
    }
    return { hidden, uncalculated };
  });
}

/** Libraries that cannot calculate store an empty text or 0, and no chain of calculation. */
function hasNoResult(formula: Buffer): boolean {
  const isEmptyText = formula.readUInt8(6) === 3 && formula.readUInt16LE(12) === 0xffff;
  const asksToBeCalculated = (formula.readUInt16LE(14) & 0b11) !== 0;
  return (
    formula.readUInt32LE(16) === 0 && (isEmptyText || (asksToBeCalculated && formula.readDoubleLE(6) === 0))
  );
}

function* recordsOf(stream: Buffer, start: number): Generator<[type: number, data: Buffer]> {
  if (stream.readUInt16LE(start) !== BOF) throw unreadable();
  for (
    let at = start;
    at + 4 <= stream.length && stream.readUInt16LE(at) !== EOF;
    at += 4 + stream.readUInt16LE(at + 2)
  ) {
    yield [stream.readUInt16LE(at), stream.subarray(at + 4, at + 4 + stream.readUInt16LE(at + 2))];
  }
}

function readSheet(sheet: Sheet, outline: Outline | undefined, notes: string[]): Row[][] {
  const merges = new Merges();
  for (const { startCol, startRow, endRow } of sheet.merges ?? [])
    merges.add(startCol, startRow + 1, endRow + 1);
  const grid = Array.from(sheet.rows, (values: CellValue[] | undefined) => Array.from(values ?? [], cellOf));
  for (const [row, column] of outline?.uncalculated ?? []) {
    const cells = (grid[row] ??= []);
    while (cells.length < column) cells.push("");
    cells[column] = UNCALCULATED;
  }
  const rows = grid.flatMap((cells, index) =>
    cells.some(isFilled) ? merges.fill({ line: index + 1, cells }) : [],
  );
  notes.push(
    "An .xls file's number formats are not read, so a unit or leading zeros that only a format shows are lost. XLSX keeps them.",
    ...merges.notes,
  );
  return [rows];
}

function cellOf(value: CellValue | undefined): Cell {
  if (value instanceof Date)
    return dateCell(Number.isNaN(value.getTime()) ? undefined : value.toISOString().slice(0, 10));
  if (typeof value === "string")
    return /^#(NULL!|DIV\/0!|VALUE!|REF!|NAME\?|NUM!|N\/A)$/.test(value) ? errorCell(value) : value.trim();
  if (typeof value === "boolean") return value ? "TRUE" : "FALSE";
  return typeof value === "number" && !Number.isFinite(value) ? errorCell(String(value)) : (value ?? "");
}
