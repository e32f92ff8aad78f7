// A table whose headers run down its side, with an item in each column.
import { fieldNamed, isNumeric } from "../fields.ts";
import { pastLimit } from "../file-error.ts";
import { meaningsOf, numberIn, wordsOf } from "../language/index.ts";
import { isFilled, type Row, type Table, textOf } from "../table.ts";
import type { ReadOptions } from "../types.ts";
import { fieldIn, type Header, isUnitsRow, mappedFields } from "./find-header.ts";

const MAX_TURNED_ROWS = 200;

/** The column, of the first few, that names more fields than the best row does. */
export function sideHeaderOf(
  rows: readonly Row[],
  header: Header | null,
  options: ReadOptions,
): number | null {
  const namesNumbers = [...(header?.fields ?? [])].filter(
    (name) => name === "demandHistory" || isNumeric(fieldNamed(name) ?? "name"),
  ).length;
  if (namesNumbers > 1 || header?.fields.has("demandHistory")) return null;
  const mapped = mappedFields(options);
  const column = [0, 1, 2].find((index) => {
    // Items may well be called D, P and K, so symbols do not count here.
    const texts = rows.map(({ cells }) => textOf(cells[index])).filter((text) => text.length > 2);
    const fields = new Set(texts.flatMap((text) => fieldNamed(fieldIn(text, mapped) ?? "") ?? []));
    const numberCount = [...fields].filter(isNumeric).length;
    return (
      numberCount > 0 &&
      fields.size > Math.max(1, header?.fields.size ?? 0) - Number(numberCount > 1) &&
      fields.size > texts.length / 4
    );
  });
  return column ?? null;
}

/** The table with its columns as rows, from `headerColumn` on. A row's line is then its column's number. */
export async function turned(table: Table, headerColumn: number): Promise<Table> {
  const [rows, ownNotes]: [Row[], string[]] = [[], []];
  for await (const batch of table.read(ownNotes)) {
    if (rows.push(...batch.slice(0, MAX_TURNED_ROWS + 1)) > MAX_TURNED_ROWS)
      throw pastLimit(
        `A table with its items in columns may have ${MAX_TURNED_ROWS} rows. Put one item in each row instead.`,
      );
  }
  const kept = rows.filter(({ cells }) => cells.slice(headerColumn + 1).some(isFilled));
  const width = Math.max(0, ...kept.map(({ cells }) => cells.length));
  const [header = [], ...columns] = Array.from({ length: width - headerColumn }, (_, at) =>
    kept.map(({ cells }) => cells[headerColumn + at] ?? ""),
  );

  const items = columns.flatMap((cells, at) =>
    cells.some((cell) => !Number.isNaN(numberIn(cell))) ? { line: headerColumn + at + 2, cells } : [],
  );
  const units = columns.find(
    (cells) =>
      cells.some(isFilled) && isUnitsRow(["", ...cells.slice(1)]) && isUnitsRow(["", ...cells.slice(0, 1)]),
  );
  const texts = header.map((cell, index) => {
    const unit = textOf(units?.[index]);
    return unit === "" || unit === "-" || meaningsOf(textOf(cell)).every(({ field }) => !isNumeric(field))
      ? cell
      : `${textOf(cell)} (${unit})`;
  });
  // The top row names the items, whatever its corner says. Over one column of values, it says "Value".
  const hasNames = texts.some((text) => meaningsOf(textOf(text))[0]?.field === "name");
  const topRowIsNames = items.every(
    ({ cells: [top] }) => textOf(top) !== "" && wordsOf(textOf(top)).join() !== "value",
  );
  if (!hasNames && topRowIsNames && meaningsOf(textOf(texts[0])).length === 0) texts[0] = "name";

  return {
    ...table,
    separator: null,
    top: undefined,
    read(notes) {
      notes.push(
        ...ownNotes,
        "The headers run down the side, so each column with numbers is an item, and a line's number counts columns.",
      );
      return [[{ line: headerColumn + 1, cells: texts }, ...items]];
    },
  };
}
