import { setImmediate } from "node:timers/promises";
import { isNumeric } from "../fields.ts";
import { FileError } from "../file-error.ts";
import {
  headerKey,
  isExact,
  isOnlyUnits,
  meaningsOf,
  numberIn,
  periodLabelOf,
  quantityRankOf,
  unitsOf,
  wordsOf,
} from "../language/index.ts";
import { HEADER_SEARCH_ROWS, MAX_COLUMNS } from "../limits.ts";
import { type Cell, HOLDS_NUL, isFilled, type Row, textOf } from "../table.ts";
import type { ReadOptions } from "../types.ts";

const MAX_UNIT_ROWS = 3;

/** A row of periods outweighs the row above it, which names the item and says "Demand". */
const PERIODS_WEIGHT = 2.5;

export interface Header {
  line: number;
  /** The last line of the header, which is a later one where units stand below it. */
  lastLine: number;
  /** One for each column, with its units in brackets. An unnamed one has "". */
  texts: string[];
  /** The same without the units of other rows. */
  bareTexts: string[];
  /** The fields that it names. */
  fields: Set<string>;
  /** The rows above it. */
  titles: Row[];
}

/** The first of the top rows that names the most fields, or else the widest. Null if there are no rows. */
export async function findHeader(rows: readonly Row[], options: ReadOptions): Promise<Header | null> {
  const mapped = mappedFields(options);
  const widest = Math.max(0, ...rows.map(({ cells }) => cells.filter(isFilled).length));
  let isAmongData = false;
  let best: { at: number; fields: Set<string>; score: number } | null = null;
  for (const [at, { cells }] of rows.slice(0, HEADER_SEARCH_ROWS).entries()) {
    const fields = new Set(cells.flatMap((cell) => fieldIn(cell, mapped) ?? []));
    let score = fields.size || cells.filter(isFilled).length / (MAX_COLUMNS + 1);
    if (namesPeriods(cells, rows[at + 1])) {
      score = fields.size + PERIODS_WEIGHT;
      fields.add("demandHistory");
    } else if (fields.size < 2) {
      // One word that happens to name a field, or a filled corner, must not make a header of a row of data.
      const isData = holdsData(cells);
      if (isData || isAmongData) score = 0;
      isAmongData ||= isData && best !== null && cells.filter(isFilled).length >= Math.max(3, 0.8 * widest);
    }
    if (best === null || score > best.score) best = { at, fields, score };
    await setImmediate();
  }
  return best && headerAt(rows, best.at, best.fields);
}

export function mappedFields({ columns }: ReadOptions): Map<string, string | null | undefined> {
  return new Map(columns?.map(({ header, field }) => [headerKey(header), field]));
}

/** A third of its cells are numbers or dates, and those are not periods that count up. */
function holdsData(cells: Cell[]): boolean {
  const filled = cells.filter(isFilled);
  const numbers = filled.map(numberIn).filter((value) => !Number.isNaN(value));
  const countsUp =
    numbers.length > 1 && numbers.every((value, at) => at === 0 || value === (numbers[at - 1] ?? 0) + 1);
  const dateCount = filled.filter((cell) => periodLabelOf(textOf(cell))?.kind === "date").length;
  return !countsUp && 3 * (numbers.length + (dateCount > 2 ? 0 : dateCount)) >= filled.length;
}

export function fieldIn(cell: Cell, mapped: Map<string, string | null | undefined>): string | undefined {
  if (typeof cell !== "string" || cell === "") return undefined;
  const chosen = mapped.size > 0 ? mapped.get(headerKey(cell)) : undefined;
  if (chosen != null || !/\p{L}/u.test(cell) || cell.length > 100) return chosen ?? undefined;
  const field = meaningsOf(cell).find(isExact)?.field;
  if (field !== undefined) return field;
  const words = wordsOf(cell);
  if (words.includes("date") && words.length <= 3) return "date";
  return words.includes("quantity") && quantityRankOf(words) !== null ? "quantity" : undefined;
}

/** Mostly names of periods, with none below them. A row of a log has dates too, but so does the next. */
function namesPeriods(cells: Cell[], next: Row | undefined): boolean {
  const isLabel = (cell: Cell | undefined): boolean => {
    const text = textOf(cell);
    return !/^[\d.,]*$/.test(text) && periodLabelOf(text) !== null;
  };
  const labelled = [...cells.keys()].slice(0, 40).filter((index) => isLabel(cells[index]));
  return labelled.length >= 3 && next !== undefined && !labelled.some((index) => isLabel(next.cells[index]));
}

