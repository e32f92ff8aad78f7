// The stock and the open orders of several tables, as of one date.
import { listed } from "../../common/phrases.ts";
import { itemKey } from "../../common/text.ts";
import { today } from "../../common/today.ts";
import { dayOf, isDate } from "../../engine/input/index.ts";
import type { StockFiles } from "../../orders/stock-files.ts";
import { FileError } from "../file-error.ts";
import type { ReadOptions } from "../types.ts";
import type { Part } from "./types.ts";

/** Null if they have none, or none is wanted. Says in each table's notes what its date was taken to be. */
export function joinStock(parts: Part[], options: ReadOptions): StockFiles | null {
  if (!options.stock) return null;
  const given = options.stock.date;
  const own = parts.filter(({ role }) => role === "STOCK");
  const counting = own.length > 0 ? own : parts.filter(({ stock }) => stock?.counts).slice(-1);
  for (const part of parts.filter((other) => other.stock?.counts && !counting.includes(other)))
    part.notes.push(
      `Its stock is not taken, since ${listed(counting.map(({ label }) => label))} gives that.`,
    );

  const dates = [...new Set(counting.flatMap(({ stock, label }) => stock?.date ?? dateIn(label) ?? []))];
  if (dates.length > 1)
    throw new FileError(
      "file",
      `The stock files are of ${listed(dates)}, and would be added up. Give those of one day.`,
    );
  const date = given ?? dates[0] ?? null;
  const missing = `nothing says on which day it was counted. Give that with ${options.optionName("stockDate", "2027-01-31")}.`;
  if (date === null && own.length > 0)
    throw new FileError("stockDate", `There is a file of stock, but ${missing}`);
  for (const { notes, stock } of counting) {
    const source = given ? "" : stock?.date ? ", as the file says" : ", by the file's name";
    notes.push(
      date === null ? `Its stock is not taken, since ${missing}` : `The stock is that of ${date}${source}.`,
    );
  }
  // A day's grace, since the server's today may be a user's yesterday.
  if (date !== null && dayOf(date) > dayOf(today()) + 1)
    counting[0]?.notes.push(`That date lies ahead, and everything is planned as of it. Check its year.`);
  if (counting.length > 1) counting[0]?.notes.push("An item that is in several stock files has their sum.");

  const counts = merged(date === null ? [] : counting.map(({ stock }) => stock?.counts), (a, b) => ({
    onHand: a.onHand + b.onHand,
    owed: a.owed + b.owed,
    onOrder: a.onOrder === null && b.onOrder === null ? null : (a.onOrder ?? 0) + (b.onOrder ?? 0),
  }));
  const orders = merged(
    parts.map(({ stock }) => stock?.orders),
    (a, b) => [...a, ...b],
  );
  const hasSums = [...(counts?.values() ?? [])].some((count) => count?.onOrder);
  if (hasSums)
    counting[0]?.notes.push(
      orders
        ? "What it has on order is not taken, since there is a file of open orders."
        : "What it has on order has no dates, so that is taken to come a lead time after the count.",
    );
  return counts || orders ? { date, counts, orders } : null;
}

function dateIn(label: string): string | undefined {
  const date = /(?<!\d)(20\d\d)[-_.]?(\d\d)[-_.]?(\d\d)(?!\d)/.exec(label)?.slice(1).join("-");
  return isDate(date) ? date : undefined;
}

function merged<Value>(
  all: (Map<string, Value | null> | null | undefined)[],
  add: (a: Value, b: Value) => Value,
): Map<string, Value | null> | null {
  const tables = all.filter((table) => table != null);
  const byKey = new Map<string, [string, Value | null]>();
  for (const [name, value] of tables.flatMap((table) => [...table])) {
    const known = byKey.get(itemKey(name));
    byKey.set(itemKey(name), known ? [known[0], known[1] && value && add(known[1], value)] : [name, value]);
  }
  return tables.length > 0 ? new Map(byKey.values()) : null;
}
