// The columns of a file of stock or of open orders.
import { quoted } from "../../common/phrases.ts";
import { FileError } from "../file-error.ts";
import type { HeadedTable } from "../layout/index.ts";
import type { ReadOptions } from "../types.ts";
import { headersOf } from "./choices.ts";
import { quantityColumns } from "./sales-columns.ts";
import { candidatesFor, itemNamesFirst } from "./sources.ts";
import { addNote, type Column, columnShowing } from "./types.ts";

export interface FactColumns {
  name: Column;
  quantity: Column;
  /** What has come of an order already. */
  received: Column | undefined;
}

export function factColumns(
  role: "STOCK" | "OPEN_ORDERS",
  columns: Column[],
  { header, sample }: HeadedTable,
  options: ReadOptions,
): FactColumns {
  const name = itemNamesFirst(candidatesFor(columns, "name", options))[0]?.column;
  const own =
    columns.find(({ mappedTo }) => mappedTo === "quantity") ??
    columnShowing(role === "STOCK" ? "onHand" : "outstanding", columns);
  const quantity = own ?? quantityColumns(columns, [], sample)[0]?.column;
  if (!name || !quantity) {
    throw new FileError(
      "columns",
      `The file is read as ${role === "STOCK" ? "stock" : "open orders"}, but no column was recognised as ${name ? "quantity" : "name"}. Line ${header.line} has the headers ${headersOf(header.texts)}. ` +
        `Say what a header means with ${options.optionName("columns")}, or what the file is with ${options.optionName("role")}.`,
    );
  }
  [name.field, quantity.field] = ["name", "quantity"];
  const received = role === "OPEN_ORDERS" && !own ? columnShowing("received", columns) : undefined;
  if (received) addNote(received, `It is taken off ${quoted(quantity.header)}.`);
  return { name, quantity, received };
}
