import { type Reading, sourceFor } from "../columns/index.ts";
import { isPerPeriod } from "../fields.ts";
import type { HeadedTable } from "../layout/index.ts";
import type { ItemFile, ReadOptions } from "../types.ts";
import { noteAssumptions } from "./assumptions.ts";
import { gatherRows } from "./gather-rows.ts";
import { gatherSales } from "./gather-sales.ts";
import { readHistory } from "./history.ts";
import { itemReader } from "./item-reader.ts";
import { sortRows } from "./sort-rows.ts";
import { stateUnits } from "./state-units.ts";
import { warnOfOddResults } from "./warnings.ts";

/** The items below the header. What only the cells can show is added to the reading's columns, and to `notes`. */
export async function readRows(
  table: HeadedTable,
  reading: Reading,
  options: ReadOptions,
  notes: string[],
): Promise<Omit<ItemFile, "columns" | "notes" | "place" | "stock">> {
  const { history: columns, sources } = reading;
  const gathered = await (columns && "dates" in columns
    ? gatherSales(table, reading, columns, options, notes)
    : gatherRows(table, reading, options, notes));
  const periods = columns && readHistory(reading, columns, gathered, options, notes);
  const { readItem, usages } = await itemReader(reading, gathered, options);

  const columnOf = (field: string): string | null => {
    const fields = field === "holdingCost" ? [field, "holdingRate", "unitCost"] : [field];
    return fields.map((name) => sourceFor(reading, name)?.column?.header).find(Boolean) ?? null;
  };
  const { series, daysOut, ...rows } = await sortRows(gathered.drafts, readItem, reading, options, notes);
  stateUnits(reading, usages, options);
  noteAssumptions(reading, [...table.header.titles, ...(gathered.remarks ?? [])], rows.items, options, notes);
  warnOfOddResults(reading, rows.items, table.sample, options);
  const namesPeriod = sources.some(
    (source) => isPerPeriod(source.field) && (source.units.period !== null || usages.get(source)?.ownCount),
  );
  return {
    ...rows,
    history: periods && { ...periods, series, daysOut },
    hasDemandFromHistory: sources.some(({ isHistory }) => isHistory),
    namesHaveLocation: gathered.namesHaveLocation,
    assumesYear: namesPeriod && !sourceFor(reading, "daysPerPeriod"),
    columnOf,
  };
}
