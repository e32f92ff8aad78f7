// Finds a history of demand, in any of its three shapes.
import { listed, quoted } from "../../common/phrases.ts";
import { isNumeric } from "../fields.ts";
import { FileError } from "../file-error.ts";
import {
  numberIn,
  type PeriodLabel,
  periodLabelOf,
  quantityRankOf,
  type Units,
  unitsOf,
  wordsOf,
} from "../language/index.ts";
import type { HeadedTable } from "../layout/index.ts";
import type { Row } from "../table.ts";
import type { ReadOptions } from "../types.ts";
import { withChosenUnit } from "./choices.ts";
import { findSales } from "./sales-columns.ts";
import { candidatesFor } from "./sources.ts";
import { addWarning, addNote, type Column, type HistoryColumns, isFreeFor } from "./types.ts";

interface Labelled {
  column: Column;
  label: PeriodLabel;
}

export async function findHistory(
  columns: Column[],
  table: HeadedTable,
  options: ReadOptions,
): Promise<HistoryColumns | null> {
  const history =
    findPeriodColumns(columns, table.sample, options) ?? (await findSales(columns, table, options));
  if (!history) return null;
  for (const column of history.quantities) column.field = "labels" in history ? "demandHistory" : "quantity";
  for (const column of "dates" in history ? history.dates : []) column.field = "date";

  const [first] = history.quantities as [Column];
  const { obstacle } = history.units;
  if (obstacle?.about === "amount")
    throw new FileError(
      "columns",
      `The column ${quoted(first.header)} ${obstacle.text}. A history needs a column of the units that were demanded.`,
    );
  return history;
}

function findPeriodColumns(
  columns: Column[],
  sample: readonly Row[],
  options: ReadOptions,
): HistoryColumns | null {
  const group = chosenGroup(columns, options);
  if (!group) return null;
  const quantities = group.map(({ column }) => column);
  const [{ column: first, label }] = group as [Labelled];
  const isMapped = quantities.some(({ mappedTo }) => mappedTo);

  const [demand] = candidatesFor(columns, "demandRate", options).filter(
    ({ column }) => !quantities.includes(column),
  );
  if (
    demand &&
    demand.rank >= 0 &&
    (isMapped || (demand.units.period === null && sumsUp(demand.column, quantities, sample)))
  ) {
    demand.column.meanings = [];
    addNote(demand.column, "Not read, as the demand comes from the history.");
  } else if (demand) {
    // A row of numbered columns may be anything, and a file that has its demand does not need them.
    if (label.kind === "count" && label.period === null && !isMapped) return null;
    const isOnePeriod = periodLabelOf(demand.column.header) !== null;
    const fix = `map ${quoted(first.header)} to demandHistory with ${options.optionName("columns")}`;
    if (isOnePeriod)
      addWarning(demand.column, `This is one period of several. To use them all, leave out its mapping.`);
    else
      (demand.units.period === null ? addWarning : addNote)(
        demand.column,
        `The demand comes from here, and not from the history. To use that, ${fix}.`,
      );
    if (isOnePeriod) return null;
  }
  if (label.rest.length > 0 && (quantityRankOf(label.rest) ?? 3) === 3 && !isMapped)
    addWarning(first, "The history was read as units, not money.");

  if (label.kind === "count" && !label.hasYear) refuseRowForEachYear(columns, sample, options);

  const chooser = quantities.find(({ chosenUnit }) => chosenUnit !== undefined) ?? first;
  const own: Units = { ...unitsOf(label.rest, "demandRate"), period: null, unknown: [] };
  return {
    shape: "column for each period",
    quantities,
    labels: group.map((entry) => entry.label),
    units: withChosenUnit(own, chooser, "demandRate", options),
  };
}

/** Read as it stands, each year of an item would be an item of its own. */
function refuseRowForEachYear(columns: Column[], sample: readonly Row[], options: ReadOptions): void {
  const year = columns.find(
    (column) => isFreeFor(column, "date") && /^(fiscal )?year$/.test(wordsOf(column.header).join(" ")),
  );
  if (
    !year ||
    new Set(sample.map(({ cells }) => numberIn(cells[year.index])).filter((value) => value > 1900)).size < 2
  )
    return;
  throw new FileError(
    "columns",
    `The history has a row for each ${quoted(year.header)}, which Backlot does not join. Put an item's years side by side, under headers such as 2026-01. If each item has one row, map that column to ignore with ${options.optionName("columns")}.`,
  );
}