function headerAt(rows: readonly Row[], at: number, fields: Set<string>): Header {
  const { line, cells: own } = rows[at] as Row;
  // Years may stand over the weeks or months that they hold, and either row may be the one that was found.
  const overPeriods = withYears(own, rows[at + 1]);
  const cells = overPeriods ?? withYears(rows[at - 1]?.cells ?? [], rows[at]) ?? own;
  const lastNaming = overPeriods ? at + 1 : at;
  if (cells !== own) fields.add("demandHistory");
  const previous = rows[at - 1];
  const above =
    previous?.line === line - 1 && (previous.cells[0] === "" || previous.cells.filter(isFilled).length > 1)
      ? previous
      : undefined;
  const below: Row[] = [];
  for (const row of rows.slice(lastNaming + 1, lastNaming + 1 + MAX_UNIT_ROWS)) {
    if (!isUnitsRow(row.cells.map((cell, index) => (cell === cells[index] ? "" : cell)))) break;
    below.push(row);
  }

  // Under a row of periods, the other columns may be named one row up.
  const fallback = fields.has("demandHistory") ? (above?.cells ?? []) : [];
  const bareTexts = Array.from({ length: Math.max(cells.length, fallback.length) }, (_, index) =>
    (textOf(cells[index]) || textOf(fallback[index])).replace(/\s+/g, " "),
  );
  // So may the first, where the others have headers of several rows.
  bareTexts[0] ||= textOf(
    rows
      .slice(Math.max(0, at - 2), at)
      .findLast((row) => row.cells[0] !== "" && row.cells.filter(isFilled).length > 1)?.cells[0],
  );
  const texts = bareTexts.map((text, index) => {
    const [meaning] = meaningsOf(text);
    if (text === "" || (meaning && !isNumeric(meaning.field))) return text;
    const parts = [...(above && statesUnit(above.cells[index]) ? [above] : []), ...below].map((row) =>
      textOf(row.cells[index]).replace(/^[([]|[)\]]$/g, ""),
    );
    const unit = parts.filter((part) => part !== "" && part !== "-" && part !== text).join(", ");
    return unit === "" ? text : `${text} (${unit})`;
  });
  const givesUnits = above?.cells.some((cell, index) => index > 0 && statesUnit(cell));
  const titles = rows.slice(0, at).filter((title) => !(givesUnits && title === above));
  return {
    line,
    lastLine: (below.at(-1) ?? rows[lastNaming])?.line ?? line,
    texts,
    bareTexts,
    fields,
    titles,
  };
}

/** One row of headers from two, if the lower has only periods where the upper has their years. */
function withYears(upper: Cell[], lower: Row | undefined): Cell[] | null {
  let [year, joinedCount] = ["", 0];
  const joined = Array.from({ length: Math.max(upper.length, lower?.cells.length ?? 0) }, (_, index) => {
    const [top, text] = [textOf(upper[index]), textOf(lower?.cells[index])];
    // A year that is merged over its periods stands only over the first.
    if (top !== "") year = /^(19|20)\d\d$/.test(top) ? top : "";
    const label = year !== "" && /\p{L}/u.test(text) ? periodLabelOf(text) : null;
    if (label?.kind !== "count" || label.hasYear) return text || top;
    joinedCount++;
    return `${text} ${year}`;
  });
  return joinedCount > 1 ? joined : null;
}

/** The header would otherwise go unread, and its column with it. */
export function checkHeaderCells(rows: readonly Row[], { line }: Header): void {
  const index = rows.find((row) => row.line === line)?.cells.indexOf(HOLDS_NUL) ?? -1;
  if (index >= 0) throw new FileError("file", `Header ${index + 1} of line ${line} ${HOLDS_NUL.fault}`);
}

/** Above the header the test is stricter, since a title can be any word. */
function statesUnit(cell: Cell | undefined): boolean {
  if (typeof cell !== "string" || !isUnit(cell)) return false;
  const { period, scale, currency, share, measure, obstacle } = unitsOf(wordsOf(cell), "leadTimeDays");
  return scale !== 1 || (period ?? currency ?? share ?? measure ?? obstacle) !== null;
}

function isUnit(cell: Cell): boolean {
  return typeof cell === "string" && cell.length < 40 && isOnlyUnits(wordsOf(cell));
}

export function isUnitsRow(cells: Cell[]): boolean {
  const filled = cells.filter(isFilled);
  // One word in the first cell is more likely an item, such as "Pallet", with nothing filled in.
  return filled.every(isUnit) && (filled.length > 1 || cells[0] === "");
}
