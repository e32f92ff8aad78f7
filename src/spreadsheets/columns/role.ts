// What a table is, before any of it is taken for demand.
import { entryOf, isExact, kindOfColumn, numberIn, plainWords, type Sign } from "../language/index.ts";
import type { HeadedTable } from "../layout/index.ts";
import { isNumeric } from "../fields.ts";
import { textOf } from "../table.ts";
import type { FileRole } from "../types.ts";
import { periodColumnsIn, sumsUp } from "./history-columns.ts";
import { dateColumns, quantityColumns } from "./sales-columns.ts";
import { type Column, columnShowing } from "./types.ts";

/** Fewer numbered columns than this beside a stock are more likely places than periods. */
const FEWEST_WEEKS = 4;

/** What the name of a file or a sheet suggests. It settles only what the headers leave open. */
const NAMED: [FileRole, RegExp][] = [
  ["SALES", /\b(sales(?! forecast)|demand(?! forecast)|history|usage|ledger|moves?|movements?)\b/],
  ["OPEN_ORDERS", /\b(purchases?|open (orders?|pos?)|on order)\b/],
  ["FORECAST", /\bforecasts?\b/],
  ["STOCK", /\b(stock|on hand|inventory)\b/],
];

/** How Odoo, ERPNext and others number a purchase, or give its state. */
const OF_A_PURCHASE = /^(P0\d{4}$|PO[-/ ]?\d|PUR-ORD|Purchase Order$|RFQ)/;

export function roleNamedBy(title: string): FileRole | undefined {
  return NAMED.find(([, words]) => words.test(plainWords(title)))?.[0];
}

export function isOfFacts(role: FileRole): role is "STOCK" | "OPEN_ORDERS" {
  return role === "STOCK" || role === "OPEN_ORDERS";
}

export function roleOf(columns: Column[], { table, sample }: HeadedTable, fileName = ""): FileRole {
  const shows = (sign: Sign, among = columns): boolean => columnShowing(sign, among) !== undefined;
  const gives = (...fields: string[]): boolean =>
    columns.some(({ meanings }) =>
      meanings.some((meaning) => isExact(meaning) && fields.includes(meaning.field)),
    );
  if (gives("setupCost", "holdingCost", "holdingRate")) return "ITEMS";

  const named = roleNamedBy(table.name ?? fileName);
  const onHand = columnShowing("onHand", columns);
  const periods = periodColumnsIn(columns);
  const isDated = dateColumns(columns, sample).length > 0;
  const isMapped = columns.some(({ mappedTo }) => mappedTo === "demandRate" || mappedTo === "demandHistory");
  const quantities = quantityColumns(columns, [], sample).map(({ column }) => column);
  const isLedger =
    isDated &&
    columns.some(
      ({ header }) =>
        /^(movement|type)$/.test(kindOfColumn(header) ?? "") &&
        !/^(document )?type$/.test(plainWords(header)),
    );
  const isSelling =
    isMapped || isLedger || gives("demandRate") || shows("selling") || (isDated && shows("outward"));

  if (periods.length > 0) {
    const arePlaces =
      periods.length < FEWEST_WEEKS &&
      periods.every(({ column }) => /^\p{L}?\s?\d{1,3}$/u.test(column.header));
    const parts = periods.map(({ column }) => column);
    if (
      !isSelling &&
      ((onHand && sumsUp(onHand, parts, sample)) || (arePlaces && (onHand || named === "STOCK")))
    )
      return "STOCK";
    if (gives("demandRate") && !parts.some(({ meanings }) => meanings.some(isExact))) return "ITEMS";
    return named === "FORECAST" || shows("forecast", parts) ? "FORECAST" : "SALES";
  }

  const hasSales =
    isDated &&
    quantities.some(
      (column) => column !== onHand && !shows("promised", [column]) && !shows("onHand", [column]),
    );
  const givesPlanning = columns.some(({ meanings }) =>
    meanings.some(
      (meaning) =>
        isExact(meaning) && isNumeric(meaning.field) && !["unitCost", "priceUnit"].includes(meaning.field),
    ),
  );
  if (!isSelling) {
    if (onHand && !hasSales) return givesPlanning ? "ITEMS" : "STOCK";
    const marks = columns.filter(
      (column) => shows("order", [column]) || kindOfColumn(column.header) === "status",
    );
    const isPurchase =
      shows("purchase") ||
      shows("outstanding") ||
      shows("received") ||
      (shows("supplier") &&
        (shows("due") ||
          sample.some(({ cells }) => marks.some(({ index }) => OF_A_PURCHASE.test(textOf(cells[index]))))));
    if (
      (isPurchase || named === "OPEN_ORDERS") &&
      // With nothing open, an export has only its headers.
      (quantities.length > 0 || shows("outstanding") || sample.length === 0) &&
      (isDated || !givesPlanning)
    )
      return "OPEN_ORDERS";
    const hasIssues = sample.some(({ cells }) => quantities.some(({ index }) => numberIn(cells[index]) < 0));
    if (
      (shows("counting") || (named === "STOCK" && !(isDated && hasIssues))) &&
      !givesPlanning &&
      quantities.length > 0
    )
      return "STOCK";
  }
  if (!isDated && !isMapped) return "ITEMS";
  const isAllForecast = ({ header, index }: Column): boolean =>
    kindOfColumn(header) === "type" &&
    sample.every(({ cells }) => entryOf(textOf(cells[index]), "type") === "forecast");
  return named === "FORECAST" || shows("forecast", quantities.slice(0, 1)) || columns.some(isAllForecast)
    ? "FORECAST"
    : "SALES";
}
