import { FileError } from "./file-error.ts";
import { findHeader, type Header, headerKey } from "./headers/find-header.ts";
import { HEADER_SEARCH_ROWS } from "./limits.ts";
import { listed, quoted } from "../common/phrases.ts";
import type { Row, Table } from "./table.ts";
import type { ReadOptions } from "./types.ts";

/** A table with its header, and the first rows below that. */
export interface HeadedTable {
  table: Table;
  header: Header;
  sample: Row[];
}

/** The sheet that was asked for, or else the only visible one that holds items. */
export async function chooseTable(
  tables: Table[],
  options: ReadOptions,
  notes: string[],
): Promise<HeadedTable> {
  const option = options.optionName("sheet");
  const eligible =
    options.sheet == null ? tables.filter(({ hidden }) => !hidden) : [named(tables, options.sheet, option)];
  const headed: HeadedTable[] = [];
  for (const table of eligible) {
    const rows = await topRows(table);
    const header = await findHeader(rows, options);
    if (header) headed.push({ table, header, sample: rows.filter(({ line }) => line > header.lastLine) });
  }

  // A sheet of suppliers has names and lead times too, and an empty template has every header.
  const [chosen, ...rivals] = narrowed(headed, [
    ({ header }) => header.fields.size > 1,
    ({ sample }) => sample.length > 0,
    ({ header }) => header.fields.has("demandRate"),
  ]);
  if (chosen === undefined) {
    const hint = tables.length > 1 ? ` The sheets are ${namesOf(tables)}. Choose one with ${option}.` : "";
    throw new FileError("file", `There is nothing to read: not even a row of headers.${hint}`);
  }
  if (rivals.length > 0) {
    const names = namesOf([chosen, ...rivals].map(({ table }) => table));
    throw new FileError("sheet", `The sheets ${names} could each hold the items. Choose one with ${option}.`);
  }
  if (options.sheet == null && tables.length > 1) {
    const others = namesOf(tables.filter((table) => table !== chosen.table));
    notes.push(
      `Read the sheet ${namesOf([chosen.table])}, and not ${others}. Choose another with ${option}.`,
    );
  }
  return chosen;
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
    rows = rows.concat(batch.slice(0, HEADER_SEARCH_ROWS + 1 - rows.length));
    if (rows.length > HEADER_SEARCH_ROWS) break;
  }
  return rows;
}

/** Applies each test in turn, unless nothing would pass it. */
function narrowed<T>(entries: T[], tests: ((entry: T) => boolean)[]): T[] {
  return tests.reduce((kept, test) => (kept.some(test) ? kept.filter(test) : kept), entries);
}

function namesOf(tables: Table[]): string {
  return listed(tables.map(({ name, hidden }) => `${quoted(name ?? "")}${hidden ? " (hidden)" : ""}`));
}