/** Columns belong together when their headers differ only in the period: "Sales Jan" and "Sales Feb". */
function groupsOf(columns: Column[]): Map<string, Labelled[]> {
  const groups = new Map<string, Labelled[]>();
  for (const column of columns.filter((one) => isFreeFor(one, "demandHistory"))) {
    const label = periodLabelOf(column.header);
    if (
      !label ||
      (!column.mappedTo &&
        column.meanings.some(({ field, units }) => field !== "demandRate" && units.unknown.length === 0))
    )
      continue;
    const key = JSON.stringify([label.rest, label.kind === "count" && label.period]);
    groups.set(key, [...(groups.get(key) ?? []), { column, label }]);
  }
  return groups;
}

/** One dated period is a history where the file has no other numbers to give. */
function likelyGroups(groups: Map<string, Labelled[]>, columns: Column[]): Labelled[][] {
  const isBare =
    groups.size === 1 &&
    !columns.some(({ meanings, mappedTo }) => mappedTo ?? meanings.some(({ field }) => isNumeric(field)));
  return [...groups.values()].filter((group) => {
    const rest = group[0]?.label.rest ?? [];
    const isDated = group.every(
      ({ label }) => label.kind === "date" || (label.hasYear && label.period !== "year"),
    );
    return (group.length > 1 || (isBare && isDated)) && (rest.length === 0 || quantityRankOf(rest) !== null);
  });
}

/** The longest run of columns that could be the periods of a history. */
export function periodColumnsIn(columns: Column[]): Labelled[] {
  return likelyGroups(groupsOf(columns), columns).sort((a, b) => b.length - a.length)[0] ?? [];
}

function chosenGroup(columns: Column[], options: ReadOptions): Labelled[] | null {
  const groups = groupsOf(columns);
  const mapped = columns.filter(({ mappedTo }) => mappedTo === "demandHistory");
  const ofMapped = [...groups.values()].find(
    (group) => mapped.length > 0 && mapped.every((one) => group.some(({ column }) => column === one)),
  );
  // Mapping one column brings in the others like it. Mapping several chooses just those.
  if (ofMapped) return mapped.length === 1 ? ofMapped : ofMapped.filter(({ column }) => column.mappedTo);
  if (mapped.length > 0)
    return mapped.map((column, index) => ({
      column,
      label: { kind: "count", period: null, index, hasYear: false, rest: [] },
    }));

  const likely = likelyGroups(groups, columns);
  const firsts = likely.map(([entry]) => entry as Labelled);
  // Quarters and years beside months are their totals.
  const isOneHistory = new Set(firsts.map(({ label }) => label.rest.join())).size <= 1;
  if (isOneHistory) return likely.sort((a, b) => b.length - a.length)[0] ?? null;
  if (
    candidatesFor(columns, "demandRate", options).some(
      ({ column, rank }) => rank < 0 || periodLabelOf(column.header) === null,
    )
  )
    return null;
  throw new FileError(
    "columns",
    `Several runs of columns could be the history of demand, starting at ${listed(firsts.map(({ column }) => quoted(column.header)))}. ` +
      `Map the first column of the right one to demandHistory with ${options.optionName("columns")}.`,
  );
}

/** Whether a column is the sum or the mean of others, in most rows. */
export function sumsUp(total: Column, parts: Column[], sample: readonly Row[]): boolean {
  const agreeing = sample.filter(({ cells }) => {
    const values = parts.map(({ index }) => numberIn(cells[index])).filter((value) => !Number.isNaN(value));
    const sum = values.reduce((a, b) => a + b, 0);
    return [sum, sum / values.length].some(
      (figure) => Math.abs(numberIn(cells[total.index]) - figure) <= 0.01 * figure + 0.5,
    );
  });
  return agreeing.length > sample.length / 2;
}
