// Sums a history's rows as they go by, so that memory grows with its items and periods only.
import { quoted } from "../../common/phrases.ts";
import { grouped, itemKey } from "../../common/text.ts";
import {
  addWarning,
  addNote,
  type Column,
  columnShowing,
  type HistoryColumns,
  headingOf,
  type Reading,
  sourceFor,
} from "../columns/index.ts";
import { pastLimit, tooManyRows, tooMuchHistory } from "../file-error.ts";
import { type Entry, numberIn } from "../language/index.ts";
import type { HeadedTable } from "../layout/index.ts";
import { MAX_HISTORY_CELLS, MAX_HISTORY_ROWS, MAX_ROWS } from "../limits.ts";
import { type Cell, isFilled, type Row, textOf } from "../table.ts";
import type { ReadOptions, RowError } from "../types.ts";
import { DaysOut } from "./days-out.ts";
import { DecimalSurvey } from "./decimal-survey.ts";
import { cellPicker, copyOf, type Draft, type Gathered, isRepeatedHeader, joinedName } from "./draft.ts";
import { measureChecker } from "./measures.ts";
import { PeriodNumbers } from "./period-numbers.ts";
import { quantityReader, Sums } from "./quantities.ts";
import { RowKinds } from "./row-kinds.ts";
import { RowWidths } from "./row-widths.ts";
import { Sides } from "./signed-sums.ts";
import { totalsLabelOf } from "./totals.ts";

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
  const nameIndex = sourceFor(reading, "name")?.column?.index ?? -1;
  const location = options.namesWithLocation ? reading.location : null;
  if (location) location.field = "name";
  const items = new ItemSums(reading);
  const [otherMeasure, sides, daysOut] = [
    measureChecker(reading.measure),
    new Sides(),
    new DaysOut(reading, options),
  ];
  const list = sales.shape === "row for each sale" ? sales : null;
  const kinds = list && new RowKinds(reading, list.dates, options);
  let heading = "item";
  const [quantity] = sales.quantities as [Column];
  const inward = columnShowing("outward", [quantity]) && columnShowing("inward", reading.columns);
  let latest: Draft | undefined;
  const counts = { rows: 0, leftOut: 0 };

  function add(
    row: Row,
    name: string,
    column: Column,
    cells: Cell[],
    period: number | null,
    entry: Entry = "demand",
  ): void {
    const { line } = row;
    const draft = items.draftFor(name, line, cells);
    const amount = readQuantity(survey.observe(row.cells[column.index] ?? "", line, column.header));
    const fault = widths?.check(row) ?? null;
    const otherUnit = otherMeasure(row, draft);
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
    else if (typeof amount === "object" && "fault" in amount)
      items.spoil(draft, { line, column: column.header, message: `The cell ${amount.fault}` });
    else {
      items.add(draft, ...sides.entryFor(period, amount, entry));
      daysOut.add(draft, period, row);
    }
  }

  function addSale(row: Row, name: string, cells: Cell[], period: number | null): void {
    const entry = kinds?.entryOf(row);
    const isReceipt = inward && numberIn(row.cells[inward.index]) > 0 && !numberIn(row.cells[quantity.index]);
    if (isReceipt && (entry === "sale" || entry === "return")) {
      add(row, name, inward, cells, period, "return");
      return;
    }
    if (entry === "other" || isReceipt) {
      // An item with no other rows is then one without demand, and not one that the file lacks.
      if (name !== "") items.draftFor(name, row.line, cells);
      return;
    }
    add(row, name, quantity, cells, period, entry);
    if (list?.returns && isFilled(row.cells[list.returns.index] ?? ""))
      add(row, name, list.returns, cells, period, "return");
  }

  for await (const batch of table.read(notes)) {
    for (const written of batch) {
      if (written.line <= header.lastLine) continue;
      const own = list?.hasSections ? headingOf(written, header) : null;
      heading = own ?? heading;
      if (own !== null) continue;
      const label = totalsLabelOf(written.cells, nameIndex);
      const row = label ? written : (kinds?.completed(written) ?? written);
      if (++counts.rows > MAX_HISTORY_ROWS) throw tooManyRows(MAX_HISTORY_ROWS);
      const period = periods.numberOf(row);
      const cells = pick(row);
      const name = textOf(cells[nameAt]);
      const hasQuantity = sales.quantities.some(({ index }) => isFilled(row.cells[index] ?? ""));
      if (
        // With a date of its own, a row called Average or Total is an item's.
        (label === "plain" &&
          (period === null || !list || list.dates.length === 0 || /total|sum/i.test(name) || name === "")) ||
        (period === null && (label !== null || !hasQuantity || isRepeatedHeader(row, header)))
      )
        counts.leftOut++;
      else if (sales.shape === "column for each item")
        for (const column of sales.quantities) add(row, column.header, column, cells, period);
      else
        addSale(
          row,
          nameAt < 0 ? heading : joinedName([name, location ? textOf(row.cells[location.index]) : ""]),
          cells,
          period,
        );
    }
    options.onProgress?.(counts.rows);
  }

  kinds?.report();
  if (inward)
    addNote(
      inward,
      "Its receipts are left out, dates and all. A sale that came back is taken off the demand.",
    );
  if (counts.leftOut > 0)
    notes.push(
      `Left out ${grouped(counts.leftOut)} of the history's rows, which are totals, remarks or headers.`,
    );
  const drafts = [...items.drafts.values()];
  const used = sides.settle(drafts, quantity, list !== null);
  if (list?.returns)
    addNote(
      list.returns,
      `It is taken off the demand. To leave it in, map it to ignore with ${options.optionName("columns")}.`,
    );
  daysOut.renumber(drafts, used);
  if (reading.location && !location)
    addNote(
      reading.location,
      `Each item is summed over all of these. To plan them apart, map both this and the item's column to name with ${options.optionName("columns")}.`,
    );
  return {
    drafts,
    mark: survey.conclude(table.usualMark, notes),
    periods: periods.only(used),
    namesHaveLocation: location !== null,
  };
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
    const key = itemKey(name);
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
    (["description", "category", "supplier"].includes(field ?? "") ? addNote : addWarning)(
      column,
      "It differs between the rows of one item. Each item's first value was used.",
    );
  }
}
