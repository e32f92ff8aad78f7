import { linesOf, listed, quoted } from "../../common/phrases.ts";
import { foldCase, grouped } from "../../common/text.ts";
import { addWarning, type FactColumns } from "../columns/index.ts";
import { tooManyRows } from "../file-error.ts";
import { tidy } from "../language/index.ts";
import type { HeadedTable } from "../layout/index.ts";
import { MAX_ROWS } from "../limits.ts";
import { textOf } from "../table.ts";
import type { ReadOptions } from "../types.ts";
import { DecimalSurvey } from "./decimal-survey.ts";
import { copyOf, isRepeatedHeader } from "./draft.ts";
import { quantityReader, Sums } from "./quantities.ts";
import { totalsLabelOf } from "./totals.ts";

/** What Shopify writes for an item that a location does not keep. */
const NOT_STOCKED = /^not stocked$/i;

/** Sums a file of stock or of open orders by item, and says what it came to. Gives the items' names. */
export async function gatherFacts(
  { table, header }: HeadedTable,
  { name, quantity, received }: FactColumns,
  what: "on hand" | "on order",
  options: ReadOptions,
  notes: string[],
): Promise<string[]> {
  const [survey, readQuantity, sums] = [
    new DecimalSurvey(options),
    quantityReader(options),
    new Map<string, { item: string; own: Sums }>(),
  ];
  const unread: number[] = [];
  let rowCount = 0;
  for await (const batch of table.read(notes)) {
    for (const row of batch) {
      const { line, cells } = row;
      const item = textOf(cells[name.index]);
      if (
        line <= header.lastLine ||
        item === "" ||
        totalsLabelOf(cells, name.index) === "plain" ||
        isRepeatedHeader(row, header)
      )
        continue;
      if (++rowCount > MAX_ROWS) throw tooManyRows();
      const known = sums.get(foldCase(item)) ?? { item: copyOf(item), own: new Sums() };
      sums.set(foldCase(known.item), known);
      for (const [side, column] of [quantity, received].entries()) {
        if (!column || NOT_STOCKED.test(textOf(cells[column.index]))) continue;
        const amount = readQuantity(survey.observe(cells[column.index] ?? "", line, column.header));
        if (typeof amount === "object" && "fault" in amount) unread.push(line);
        else known.own.add(side, amount);
      }
    }
    options.onProgress?.(rowCount);
  }

  const mark = survey.conclude(table.usualMark, notes);
  const totals = [...sums.values()].map(({ item, own }) => {
    const total = [...own.entries(mark)].reduce(
      (sum, [side, amount]) => sum + (side === 0 ? 1 : -1) * (amount || 0),
      0,
    );
    return `${quoted(item)} ${grouped(tidy(total))}`;
  });
  if (totals.length > 0) notes.push(`Summed by item, it has ${what}: ${listed(totals, 5)}.`);
  if (unread.length > 0)
    addWarning(quantity, `The cell is no number at ${linesOf(unread)}, so that was left out.`);
  return Array.from(sums.values(), ({ item }) => item);
}
