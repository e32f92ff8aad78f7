import {
  type Column,
  columnShowing,
  factColumns,
  isOfFacts,
  readColumns,
  stockBesideItems,
} from "./columns/index.ts";
import { fieldNamed, isNumeric } from "./fields.ts";
import type { HeadedTable } from "./layout/index.ts";
import { PREVIEW_ROWS } from "./limits.ts";
import { gatherOrders, gatherStock, readRows } from "./rows/index.ts";
import { textOf } from "./table.ts";
import type { ColumnReport, FileRole, Item, ItemFile, Preview, ReadOptions } from "./types.ts";

const PREVIEW_CELL_LENGTH = 60;

/**
 * Reads a table's rows, as its role and its columns say.
 *
 * @throws {FileError} if the table cannot be read as a whole, is ambiguous, or is past a limit.
 */
export async function readTable(
  table: HeadedTable,
  role: FileRole,
  columns: Column[],
  options: ReadOptions,
  notes: string[],
): Promise<ItemFile> {
  const place = table.isTurned ? "column" : "line";
  if (isOfFacts(role)) {
    const gather = role === "STOCK" ? gatherStock : gatherOrders;
    const stock = await gather(table, factColumns(role, columns, table, options), options, notes);
    const nothing = {
      items: [],
      errors: [],
      history: null,
      hasDemandFromHistory: false,
      namesHaveLocation: false,
      assumesYear: false,
    };
    return {
      ...nothing,
      stock,
      skippedNames: [],
      columnOf: () => null,
      columns: columns.map(reportOf),
      notes,
      place,
    };
  }

  const ownRole = role === "FORECAST" ? role : options.role;
  const rows = await readRows(
    table,
    await readColumns(columns, table, options),
    { ...options, role: ownRole },
    notes,
  );
  if (
    !options.role &&
    role === "SALES" &&
    rows.history &&
    columnShowing("supplier", columns) &&
    !columnShowing("selling", columns)
  )
    notes.push(
      `It names suppliers and no customers. If its rows are purchases, say so with ${options.optionName("role", "open orders")}.`,
    );
  const gapFillers =
    options.values?.flatMap(({ field, fillsGaps }) => (fillsGaps ? (fieldNamed(field) ?? []) : [])) ?? [];
  if (gapFillers.includes("holdingRate") && !columns.some(({ field }) => field === "holdingCost"))
    gapFillers.push("holdingCost");
  for (const item of rows.items) {
    if (rows.hasDemandFromHistory && !("daysPerPeriod" in item.parameters)) item.demandIsYearly = true;
    for (const field of gapFillers)
      setAside(item, field, isNumeric(field) || field === "backorderModel" || field === "demandProfile");
  }
  const beside =
    options.stock &&
    !(rows.history && columns.some(({ field }) => field === "date")) &&
    stockBesideItems(columns, table);
  const stock = beside ? await gatherStock(table, beside, options, []) : null;
  return { ...rows, stock, columns: columns.map(reportOf), notes, place };
}

/** Moves a value to the item's fallbacks. */
function setAside(item: Item, field: string, isParameter: boolean): void {
  const fallbacks = (item.fallbacks ??= { parameters: {} });
  const [from, to]: object[] = isParameter ? [item.parameters, fallbacks.parameters] : [item, fallbacks];
  if (!from || !to || !(field in from)) return;
  Reflect.set(to, field, Reflect.get(from, field));
  Reflect.deleteProperty(from, field);
}

function reportOf({ header, field, unit, unitBasis, note, doubtful, values }: Column): ColumnReport {
  return { header, field, unit, unitBasis, note, doubtful, values };
}

export function previewOf({ sample }: HeadedTable, columns: Column[]): Preview {
  return {
    columns: columns.map(reportOf),
    rows: sample.slice(0, PREVIEW_ROWS).map(({ line, cells }) => ({
      line,
      cells: columns.map(({ index }) => textOf(cells[index]).slice(0, PREVIEW_CELL_LENGTH).toWellFormed()),
    })),
  };
}
