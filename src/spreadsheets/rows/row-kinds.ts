// Which rows of a history are demand, where a column marks some as cancelled or as another kind of entry.
import { listed, quoted } from "../../common/phrases.ts";
import { foldCase, grouped } from "../../common/text.ts";
import { addNote, addWarning, type Column, columnShowing, type Reading } from "../columns/index.ts";
import { type Entry, entryOf, isDemand, kindOfColumn, type KindOfColumn } from "../language/index.ts";
import { isFilled, type Row, textOf } from "../table.ts";
import type { ReadOptions } from "../types.ts";
import { copyOf } from "./draft.ts";

/** A column with more values than this names customers or orders, not kinds. */
const MAX_KINDS = 50;

/** Stands for any date in a column of cancellations. */
const ANY_DATE = "(a date)";

interface Marker {
  column: Column;
  kind: KindOfColumn | null;
  /** Its values decide which rows count. Any other column is only watched. */
  decides: boolean;
  values: Map<string, { count: number; entry: Entry }>;
}

export class RowKinds {
  readonly #markers: Set<Marker>;
  readonly #options: ReadOptions;
  readonly #order: Column | undefined;
  readonly #ofOrder: Column[];
  #firstLine: Row | undefined;

  constructor({ columns, measure, location }: Reading, dates: Column[], options: ReadOptions) {
    const unread = columns.filter(
      (column) =>
        column.counted ??
        (["description", "category"].includes(column.field ?? "category") &&
          !column.mappedTo &&
          column !== measure &&
          column !== location),
    );
    const markers = unread.map((column): Marker => {
      const kind = kindOfColumn(column.header);
      return { column, kind, decides: kind !== null || column.counted !== undefined, values: new Map() };
    });
    this.#markers = new Set(markers);
    this.#options = options;
    this.#order = columnShowing(
      "order",
      columns.filter(({ field }) => field === null),
    );
    this.#ofOrder = [...dates, ...markers.flatMap(({ column, decides }) => (decides ? column : []))];
  }

  /** Shops write an order's date and state on its first line only, and leave those cells blank on the others. */
  completed(row: Row): Row {
    if (!this.#order) return row;
    const [first, order] = [this.#firstLine, textOf(row.cells[this.#order.index])];
    const isOfSameOrder = first && (order === "" || order === textOf(first.cells[this.#order.index]));
    if (!isOfSameOrder) this.#firstLine = row;
    if (
      !isOfSameOrder ||
      first.cells.filter((cell, at) => isFilled(cell) && !isFilled(row.cells[at] ?? "")).length < 2
    )
      return row;
    const cells = Array.from(
      { length: Math.max(row.cells.length, first.cells.length) },
      (_, at) => row.cells[at] ?? "",
    );
    for (const { index } of this.#ofOrder) if (cells[index] === "") cells[index] = first.cells[index] ?? "";
    return { line: row.line, cells };
  }

  /** Takes each row once. */
  entryOf({ cells }: Row): Entry {
    let [isOther, isReturn, isSale, staysInside] = [false, false, false, false];
    for (const marker of this.#markers) {
      const written = textOf(cells[marker.column.index]);
      const value = marker.kind === "cancellation" && /\d.{3,}\d/.test(written) ? ANY_DATE : written;
      const seen = marker.values.get(value) ?? { count: 0, entry: this.#judge(marker, value) };
      if (seen.count++ === 0 && marker.values.size < MAX_KINDS) marker.values.set(copyOf(value), seen);
      else if (seen.count === 1 && !marker.decides) this.#markers.delete(marker);
      if (!marker.decides || seen.entry === "demand") continue;
      if (seen.entry === "sale") isSale = true;
      else if (seen.entry === "return") isReturn = true;
      else if (marker.kind === "destination") staysInside = true;
      else isOther = true;
    }
    // A return goes to one's own stock too.
    if (isOther || (staysInside && !isReturn)) return "other";
    return isReturn ? "return" : isSale ? "sale" : "demand";
  }

  /** Shows each marking column's values, and says which counted. */
  report(): void {
    for (const { column, kind, decides, values } of this.#markers) {
      const all = [...values].map(([value, { count, entry }]) => ({ value, count, entry }));
      const isMixed = all.some(({ entry }) => !isDemand(entry));
      // Under a header of no known kind, "in" is more likely a word than a direction, unless "out" is there too.
      const isSuspect = all.some(
        ({ value, entry }) =>
          !isDemand(entry) &&
          (foldCase(value) !== "in" || all.some((other) => foldCase(other.value) === "out")),
      );
      if (!column.counted && !(decides ? isMixed || all.length > 1 : isSuspect)) continue;
      const counts = ({ entry }: { entry: Entry }): boolean =>
        !decides || isDemand(entry) || entry === "return";
      column.values = all.map((one) => ({ value: one.value, count: one.count, counted: counts(one) }));

      const sentence = (start: string, some: typeof all): string =>
        some.length === 0
          ? ""
          : `${start}: ${listed(some.map(({ value, count }) => `${value === "" ? "blank" : quoted(value)} (${grouped(count)})`))}. `;
      const isReturn = ({ entry }: { entry: Entry }): boolean => decides && entry === "return";
      const example = `${column.header}=${all.find(counts)?.value ?? all[0]?.value ?? ""}`;
      // A remembered choice may meet a value that it has never seen.
      const isSure = column.counted
        ? all.some(counts) && all.every((one) => counts(one) || !isDemand(entryOf(one.value, kind)))
        : kind !== "type" && kind !== "movement" && !isMixed;
      (isSure ? addNote : addWarning)(
        column,
        sentence(
          "Rows counted as demand",
          all.filter((one) => counts(one) && !isReturn(one)),
        ) +
          sentence("Taken off it, as returns", all.filter(isReturn)) +
          sentence(
            "Left out",
            all.filter((one) => !counts(one)),
          ) +
          `Choose the values that count with ${this.#options.optionName("counted", example)}.`,
      );
    }
  }

  #judge({ column: { counted }, kind }: Marker, value: string): Entry {
    const entry = entryOf(value, kind);
    if (!counted) return entry === "forecast" && this.#options.role === "FORECAST" ? "demand" : entry;
    if (!counted.some((chosen) => foldCase(chosen.trim()) === foldCase(value))) return "other";
    return entry === "return" || entry === "sale" ? entry : "demand";
  }
}
