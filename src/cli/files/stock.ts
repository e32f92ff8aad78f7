import { isOld, FRESH_DAYS } from "../../orders/table.ts";
import { type Position, withNews } from "../../orders/position.ts";
import { matchStock } from "../../orders/stock-files.ts";
import { someItems } from "../../sales/remarks.ts";
import type { Input } from "./input.ts";
import type { InputOptions } from "./options.ts";

/** By name, for the items that the files count. It adds to the reading's notes and warnings. */
export function positionsIn(file: Input, { missingStockIsZero }: InputOptions): Map<string, Position> {
  if (!file.stock?.counts || !file.stock.date) return new Map();
  const { date } = file.stock;
  const names = file.items.map(({ name }) => name);
  const { news, lacking, strangers, overdue } = matchStock(file.stock, names, missingStockIsZero);
  if (strangers.length > 0)
    file.notes.push(
      `In the stock or the open orders, but not among the items that are planned: ${someItems(strangers)}.`,
    );
  if (overdue.length > 0)
    file.notes.push(
      `Open orders for ${someItems(overdue)} are overdue. They are taken to come the day after the stock's date.`,
    );
  if (lacking.length > 0)
    file.warnings.push(
      `The stock has no figure for ${someItems(lacking)}${missingStockIsZero ? ", which counts as nothing on hand" : ". If they have none on hand, add --missing-stock-is-zero"}.`,
    );
  if (isOld(date))
    file.warnings.push(
      `The stock is of ${date}, which is over ${FRESH_DAYS} days ago. Everything is planned as of that day.`,
    );
  return new Map(
    [...news].flatMap(([name, own]) => (own.count ? [[name, withNews(null, own).position]] : [])),
  );
}
