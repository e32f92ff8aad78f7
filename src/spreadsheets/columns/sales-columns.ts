// A history whose periods run down the rows.
import { listed, quoted } from "../../common/phrases.ts";
import { isPeriod, type Period } from "../../engine/input/index.ts";
import type { Field } from "../fields.ts";
import { FileError } from "../file-error.ts";
import {
  ANYONES_NAME,
  isExact,
  kindOfColumn,
  meaningAs,
  numberIn,
  dateCellLabelOf,
  quantityRankOf,
  unitsOf,
  wordsOf,
} from "../language/index.ts";
import type { HeadedTable, Header } from "../layout/index.ts";
import { MAX_ROWS } from "../limits.ts";
import { type Cell, isFilled, type Row, textOf } from "../table.ts";
import type { ReadOptions } from "../types.ts";
import { withChosenUnit } from "./choices.ts";
import { candidatesFor, itemNamesFirst } from "./sources.ts";
import { addWarning, addNote, type Column, columnShowing, type HistoryColumns, isFreeFor } from "./types.ts";

/** What a bare number in a column of periods counts. */
export function periodHintOf({ header, chosenUnit }: Column): Period | null {
  return wordsOf(header).find(isPeriod) ?? wordsOf(chosenUnit ?? "").find(isPeriod) ?? null;
}

export async function findSales(
  columns: Column[],
  table: HeadedTable,
  options: ReadOptions,
): Promise<HistoryColumns | null> {
  const dates = dateColumns(columns, table.sample);
  const free = columns.filter((column) => !dates.includes(column));
  const [name] = itemNamesFirst(candidatesFor(free, "name", options));
  const [quantity, rival] = quantityColumns(free, dates, table.sample);
  const isMapped = columns.some(({ mappedTo }) => mappedTo === "date" || mappedTo === "quantity");
  if (dates.length === 0 && !isMapped) return null;
  if (!isMapped && dates.some(({ header }) => dateCellLabelOf(header, null)?.kind === "date"))
    throw new FileError("file", `Line ${table.header.line} is a row of data. Add a row of headers above it.`);

  const dateOf = (cells: Cell[]): string => dates.map(({ index }) => textOf(cells[index])).join();
  if (!quantity) {
    const items = free.filter(
      (column) =>
        isFreeFor(column, "quantity") &&
        holdsNumbers(column, table.sample) &&
        !/^(grand )?(total|sum)$|^(year|quarter|month|week|day)$/.test(wordsOf(column.header).join(" ")),
    );
    // Items may be called D or K, so a symbol does not show that this is a file of parameters.
    const namesFields = free.some(({ header, meanings }) => header.length > 2 && meanings.some(isExact));
    if (!name && !namesFields && items.length > 0 && !(await repeats(table, dateOf)))
      return { shape: "column for each item", dates, quantities: items, units: unitsOf([], "demandRate") };
    if (isMapped)
      throw new FileError(
        "columns",
        `No column was recognised as the quantity of each row. Map it to quantity with ${options.optionName("columns")}.`,
      );
    return null;
  }

  // A list of items may have a date too. In a history, each item comes back.
  const keyOf = (cells: Cell[]): string => (name ? textOf(cells[name.column.index]) : "");
  const gives = (wanted: (field: Field) => boolean): boolean =>
    free.some(({ meanings }) => meanings.some((meaning) => isExact(meaning) && wanted(meaning.field)));
  const isItemList = !name && gives((field) => field === "setupCost");
  const [date] = dates as [Column];
  // With no costs, a file is a history unless it names a demand, and its dates may only say when that was entered.
  const isBare = !gives((field) => field === "setupCost" || field === "holdingCost");
  const isPlainly =
    isBare &&
    name !== undefined &&
    !isMapped &&
    (!gives((field) => field === "demandRate") || isOfPeriods(quantity.column, date, table.sample));
  if (!isMapped && !isPlainly && (isItemList || !(await repeats(table, keyOf)))) {
    (isBare ? addWarning : addNote)(
      date,
      `If each row is a sale or a period of a history, map this to date with ${options.optionName("columns")}.`,
    );
    return null;
  }
  const hasSections = !name && table.sample.some((row) => headingOf(row, table.header) !== null);
  if (!name && !hasSections && !isMapped && (await repeats(table, dateOf))) {
    throw new FileError(
      "columns",
      `The file looks like a history of several items, but no column was recognised as their name. Map it to name with ${options.optionName("columns")}, or map ${quoted(quantity.column.header)} to quantity if it is all one item.`,
    );
  }
  if (rival?.rank === quantity.rank) {
    throw new FileError(
      "columns",
      `The columns ${listed([quantity, rival].map(({ column }) => quoted(column.header)))} could each be the quantity. Map the right one to quantity with ${options.optionName("columns")}.`,
    );
  }
  const { column } = quantity;
  if (quantity.rank >= 0 && wordsOf(column.header).includes("rate"))
    addWarning(
      column,
      "Read as each row's own quantity, and summed by item. If it is a rate, keep one row for each item.",
    );
  if (quantity.rank === 3)
    addWarning(column, "Read as units. If it is money, the file needs a column of units instead.");
  // "Out" is also a month in Portuguese.
  const stated = columnShowing("outward", [column])
    ? unitsOf([], "demandRate")
    : meaningAs("demandRate", column.header).units;
  const units = withChosenUnit({ ...stated, unknown: [] }, column, "demandRate", options);
  if (dates.length === 0 && units.period === null) {
    throw new FileError(
      "columns",
      `No column was recognised as the date. Map one to date with ${options.optionName("columns")}, or say how long the whole file covers, as in ${options.optionName("unit", `${column.header}=90 days`)}.`,
    );
  }
  if (name && name.rank >= 0) checkNamesItems(name.column, table.sample, options);
  else if (!name && !hasSections) warnOfOneItem(free, column, table.sample, options);

  const returns = claimReturns(free, column, table.sample, options);
  return { shape: "row for each sale", dates, quantities: [column], units, returns, hasSections };
}

