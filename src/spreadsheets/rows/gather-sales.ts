// Sums a history's rows as they go by, so that memory grows with its items and periods only.
import { quoted } from "../../common/phrases.ts";
import { foldCase, grouped } from "../../common/text.ts";
import {
  addWarning,
  addNote,
  type Column,
  type HistoryColumns,
  periodHintOf,
  type Reading,
  sourceFor,
} from "../columns/index.ts";
import { pastLimit, tooManyRows, tooMuchHistory } from "../file-error.ts";
import { type PeriodLabel, dateCellLabelOf, withoutTime } from "../language/index.ts";
import type { HeadedTable } from "../layout/index.ts";
import { MAX_DATES, MAX_HISTORY_CELLS, MAX_HISTORY_ROWS, MAX_ROWS } from "../limits.ts";
import { type Cell, isFilled, isUnreadable, type Row, textOf } from "../table.ts";
import type { ReadOptions, RowError } from "../types.ts";
import { DecimalSurvey } from "./decimal-survey.ts";
import { cellPicker, copyOf, type Draft, type Gathered, isRepeatedHeader, joinedName } from "./draft.ts";
import { quantityReader, Sums } from "./quantities.ts";
import { RowWidths } from "./row-widths.ts";
import { totalsLabelOf } from "./totals.ts";
import { UnlikeRows } from "./unlike-rows.ts";

type Sales = Extract<HistoryColumns, { dates: Column[] }>;

export async function gatherSales(
  { table, header, sample }: HeadedTable,
  reading: Reading,
  sales: Sales,
  options: ReadOptions,
  notes: string[],
): Promise<Gathered> {
  const survey = new DecimalSurvey(options);
  const widths = table.separator === null ? null : new RowWidths(header, sample, table.separator, false);
  const [pick, readQuantity, periods] = [
    cellPicker(reading, survey),
    quantityReader(options),
    new PeriodNumbers(sales.dates),
  ];
  const nameAt = reading.sources.findIndex(({ field }) => field === "name");
  const location = options.namesWithLocation ? reading.location : null;
  if (location) location.field = "name";
  const items = new ItemSums(reading);
  const unlike = new UnlikeRows(reading);
  let latest: Draft | undefined;
  const counts = { rows: 0, leftOut: 0, returns: 0 };

  function add(row: Row, name: string, column: Column, cells: Cell[], period: number | null): void {
    const { line } = row;
    const draft = items.draftFor(name, line, cells);
    const quantity = readQuantity(survey.observe(row.cells[column.index] ?? "", line, column.header));
    const fault = widths?.check(row) ?? null;
    const otherUnit = unlike.observe(row, draft);
    if (otherUnit) items.spoil(draft, otherUnit);
    // Some reports name an item only on the first of its rows.
    if (name === "" && latest)
      items.spoil(latest, {
        line,
        column: reading.sources[nameAt]?.column?.header ?? null,
        message: "The name is missing. If the row belongs to the item above, repeat its name.",
      });
    latest = draft.line === line && name !== "" ? draft : undefined;
    if (fault !== null) items.spoil(draft, { line, column: null, message: fault });
    else if (period === null) items.spoil(draft, periods.faultIn(row));
    else if (typeof quantity === "object" && "fault" in quantity)
      items.spoil(draft, { line, column: column.header, message: `The cell ${quantity.fault}` });
    else {
      items.add(draft, period, quantity);
      if (typeof quantity === "number" && quantity < 0) counts.returns++;
    }
  }

  for await (const batch of table.read(notes)) {
    for (const row of batch) {
      if (row.line <= header.lastLine) continue;
      if (++counts.rows > MAX_HISTORY_ROWS) throw tooManyRows(MAX_HISTORY_ROWS);
      const period = periods.numberOf(row);
      const cells = pick(row);
      const name = textOf(cells[nameAt]);
      const label = totalsLabelOf(row.cells, sourceFor(reading, "name")?.column?.index ?? -1);
      const hasQuantity = sales.quantities.some(({ index }) => isFilled(row.cells[index] ?? ""));
      if (
        label === "plain" ||
        (period === null && (label !== null || !hasQuantity || isRepeatedHeader(row, header)))
      )
        counts.leftOut++;
      else if (sales.shape === "column for each item")
        for (const column of sales.quantities) add(row, column.header, column, cells, period);
      else
        add(
          row,
          nameAt < 0 ? "item" : joinedName([name, location ? textOf(row.cells[location.index]) : ""]),
          sales.quantities[0],
          cells,
          period,
        );
    }
    options.onProgress?.(counts.rows);
  }

  unlike.warn();
  const [quantity] = sales.quantities as [Column];
  if (counts.leftOut > 0)
    notes.push(
      `Left out ${grouped(counts.leftOut)} of the history's rows, which are totals, remarks or headers.`,
    );
  if (counts.returns > 0)
    addNote(
      quantity,
      `Negative quantities were taken as returns, and subtracted: ${grouped(counts.returns)} of them.`,
    );
  if (reading.location && !location)
    addNote(
      reading.location,
      `Each item is summed over all of these. To plan them apart, map both this and the item's column to name with ${options.optionName("columns")}.`,
    );
  return {
    drafts: [...items.drafts.values()],
    mark: survey.conclude(table.usualMark, notes),
    periods,
    namesHaveLocation: location !== null,
  };
}

