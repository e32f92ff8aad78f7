// The columns that give stock or open orders.
import { quoted } from "../../common/phrases.ts";
import type { Part } from "../fields.ts";
import { FileError } from "../file-error.ts";
import { kindOfColumn, plainWords, type Sign } from "../language/index.ts";
import type { HeadedTable } from "../layout/index.ts";
import type { ReadOptions } from "../types.ts";
import { headersOf } from "./choices.ts";
import { isLocation } from "./read-columns.ts";
import { dateColumns, holdsNumbers, quantityColumns } from "./sales-columns.ts";
import { candidatesFor, itemNamesFirst } from "./sources.ts";
import { addNote, addWarning, type Column, columnShowing, isFreeFor } from "./types.ts";

export interface FactColumns {
  /** Together they name the item. */
  names: Column[];
  /** What is on hand or on order, and then what is owed and on order besides, or what has come of an order already. */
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

function owedAndOnOrder(onHand: Column, columns: Column[]): (Column | undefined)[] {
  const isNet = columnShowing("available", [onHand]) !== undefined;
  if (isNet) addNote(onHand, "It is taken to be less what customers are owed already.");
  return [claim("owed", "owed", columns, () => !isNet), claim("onOrder", "onOrder", columns)];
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
    amounts: [onHand, ...owedAndOnOrder(onHand, columns)],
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
  const quantity = own ?? quantityColumns(columns, [], sample)[0]?.column;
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
  const markers = free.filter((column) => /^(status|cancellation)$/.test(kindOfColumn(column.header) ?? ""));

  if (role === "STOCK") {
    for (const column of free.filter(
      (other) => columnShowing("blocked", [other]) && holdsNumbers(other, sample),
    ))
      addNote(column, "This stock cannot be sold, so it is left out.");
    const places = free.filter(
      (column) =>
        isLocation(column) ||
        /\b(status|stock type|bin|zone|warehouse|storage)\b/.test(plainWords(column.header)),
    );
    return {
      names,
      amounts: [quantity, ...owedAndOnOrder(quantity, columns)],
      date: claim("date", "countDate", columns),
      markers: places,
    };
  }
  const received = own ? undefined : columnShowing("received", free);
  if (received) addNote(received, `It is taken off ${quoted(quantity.header)}.`);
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
    amounts: [quantity, received],
    date,
    reference: claim("reference", "reference", columns),
    markers,
  };
}
