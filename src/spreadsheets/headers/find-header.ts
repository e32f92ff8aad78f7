import { setImmediate } from "node:timers/promises";
import { foldCase } from "../../common/text.ts";
import { HEADER_SEARCH_ROWS, MAX_COLUMNS } from "../limits.ts";
import { isFilled, type Row, textOf } from "../table.ts";
import type { ReadOptions } from "../types.ts";
import { isPeriod } from "../../engine/input/index.ts";
import { isExact, meaningsOf } from "./recognise.ts";
import { isOnlyUnits } from "./units.ts";
import { wordsOf } from "./words.ts";

export interface Header {
  line: number;
  /** The last line of the header: the next one, if that holds the units. */
  lastLine: number;
  /** One for each column, and "" for an unnamed one. */
  texts: string[];
  /** The fields that it names. */
  fields: Set<string>;
  /** The rows above it. */
  titles: Row[];
}

/** The same for every spacing and letter case of a header. */
export function headerKey(header: string): string {
  return foldCase(header).replace(/\s+/g, " ").trim();
}

/** The first of the top rows that names the most fields, or else the widest. Null if there are no rows. */
export async function findHeader(rows: readonly Row[], options: ReadOptions): Promise<Header | null> {
  const mapped = new Map(options.columns?.map(({ header, field }) => [headerKey(header), field]));
  let best: { row: Row; index: number; fields: Set<string>; score: number } | null = null;
  for (const [index, row] of rows.slice(0, HEADER_SEARCH_ROWS).entries()) {
    const fields = new Set<string>();
    for (const cell of row.cells) {
      if (typeof cell !== "string" || cell === "") continue;
      const field = mapped.get(headerKey(cell)) ?? meaningsOf(cell).find(isExact)?.field;
      if (field !== undefined) fields.add(field);
    }
    const score = fields.size || row.cells.filter(isFilled).length / (MAX_COLUMNS + 1);
    if (best === null || score > best.score) best = { row, index, fields, score };
    await setImmediate();
  }
  if (best === null) return null;

  const { row, index: at, fields } = best;
  const [above, below] = [rows[at - 1], rows[at + 1]];
  const unitsBelow = below && isUnitsRow(below) ? below : null;
  const units = unitsBelow ?? (above?.line === row.line - 1 && isPeriodsRow(above) ? above : null);
  const texts = row.cells.map((cell, index) => {
    const text = textOf(cell).replace(/\s+/g, " ");
    const unit = textOf(units?.cells[index]).replace(/^[([]|[)\]]$/g, "");
    return text === "" || unit === "" || unit === "-" ? text : `${text} (${unit})`;
  });
  const titles = rows.slice(0, at).filter((title) => title !== units);
  return { line: row.line, lastLine: (unitsBelow ?? row).line, texts, fields, titles };
}

/** Above the header the test is stricter, since a title can be any word. */
function isPeriodsRow(row: Row): boolean {
  const words = row.cells.filter(isFilled).map((cell) => wordsOf(textOf(cell).slice(0, 40)));
  return row.cells[0] === "" && isUnitsRow(row) && words.every((cell) => cell.some(isPeriod));
}

function isUnitsRow({ cells }: Row): boolean {
  const filled = cells.filter(isFilled);
  const isUnit = (cell: unknown): boolean =>
    typeof cell === "string" && cell.length < 40 && isOnlyUnits(wordsOf(cell));
  // One word in the first cell is more likely an item, such as "Pallet", with nothing filled in.
  return filled.every(isUnit) && (filled.length > 1 || cells[0] === "");
}
