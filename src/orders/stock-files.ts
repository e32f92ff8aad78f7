// The stock and the open orders that some files give, item by item.
import { keysOf } from "../common/text.ts";
import { today } from "../common/today.ts";
import type { Count, OpenOrder, StockNews } from "./position.ts";

export interface Counted extends Omit<Count, "date"> {
  /** Null if the file has no such column. */
  onOrder: number | null;
}

/** By an item's name as the file has it. A null stands for rows that could not be read. */
export interface StockFiles {
  /** The one that the files state, or that the user gave. */
  date: string | null;
  counts: Map<string, Counted | null> | null;
  orders: Map<string, OpenOrder[] | null> | null;
}

function finder<Value>(entries: Map<string, Value> | null): (name: string) => [string, Value] | undefined {
  const byKey = new Map(
    [...(entries ?? [])].flatMap((entry) => keysOf(entry[0]).map((key) => [key, entry] as const)),
  );
  return (name) =>
    keysOf(name)
      .map((key) => byKey.get(key))
      .find(Boolean);
}

export interface Matched {
  news: Map<string, StockNews>;
  /** Of the items that were asked for, those without a count in files that have counts. */
  lacking: string[];
  /** In the files, and not asked for. */
  strangers: string[];
  /** Those with an open order that was due before the files' date. */
  overdue: string[];
}

/** Counts need the files' date. Open orders alone are taken to be today's. */
export function matchStock(files: StockFiles, names: string[], missingIsZero = false): Matched {
  const [countOf, ordersOf] = [finder(files.counts), finder(files.orders)];
  const unmatched = new Set([...(files.counts?.keys() ?? []), ...(files.orders?.keys() ?? [])]);
  const all: Matched["news"] = new Map();
  const lacking: string[] = [];
  for (const name of names) {
    const [[countName, counted] = [], [ordersName, orders] = []] = [countOf(name), ordersOf(name)];
    for (const known of [countName, ordersName]) unmatched.delete(known ?? "");
    if (files.counts && counted === undefined) lacking.push(name);
    const own =
      counted === undefined && files.counts && missingIsZero
        ? { onHand: 0, owed: 0, onOrder: null }
        : counted;

    const news: StockNews = { date: files.date ?? today() };
    if (own) news.count = { date: news.date, onHand: own.onHand, owed: own.owed };
    if (files.orders && orders !== null) news.orders = orders ?? [];
    else if (!files.orders && own?.onOrder != null)
      Object.assign(news, {
        isSum: true,
        orders: own.onOrder > 0 ? [{ date: null, quantity: own.onOrder, reference: null }] : [],
      });
    if (news.count ?? news.orders) all.set(name, news);
  }
  const overdue = [...all].flatMap(([name, { orders, date }]) =>
    orders?.some((order) => order.date !== null && order.date < date) ? name : [],
  );
  return { news: all, lacking, strangers: [...unmatched], overdue };
}