function claimReturns(
  free: Column[],
  sold: Column,
  sample: readonly Row[],
  options: ReadOptions,
): Column | undefined {
  const isNet = wordsOf(sold.header).includes("net");
  const likely = free.filter((other) => !isNet && isFreeFor(other, "returns") && holdsNumbers(other, sample));
  const counting = likely.filter(({ header }) => /qty|quantity|units/i.test(header));
  const returns = free.find(({ mappedTo }) => mappedTo === "returns") ?? columnShowing("returns", counting);
  const unsure = columnShowing("returns", likely);
  if (returns) returns.field = "returns";
  else if (unsure)
    addWarning(
      unsure,
      `Not read, as it may be money. If it counts units, map it to returns with ${options.optionName("columns")}.`,
    );
  return returns;
}

/** An item's name on a row of its own, in a column that has no header, above its sales. */
export function headingOf({ cells }: Row, { texts }: Header): string | null {
  const at = cells.findIndex(isFilled);
  const text = cells[at];
  return texts[at] === "" && typeof text === "string" && cells.findLastIndex(isFilled) === at ? text : null;
}

/** A shop calls an order's number its "Name". */
function checkNamesItems(column: Column, sample: readonly Row[], options: ReadOptions): void {
  const isOrderNumber = ({ cells }: Row): boolean =>
    /^(#|(S|SO|INV|ORD|SAL-ORD)[-/]?)\d{3,}/.test(textOf(cells[column.index]));
  if (!ANYONES_NAME.test(wordsOf(column.header).join("")) || !sample.every(isOrderNumber)) return;
  throw new FileError(
    "columns",
    `The column ${quoted(column.header)} seems to hold order numbers. Map the column that names the items to name with ${options.optionName("columns")}.`,
  );
}

function warnOfOneItem(free: Column[], quantity: Column, sample: readonly Row[], options: ReadOptions): void {
  const varying = free.find(
    (column) =>
      column !== quantity &&
      !column.mappedTo &&
      !holdsNumbers(column, sample) &&
      new Set(sample.map(({ cells }) => textOf(cells[column.index]))).size > 1,
  );
  if (varying)
    addWarning(
      varying,
      `No column names the items, so all rows were summed as one. If this one does, map it to name with ${options.optionName("columns")}.`,
    );
}

/** "Demand" beside a month's name is that month's. A bare number under "Months" may be any count of them. */
function isOfPeriods(demand: Column, date: Column, sample: readonly Row[]): boolean {
  return (
    (periodHintOf(date) ?? "year") !== "year" &&
    meaningAs("demandRate", demand.header).units.period === null &&
    sample.every(({ cells }) => !/^\d{1,3}$/.test(textOf(cells[date.index])))
  );
}

/** The one column that dates a row, or a column of months or weeks with one of years. */
export function dateColumns(columns: Column[], sample: readonly Row[]): Column[] {
  const mapped = columns.filter(({ mappedTo }) => mappedTo === "date");
  const found = columns.flatMap((column) => {
    if (
      !isFreeFor(column, "date") ||
      (!column.mappedTo && kindOfColumn(column.header) === "cancellation") ||
      (mapped.length > 0 && !column.mappedTo && periodHintOf(column) !== "year")
    )
      return [];
    const words = wordsOf(column.header);
    const namesTime = words.includes("date") || words.some((word) => isPeriod(word) || word === "period");
    const mayBeNumbers =
      column.mappedTo === "date" ||
      words.includes("date") ||
      (namesTime &&
        words.every((word) =>
          /^(day|week|month|quarter|year|period|no|nr|number|num|fiscal|calendar|id)$/.test(word),
        ));
    if (!mayBeNumbers && column.meanings.some(isExact)) return [];

    const texts = sample.map(({ cells }) => textOf(cells[column.index])).filter((text) => text !== "");
    const labels = texts.flatMap((text) => {
      const label =
        mayBeNumbers || !/^\d*[.,]?\d*$/.test(text) ? dateCellLabelOf(text, periodHintOf(column)) : null;
      // Under any other header, P001 and M8 are codes.
      return label?.rest.length === 0 &&
        (namesTime || column.mappedTo || label.kind === "date" || label.hasYear || !/\d/.test(text))
        ? label
        : [];
    });
    const [label] = labels;
    if (!column.mappedTo && (!label || labels.length < 0.8 * texts.length)) return [];
    const period = label?.kind === "count" ? label.period : "day";
    const isOfSale =
      words.length === 1 ||
      words.some((word) => /^(order|sales?|invoice|demand|transaction|posting|created)$/.test(word));
    const rank = (period === "year" ? 4 : label?.kind === "count" ? 2 : 0) + (isOfSale ? 0 : 1);
    return { column, rank, period, lacksYear: label?.kind === "count" && !label.hasYear };
  });
  const [best] = found.sort((a, b) => a.rank - b.rank);
  const year = best?.lacksYear ? found.find((other) => other !== best && other.period === "year") : undefined;
  const month =
    best?.period === "day" && best.lacksYear ? found.find(({ period }) => period === "month") : undefined;
  return (month && year ? [year, month, best] : [best, year]).flatMap((entry) => entry?.column ?? []);
}

/** Surest first. A rate for another period than the rows' own, such as "Annual demand" beside dates, is no quantity. */
export function quantityColumns(
  columns: Column[],
  dates: Column[],
  sample: readonly Row[],
): { column: Column; rank: number }[] {
  return columns
    .flatMap((column) => {
      if (column.mappedTo === "quantity") return { column, rank: -2 };
      const isDemand = column.mappedTo === "demandRate";
      if (column.field !== null || (column.mappedTo && !isDemand) || !holdsNumbers(column, sample)) return [];
      if (!isDemand && columnShowing("inward", [column])) return [];
      const rank = isDemand
        ? -1
        : (quantityRankOf(wordsOf(column.header)) ?? (columnShowing("outward", [column]) ? 2 : null));
      const period = meaningAs("demandRate", column.header).units.period;
      const isRate =
        (isDemand && column.chosenUnit !== undefined) ||
        (period === "year" && !dates.some((date) => periodHintOf(date) === "year" && dates.length === 1));
      return rank === null ? [] : { column, rank: isRate ? NaN : rank };
    })
    .filter(({ rank }, _, all) => rank === -2 || !all.some((other) => Number.isNaN(other.rank)))
    .sort((a, b) => a.rank - b.rank);
}

export function holdsNumbers({ index }: Column, sample: readonly Row[]): boolean {
  const cells = sample.map((row) => row.cells[index] ?? "").filter((cell) => cell !== "");
  return cells.filter((cell) => !Number.isNaN(numberIn(cell))).length > cells.length / 2;
}

/** Whether a third of the rows repeat an earlier row's key. It reads only as far as it must to tell. */
async function repeats({ table, header }: HeadedTable, keyOf: (cells: Cell[]) => string): Promise<boolean> {
  const keys = new Set<string>();
  let rowCount = 0;
  for await (const batch of table.read([])) {
    for (const { line, cells } of batch) {
      if (line <= header.lastLine) continue;
      rowCount++;
      keys.add(keyOf(cells));
    }
    if (rowCount > 1 && keys.size <= (2 * rowCount) / 3) return true;
    if (keys.size > MAX_ROWS) break;
  }
  return false;
}
