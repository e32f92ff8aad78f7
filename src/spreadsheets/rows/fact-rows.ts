// The rows of a file of stock or of open orders.
import { linesOf, listed, quoted } from "../../common/phrases.ts";
import { grouped, itemKey } from "../../common/text.ts";
import { dateOf, isDate, isWithin, SIGNED } from "../../engine/input/index.ts";
import { addNote, addWarning, type Column, type FactColumns } from "../columns/index.ts";
import { tooManyRows } from "../file-error.ts";
import { type DateLabel, dateCellLabelOf, withoutTime } from "../language/index.ts";
import type { HeadedTable } from "../layout/index.ts";
import { MAX_ROWS } from "../limits.ts";
import { textOf } from "../table.ts";
import type { ReadOptions } from "../types.ts";
import { daysOf } from "./dates.ts";
import { DecimalSurvey } from "./decimal-survey.ts";
import { copyOf, isRepeatedHeader, joinedName } from "./draft.ts";
import { type Quantity, quantityReader } from "./quantities.ts";
import { RowWidths } from "./row-widths.ts";
import { totalsLabelOf } from "./totals.ts";

/** What Shopify writes for an item that a location does not keep. */
const NOT_STOCKED = /^not stocked$/i;

export interface FactRow {
  /** One for each of the columns' amounts. A blank is NaN. */
  amounts: number[];
  date: string | null;
  reference: string | null;
}

/**
 * Each item's rows, by its first spelling. They are null for an item with a cell that is no number, since its sum could
 * not be trusted. `leavesOut` says whether a marker's value means that its row does not count.
 */
export async function factRows(
  { table, header, sample }: HeadedTable,
  columns: FactColumns,
  leavesOut: (value: string, marker: Column) => boolean,
  options: ReadOptions,
  notes: string[],
): Promise<Map<string, FactRow[] | null>> {
  const [survey, readQuantity] = [new DecimalSurvey(options), quantityReader(options)];
  const widths = table.separator === null ? null : new RowWidths(header, sample, table.separator, false);
  const items = new Map<
    string,
    { name: string; isSpoilt: boolean; rows: { amounts: Quantity[]; date: string; reference: string }[] }
  >();
  const unread: number[] = [];
  const blank: number[] = [];
  const leftOut = new Map<Column, Map<string, number>>();
  let rowCount = 0;
  for await (const batch of table.read(notes)) {
    for (const row of batch) {
      const { line, cells } = row;
      const text = (column: Column | undefined): string => (column ? textOf(cells[column.index]) : "");
      const name = joinedName(columns.names.map(text));
      if (line <= header.lastLine || name === "" || isRepeatedHeader(row, header)) continue;
      if (totalsLabelOf(cells, columns.names[0]?.index ?? -1) === "plain") continue;
      if (++rowCount > MAX_ROWS) throw tooManyRows();
      const item = items.get(itemKey(name)) ?? { name: copyOf(name), isSpoilt: false, rows: [] };
      items.set(itemKey(item.name), item);

      const marker = columns.markers.find((column) => leavesOut(text(column), column));
      if (marker) {
        const counts = leftOut.get(marker) ?? new Map<string, number>();
        leftOut.set(marker, counts.set(text(marker), (counts.get(text(marker)) ?? 0) + 1));
      }
      let isSound = !widths?.check(row);
      const amounts = columns.amounts.map((column) => {
        if (!column || marker || NOT_STOCKED.test(text(column))) return column ? 0 : NaN;
        const amount = readQuantity(survey.observe(cells[column.index] ?? "", line, column.header));
        if (
          typeof amount === "number" ? Number.isNaN(amount) || isWithin(amount, SIGNED) : !("fault" in amount)
        )
          return amount as Quantity;
        isSound = false;
        return NaN;
      });
      if (!isSound) unread.push(line);
      else if (Number.isNaN(amounts[0])) blank.push(line);
      item.isSpoilt ||= !isSound;
      item.rows.push({
        amounts,
        date: copyOf(withoutTime(text(columns.date))),
        reference: copyOf(text(columns.reference)),
      });
    }
    options.onProgress?.(rowCount);
  }

  for (const [column, counts] of leftOut)
    addNote(
      column,
      `Left out the rows that are ${listed([...counts].map(([value, count]) => `${quoted(value)} (${grouped(count)})`))}.`,
    );
  if (unread.length > 0)
    addWarning(
      columns.amounts[0],
      `A cell is no number, or has slipped, at ${linesOf(unread)}. Nothing was taken for those items, so mend the file.`,
    );
  if (blank.length > 0)
    addWarning(columns.amounts[0], `It is blank at ${linesOf(blank)}, so nothing was counted there.`);
  const mark = survey.conclude(table.usualMark, notes) ?? "POINT";
  const dates = datesOf(
    [...items.values()].flatMap(({ rows }) => rows.map(({ date }) => date)),
    columns.date,
    options,
  );
  return new Map(
    [...items.values()].map(({ name, isSpoilt, rows }) => [
      name,
      isSpoilt
        ? null
        : rows.map(({ amounts, date, reference }) => ({
            amounts: amounts.map((amount) => (typeof amount === "number" ? amount : amount[mark])),
            date: dates.get(date) ?? null,
            reference: reference.slice(0, 50).toWellFormed() || null,
          })),
    ]),
  );
}

/** By their text. The whole file has one order of day and month. */
function datesOf(all: string[], column: Column | undefined, options: ReadOptions): Map<string, string> {
  const texts = [...new Set(all)].filter((text) => text !== "");
  const known = texts.flatMap((text) => {
    const label = dateCellLabelOf(text, null);
    return label?.kind === "date" ? { text, label } : [];
  });
  if (!column) return new Map();
  const days = daysOf(
    known.map(({ label }): DateLabel => label),
    known.map(({ text }) => text),
    column,
    options,
  );
  const dates = new Map(
    known.map(({ text }, at) => [text, dateOf(days[at] ?? 0)] as const).filter(([, date]) => isDate(date)),
  );
  const odd = texts.filter((text) => !dates.has(text));
  if (odd.length > 0)
    addWarning(column, `These are no dates, and count as blank: ${listed(odd.map(quoted), 3)}.`);
  return dates;
}
