// From the rows of stock or of open orders to each item's figures.
import { listed, quoted } from "../../common/phrases.ts";
import { grouped } from "../../common/text.ts";
import { isWithin, MAGNITUDE } from "../../engine/input/index.ts";
import type { Counted, StockFiles } from "../../orders/stock-files.ts";
import { someItems } from "../../sales/remarks.ts";
import { addNote, type FactColumns } from "../columns/index.ts";
import { entryOf, kindOfColumn, plainWords, SIGNS_OF, tidy } from "../language/index.ts";
import type { HeadedTable } from "../layout/index.ts";
import type { ReadOptions } from "../types.ts";
import { type FactRow, factRows } from "./fact-rows.ts";

/** The states of a purchase that will bring nothing more, or has not been placed. */
const NOT_OPEN =
  /^(cancell?ed|closed|done|completed?|(fully )?received|to bill|draft|quote|(return|blanket) order|credit memo|rfq( sent)?|to approve|stopped|void|storniert|erledigt)$/;

const sumOf = (rows: FactRow[], at: number): number =>
  tidy(rows.reduce((sum, { amounts }) => sum + (amounts[at] || 0), 0));

function summary(what: string, totals: [string, number][]): string[] {
  const each = totals.map(([name, total]) => `${quoted(name)} ${grouped(total)}`);
  return each.length > 0 ? [`Summed by item, it has ${what}: ${listed(each, 5)}.`] : [];
}

export async function gatherStock(
  table: HeadedTable,
  columns: FactColumns,
  options: ReadOptions,
  notes: string[],
): Promise<StockFiles> {
  const isBlocked = (value: string): boolean =>
    [...SIGNS_OF.blocked, ...SIGNS_OF.elsewhere].some((pattern) => pattern.test(plainWords(value)));
  const items = await factRows(table, columns, isBlocked, options, notes);
  const dates = [
    ...new Set([...items.values()].flatMap((rows) => rows?.flatMap(({ date }) => date ?? []) ?? [])),
  ].sort();
  const date = dates.at(-1) ?? null;
  if (columns.date && dates.length > 1)
    addNote(
      columns.date,
      `It has ${grouped(dates.length)} dates. Only the rows of the latest, ${date ?? ""}, were taken.`,
    );

  const counts = new Map<string, Counted | null>();
  const [several, negative]: [string[], string[]] = [[], []];
  for (const [name, all] of items) {
    const rows = all?.filter((row) => row.date === null || row.date === date);
    // A blank is a stock that is not known.
    if (rows?.every(({ amounts: [onHand] }) => Number.isNaN(onHand))) continue;
    const sum = (at: number): number => sumOf(rows ?? [], at);
    const [onHand, owed, onOrder] = [
      tidy(sum(0) - sum(1)),
      Math.abs(sum(2)) + Math.abs(sum(3)),
      sum(4) + sum(5),
    ];
    if (rows && rows.length > 1) several.push(name);
    if (onHand < 0) negative.push(name);
    counts.set(
      name,
      rows
        ? {
            onHand: Math.max(0, onHand),
            owed: owed + Math.max(0, -onHand),
            onOrder: columns.amounts.slice(4).some(Boolean) ? onOrder : null,
          }
        : null,
    );
  }
  notes.push(
    ...summary(
      "on hand",
      [...counts].flatMap(([name, count]) => (count ? [[name, count.onHand]] : [])),
    ),
  );
  if (several.length > 0)
    notes.push(
      `There are several rows, such as locations or batches, for ${someItems(several)}. They were added up.`,
    );
  if (negative.length > 0)
    notes.push(
      `The stock of ${someItems(negative)} is below 0. That counts as nothing on hand, and the rest as owed.`,
    );
  return { date, counts, orders: null };
}

export async function gatherOrders(
  table: HeadedTable,
  columns: FactColumns,
  options: ReadOptions,
  notes: string[],
): Promise<StockFiles> {
  const items = await factRows(
    table,
    columns,
    (value, { header }) =>
      kindOfColumn(header) === "cancellation"
        ? entryOf(value, "cancellation") === "other"
        : NOT_OPEN.test(plainWords(value)),
    options,
    notes,
  );
  const orders: StockFiles["orders"] = new Map();
  for (const [name, rows] of items) {
    const open = rows?.map(({ amounts: [ordered = 0, received = 0, perUnit = 1], date, reference }) => ({
      date,
      quantity: tidy(((ordered || 0) - (received || 0)) * (perUnit || 1)),
      reference,
    }));
    orders.set(name, open?.filter(({ quantity }) => isWithin(quantity, MAGNITUDE)) ?? null);
  }
  const totals = [...orders].flatMap(([name, open]): [string, number][] =>
    open ? [[name, tidy(open.reduce((sum, { quantity }) => sum + quantity, 0))]] : [],
  );
  notes.push(...summary("on order", totals));
  const undated = [...orders]
    .filter(([, open]) => open?.some(({ date }) => date === null))
    .map(([name]) => name);
  if (undated.length > 0)
    notes.push(
      `Orders for ${someItems(undated)} have no date on which they are due. They are taken to come a lead time after the stock's date.`,
    );
  return { date: null, counts: null, orders };
}
