import { foldCase } from "../common/text.ts";
import { noteAssumptions } from "./assumptions.ts";
import { chooseTable } from "./choose-table.ts";
import { isPerPeriod } from "./fields.ts";
import type { Draft } from "./draft.ts";
import { gatherRows } from "./gather-rows.ts";
import { checkRequired, checkSameUnits } from "./headers/checks.ts";
import { layoutOf, sourceFor } from "./headers/layout.ts";
import { type ItemReader, itemReader } from "./item-reader.ts";
import { openTables } from "./open-tables.ts";
import { forEachPaced } from "./pace.ts";
import { linesOf, quoted } from "../common/phrases.ts";
import { RunningTotals } from "./totals.ts";
import type { Item, ItemFile, ReadOptions, RowError } from "./types.ts";

export type { Item, ItemFile, RowError } from "./types.ts";

/** Past this many errors, each row reports only its first, so that a file of nonsense stays small. */
const MAX_DETAILED_ERRORS = 1_000;

/**
 * The items of a CSV or XLSX file. It never holds the event loop for long, so a server can call it.
 *
 * @throws {FileError} if the file cannot be read as a whole, is ambiguous, or is past a limit.
 */
export async function readItems(bytes: Uint8Array, options: ReadOptions): Promise<ItemFile> {
  const notes: string[] = [];
  const table = await chooseTable(await openTables(bytes, options), options, notes);
  options.onHeaders?.(table.header.texts.filter((text) => text !== ""));
  const layout = layoutOf(table.header, table.sample, options);
  checkRequired(layout, table.header, options);
  checkSameUnits(layout, options);
  const { drafts, mark } = await gatherRows(table, layout, options, notes);
  const readItem = await itemReader(layout.sources, drafts, mark, options);

  const columnOf = (field: string): string | null => {
    const fields = field === "holdingCost" ? [field, "holdingRate", "unitCost"] : [field];
    return fields.map((name) => sourceFor(layout, name)?.column?.header).find(Boolean) ?? null;
  };
  const rows = await sortRows(drafts, readItem, columnOf("name"), notes);
  noteAssumptions(layout, table.header, rows.items, notes);
  return {
    columns: layout.columns.map(({ header, field, note }) => ({ header, field, note })),
    notes,
    ...rows,
    assumesYear:
      !sourceFor(layout, "daysPerPeriod") &&
      layout.sources.some(({ field, units }) => isPerPeriod(field) && units.period !== null),
    columnOf,
  };
}

/** Sorts rows into items, errors, totals and those without demand. */
async function sortRows(
  drafts: Draft[],
  readItem: ItemReader,
  nameColumn: string | null,
  notes: string[],
): Promise<Pick<ItemFile, "items" | "errors" | "skippedNames">> {
  const items: Item[] = [];
  const errors: RowError[] = [];
  const totals = new RunningTotals();
  const totalsLines: number[] = [];
  const firstLines = new Map<string, number>();
  const skippedNames: string[] = [];

  const nameFault = ({ name, line }: Item): string | null => {
    if (name === "") return "The name is missing. Give each item a name of its own.";
    const key = foldCase(name);
    const firstLine = firstLines.get(key);
    if (firstLine !== undefined)
      return `${quoted(name)} is at both line ${firstLine} and line ${line}. Rename or remove one.`;
    firstLines.set(key, line);
    return null;
  };

  await forEachPaced(drafts, (draft) => {
    const { line, label, fault } = draft;
    const { item, errors: rowErrors } = readItem(draft);
    // Frees the row's cells as its item is made, so that a large file is never held twice.
    draft.cells.length = 0;
    const { demandRate = null, setupCost, holdingCost } = item.parameters;
    const isComplete = demandRate !== null && setupCost != null && holdingCost != null;

    if (totals.isTotal(label, demandRate, isComplete)) {
      totalsLines.push(line);
    } else if (fault !== null) {
      errors.push({ line, column: null, message: fault });
    } else if (demandRate === 0) {
      skippedNames.push(item.name);
    } else {
      const message = rowErrors.some(({ column }) => column === nameColumn) ? null : nameFault(item);
      if (message !== null) rowErrors.unshift({ line, column: nameColumn, message });
      if (rowErrors.length === 0) items.push(item);
      else errors.push(...rowErrors.slice(0, errors.length < MAX_DETAILED_ERRORS ? undefined : 1));
      if (label === "plain")
        notes.push(
          `Line ${line} was read as an item, since its demand is not the sum or mean of those above.`,
        );
    }
  });
  if (totalsLines.length > 0) notes.push(`Left out the totals at ${linesOf(totalsLines)}.`);
  return { items, errors, skippedNames };
}
