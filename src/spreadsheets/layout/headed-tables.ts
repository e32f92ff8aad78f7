import { listed, quoted } from "../../common/phrases.ts";
import { FileError } from "../file-error.ts";
import { headerKey } from "../language/index.ts";
import { TOP_ROWS } from "../limits.ts";
import type { Row, Table } from "../table.ts";
import type { ReadOptions } from "../types.ts";
import { checkHeaderCells, findHeader, type Header } from "./find-header.ts";
import { sideHeaderOf, turned } from "./turn.ts";

/** A table with its header, and the first rows below that. */
export interface HeadedTable {
  table: Table;
  header: Header;
  sample: Row[];
  /** The file has its items in columns, which are this table's rows. */
  isTurned: boolean;
}

/** How good a table these first rows make, by which a CSV file's separator is chosen. */
export async function scoreOf(rows: Row[], options: ReadOptions): Promise<number> {
  const header = await findHeader(rows, options);
  if (!header) return 0;
  const isTurned = sideHeaderOf(rows, header, options) !== null && rows.some(({ cells }) => cells.length > 1);
  return (isTurned ? 3 : header.fields.size) * 10_000 + header.texts.length;
}

async function withHeader(table: Table, options: ReadOptions, isTurned = false): Promise<HeadedTable | null> {
  const rows = await (table.top?.() ?? topRows(table));
  const header = await findHeader(rows, options);
  if (!header) return null;
  const side = isTurned ? null : sideHeaderOf(rows, header, options);
  if (side !== null) return withHeader(await turned(table, side), options, true);
  checkHeaderCells(rows, header);
  return { table, header, sample: rows.filter(({ line }) => line > header.lastLine), isTurned };
}

/** The sheet that was asked for, or else every visible one that has a header. */
export async function headedTables(
  tables: Table[],
  options: ReadOptions,
): Promise<[HeadedTable, ...HeadedTable[]]> {
  const option = options.optionName("sheet");
  const eligible =
    options.sheet == null ? tables.filter(({ hidden }) => !hidden) : [named(tables, options.sheet, option)];
  const headed: HeadedTable[] = [];
  let oversize: FileError | undefined;
  for (const table of eligible) {
    try {
      const found = await withHeader(table, options);
      if (found) headed.push(found);
    } catch (error) {
      // A sheet that is too large matters only if no other holds the items.
      if (!(error instanceof FileError && error.tooLarge)) throw error;
      oversize ??= error;
    }
  }
  if (oversize && !headed.some(({ header }) => header.fields.size > 1)) throw oversize;

  const [first, ...others] = headed;
  if (first) return [first, ...others];
  const hint = tables.length > 1 ? ` The sheets are ${namesOf(tables)}. Choose one with ${option}.` : "";
  throw new FileError("file", `There is nothing to read: not even a row of headers.${hint}`);
}

function named(tables: Table[], sheet: string, option: string): Table {
  if (tables[0]?.name === null) {
    throw new FileError("sheet", `The file is CSV, which has no sheets. Leave out ${option}.`);
  }
  const table = tables.find(({ name }) => headerKey(name ?? "") === headerKey(sheet));
  if (table) return table;
  throw new FileError(
    "sheet",
    `There is no sheet ${quoted(sheet)}. Give ${option} one of ${namesOf(tables)}.`,
  );
}

async function topRows(table: Table): Promise<Row[]> {
  let rows: Row[] = [];
  for await (const batch of table.read([])) {
    rows = rows.concat(batch.slice(0, TOP_ROWS - rows.length));
    if (rows.length === TOP_ROWS) break;
  }
  return rows;
}

export function namesOf(tables: Table[]): string {
  return listed(tables.map(({ name, hidden }) => `${quoted(name ?? "")}${hidden ? " (hidden)" : ""}`));
}