/** Numbers each distinct date or label as it is first seen. */
class PeriodNumbers {
  readonly labels: PeriodLabel[] = [];
  readonly texts: string[] = [];
  readonly #numbers = new Map<string, number | null>();
  readonly #columns: Column[];

  constructor(columns: Column[]) {
    this.#columns = columns;
    // With no dates, the whole file is one period.
    if (columns.length === 0)
      this.#numbers.set(
        "",
        this.#added({ kind: "count", period: null, index: 0, hasYear: false, rest: [] }, "the file's start"),
      );
  }

  /** Null if the row has no date that can be read. */
  numberOf({ cells }: Row): number | null {
    const text = this.#columns.map(({ index }) => withoutTime(textOf(cells[index]))).join(" ");
    let number = this.#numbers.get(text);
    if (number !== undefined) return number;
    const label = dateCellLabelOf(text, periodHintOf(this.#columns[0] as Column));
    number = label?.rest.length === 0 ? this.#added(label, copyOf(text)) : null;
    if (number !== null || this.#numbers.size < 2 * MAX_DATES)
      this.#numbers.set(copyOf(text.slice(0, 100)), number);
    return number;
  }

  faultIn({ line, cells }: Row): RowError {
    const { header, index } = this.#columns[0] as Column;
    const cell = cells[index] ?? "";
    const fault =
      isUnreadable(cell) && !cell.date
        ? cell.fault
        : `${cell === "" ? "is blank" : `holds ${quoted(textOf(cell))}, which is not a date`}. Give one such as 2025-03-14.`;
    return { line, column: header, message: `The cell ${fault}` };
  }

  #added(label: PeriodLabel, text: string): number {
    if (this.texts.push(text) > MAX_DATES)
      throw pastLimit(`The history has more dates than the limit of ${grouped(MAX_DATES)}. Shorten it.`);
    return this.labels.push(label) - 1;
  }
}

/** A draft for each item, with the first value that any of its rows gives for each other field. */
class ItemSums {
  readonly drafts = new Map<string, Draft & { quantities: Sums }>();
  readonly #reading: Reading;
  readonly #varying = new Set<number>();
  #sumCount = 0;

  constructor(reading: Reading) {
    this.#reading = reading;
  }

  draftFor(name: string, line: number, cells: Cell[]): Draft & { quantities: Sums } {
    // A no-break space in some rows must not split an item in two.
    const key = /^[ -~]*$/.test(name) ? name.toLowerCase() : foldCase(name).replace(/\s/g, " ");
    let draft = this.drafts.get(key);
    if (!draft) {
      if (this.drafts.size === MAX_ROWS)
        throw pastLimit(
          `The history has more items than the limit of ${grouped(MAX_ROWS)}. Split it by item.`,
        );
      draft = {
        line,
        cells: cells.map(() => ""),
        name: copyOf(name),
        label: null,
        version: null,
        fault: null,
        quantities: new Sums(),
      };
      this.drafts.set(copyOf(key), draft);
    }
    for (const [at, cell] of cells.entries()) {
      const kept = draft.cells[at] ?? "";
      if (kept === "") draft.cells[at] = typeof cell === "string" && cell !== "" ? copyOf(cell) : cell;
      else if (cell !== "" && kept !== cell && textOf(kept) !== textOf(cell)) this.#noteVarying(at);
    }
    return draft;
  }

  add({ quantities }: { quantities: Sums }, period: number, quantity: Parameters<Sums["add"]>[1]): void {
    this.#sumCount -= quantities.size;
    quantities.add(period, quantity);
    if ((this.#sumCount += quantities.size) > MAX_HISTORY_CELLS) throw tooMuchHistory();
  }

  /** An item with a row that cannot be read has no demand that can be trusted. */
  spoil(draft: Draft, error: RowError): void {
    draft.fault ??= {
      ...error,
      message: `${error.message} Until then, ${quoted(draft.name ?? "")} is left out.`,
    };
  }

  #noteVarying(at: number): void {
    const { field, column } = this.#reading.sources[at] ?? {};
    if (this.#varying.has(at) || !column || field === "name") return;
    this.#varying.add(at);
    (field === "description" ? addNote : addWarning)(
      column,
      "It differs between the rows of one item. Each item's first value was used.",
    );
  }
}
