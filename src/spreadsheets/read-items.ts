import { type Column, columnsOf, readColumns } from "./columns/index.ts";
import { type Bytes, bytesInMemory, openTables } from "./formats/index.ts";
import { chooseTable, type HeadedTable, scoreOf } from "./layout/index.ts";
import { PREVIEW_ROWS } from "./limits.ts";
import { readRows } from "./rows/index.ts";
import { textOf } from "./table.ts";
import type { ColumnReport, ItemFile, Preview, ReadOptions } from "./types.ts";

const PREVIEW_CELL_LENGTH = 60;

/**
 * The items of a file, with how it was read. Each stage gives the next a value: bytes, tables, a table with its
 * header, what its columns hold, and items.
 *
 * @throws {FileError} if the file cannot be read as a whole, is ambiguous, or is past a limit.
 */
export async function readItems(bytes: Bytes | Uint8Array, given: ReadOptions): Promise<ItemFile> {
  const notes: string[] = [];
  const tables = await openTables(bytes instanceof Uint8Array ? bytesInMemory(bytes) : bytes, given, (rows) =>
    scoreOf(rows, given),
  );
  const table = await chooseTable(tables, given, notes);
  const options = {
    ...given,
    ...(await given.choicesFor?.(table.header.texts.filter((text) => text !== ""))),
  };

  let columns: Column[] = columnsOf(table, { optionName: options.optionName });
  try {
    columns = columnsOf(table, options);
    const rows = await readRows(table, await readColumns(columns, table, options), options, notes);
    return { ...rows, columns: columns.map(reportOf), notes, place: table.isTurned ? "column" : "line" };
  } finally {
    options.onPreview?.(previewOf(table, columns));
  }
}

function reportOf({ header, field, unit, unitBasis, note, doubtful }: Column): ColumnReport {
  return { header, field, unit, unitBasis, note, doubtful };
}

function previewOf({ sample }: HeadedTable, columns: Column[]): Preview {
  return {
    columns: columns.map(reportOf),
    rows: sample.slice(0, PREVIEW_ROWS).map(({ line, cells }) => ({
      line,
      cells: columns.map(({ index }) => textOf(cells[index]).slice(0, PREVIEW_CELL_LENGTH).toWellFormed()),
    })),
  };
}
