// The columns that give stock or open orders.
import { listed, quoted } from "../../common/phrases.ts";
import type { Part } from "../fields.ts";
import { FileError } from "../file-error.ts";
import { kindOfColumn, plainWords, type Sign } from "../language/index.ts";
import type { HeadedTable } from "../layout/index.ts";
import { textOf } from "../table.ts";
import type { ReadOptions } from "../types.ts";
import { headersOf } from "./choices.ts";
import { isLocation } from "./read-columns.ts";
import { dateColumns, holdsNumbers, quantityColumns } from "./sales-columns.ts";
import { candidatesFor, itemNamesFirst } from "./sources.ts";
import { addNote, addWarning, type Column, columnShowing, isFreeFor } from "./types.ts";

export interface FactColumns {
  /** Together they name the item. */
  names: Column[];
  /**
   * For stock: on hand, withheld of that, owed to customers and to production, and on order and in production.
   * For an order: its quantity, what has come of it, and the size of its unit.
   */
  amounts: [Column, ...(Column | undefined)[]];
  date: Column | undefined;
  reference?: Column | undefined;
  /** Their values may mark a row as not to be counted. */
  markers: Column[];
}

/** The column that the user has given to a part, or else the free one that shows the sign. */
function claim(
  part: Part,
  sign: Sign,
  columns: Column[],
  isFit: (column: Column) => boolean = () => true,
): Column | undefined {
  const column =
    columns.find(({ mappedTo }) => mappedTo === part) ??
    columnShowing(
      sign,
      columns.filter((other) => isFreeFor(other, part) && isFit(other)),
    );
  if (column) [column.field, column.note, column.doubtful] = [part, null, false];
  return column;
}

function noted(sign: Sign, columns: Column[], note: string): Column | undefined {
  const free = columns.filter(({ field, mappedTo }) => field === null && !mappedTo);
  const column = columnShowing(sign, free);
  if (column) addNote(column, note);
  return column;
}

function stockAmounts(onHand: Column, columns: Column[]): FactColumns["amounts"] {
  const isNet = columnShowing("available", [onHand]) !== undefined;
  if (isNet) addNote(onHand, "It is taken to be less what customers are owed already.");
  const beside = isNet ? [] : columns;
  return [
    onHand,
    noted("withheld", beside, `This stock cannot be sold, so it is taken off ${quoted(onHand.header)}.`),
    claim("owed", "owed", columns, () => !isNet),
    noted("owedToProduction", beside, "It counts as owed."),
    claim("onOrder", "onOrder", columns),
    noted("inProduction", columns, "It counts as on order."),
  ];
}

const PACK = /^(dozens?|box(es)?|cases?|cartons?|packs?|pallets?|rolls?|bags?)\b/;

function warnOfPacks(columns: Column[], sample: HeadedTable["sample"]): void {
  for (const column of columns.filter(({ header }) =>
    /^(unit of measure|uom|unit)( code)?$/.test(plainWords(header)),
  )) {
    const packs = sample
      .map(({ cells }) => textOf(cells[column.index]))
      .filter((text) => PACK.test(plainWords(text)));
    if (packs.length > 0)
      addWarning(
        column,
        `Quantities in ${listed([...new Set(packs)].map(quoted), 3)} are taken as they stand. Convert them if the item's demand is counted in another unit.`,
      );
  }
}

/** Null for a list of items that has no stock beside them. Its other columns have been read. */
export function stockBesideItems(columns: Column[], { sample }: HeadedTable): FactColumns | null {
  const names = columns.filter(({ field }) => field === "name");
  const onHand =
    names.length > 0 && claim("onHand", "onHand", columns, (column) => holdsNumbers(column, sample));
  if (!onHand) return null;
  const isStated = ({ header }: Column): boolean => plainWords(header) !== "date";
  return {
    names,
    amounts: stockAmounts(onHand, columns),
    date: claim("date", "countDate", columns, isStated),
    markers: [],
  };
}

export function factColumns(
  role: "STOCK" | "OPEN_ORDERS",
  columns: Column[],
  { header, sample }: HeadedTable,
  options: ReadOptions,
): FactColumns {
  const mapped = columns.filter(({ mappedTo }) => mappedTo === "name");
  const names =
    mapped.length > 0
      ? mapped
      : itemNamesFirst(candidatesFor(columns, "name", options))
          .slice(0, 1)
          .map(({ column }) => column);
  const own =
    columns.find(({ mappedTo }) => mappedTo === "quantity" || mappedTo === "onHand") ??
    columnShowing(role === "STOCK" ? "onHand" : "outstanding", columns);
  const quantity =
    own ??
    quantityColumns(columns, [], sample)[0]?.column ??
    (sample.length === 0 ? columnShowing("quantity", columns) : undefined);
  if (names.length === 0 || !quantity) {
    throw new FileError(
      "columns",
      `The file is read as ${role === "STOCK" ? "stock" : "open orders"}, but no column was recognised as ${names.length > 0 ? "quantity" : "name"}. Line ${header.line} has the headers ${headersOf(header.texts)}. ` +
        `Say what a header means with ${options.optionName("columns")}, or what the file is with ${options.optionName("role")}.`,
    );
  }
  const location = columns.find((column) => !column.mappedTo && isLocation(column));
  if (location && options.namesWithLocation && mapped.length === 0) names.push(location);
  for (const column of names) column.field = "name";
  quantity.field = role === "STOCK" ? "onHand" : "quantity";
  const free = columns.filter(({ field, mappedTo }) => field === null && !mappedTo);
  const markers = free.filter(
    (column) =>
      /^(status|cancellation)$/.test(kindOfColumn(column.header) ?? "") ||
      plainWords(column.header) === "document type",
  );

  if (role === "STOCK") {
    const amounts = stockAmounts(quantity, columns);
    warnOfPacks(free, sample);
    for (const column of free.filter(
      (other) => !amounts.includes(other) && columnShowing("blocked", [other]) && holdsNumbers(other, sample),
    ))
      addNote(
        column,
        `This stock cannot be sold, so it is left out. It is taken to be no part of ${quoted(quantity.header)}.`,
      );
    const places = free.filter(
      (column) =>
        isLocation(column) ||
        /\b(status|stock type|bin|zone|warehouse|storage)\b/.test(plainWords(column.header)),
    );
    return {
      names,
      amounts,
      date: claim("date", "countDate", columns),
      markers: places,
    };
  }
  const received = own ? undefined : columnShowing("received", free);
  if (received) addNote(received, `It is taken off ${quoted(quantity.header)}.`);
  const isBase = /\b(base|stock)\b/.test(plainWords(quantity.header));
  const perUnit = isBase
    ? undefined
    : noted("perUnit", free, `${quoted(quantity.header)} is multiplied by it.`);
  if (!isBase && !perUnit) warnOfPacks(free, sample);
  const dated = free.filter(
    (column) => dateColumns([column], sample).length > 0 || /\bdate\b/.test(plainWords(column.header)),
  );
  const date =
    claim("date", "due", columns, (column) => dated.includes(column)) ?? claim("date", "countDate", columns);
  if (date && !date.mappedTo && !columnShowing("due", [date]))
    addWarning(
      date,
      "It was taken as the day on which each order is due. If it is the day of ordering, map it to ignore.",
    );
  return {
    names,
    amounts: [quantity, received, perUnit],
    date,
    reference: claim("reference", "reference", columns),
    markers,
  };
}
