import { linesOf, quoted } from "../../common/phrases.ts";
import { foldCase } from "../../common/text.ts";
import { addNote, type Column, type Reading, sourceFor } from "../columns/index.ts";
import { tooManyRows, tooMuchHistory } from "../file-error.ts";
import { headerKey } from "../language/index.ts";
import type { HeadedTable } from "../layout/index.ts";
import { MAX_HISTORY_CELLS, MAX_ROWS } from "../limits.ts";
import { isFilled, type Row, textOf } from "../table.ts";
import type { ReadOptions } from "../types.ts";
import { DecimalSurvey } from "./decimal-survey.ts";
import { cellPicker, copyOf, type Draft, type Gathered, isRepeatedHeader, joinedName } from "./draft.ts";
import { Footer } from "./footer.ts";
import { Cells, quantityReader } from "./quantities.ts";
import { RowWidths } from "./row-widths.ts";
import { totalsLabelOf } from "./totals.ts";

/** Reads the rows below the header, keeping only the cells that mean something. */
export async function gatherRows(
  { table, header, sample }: HeadedTable,
  reading: Reading,
  options: ReadOptions,
  notes: string[],
): Promise<Gathered> {
  table.checkItemLimits?.();
  const { columns, sources, location } = reading;
  const periodColumns = reading.history?.quantities ?? [];
  const needsHistory = sources.some(({ isHistory }) => isHistory);
  const survey = new DecimalSurvey(options);
  const widths = table.separator === null ? null : new RowWidths(header, sample, table.separator);
  const ignored = columns.filter(({ field }) => field === null || sourceFor(reading, field)?.isOptional);
  const nameAt = columns.find(({ field }) => field === "name")?.index ?? -1;
  const keys = header.texts.map(headerKey);
  const policyAt = keys.indexOf("policy");
  const placeOf = (key: string): number =>
    options.columns?.some((mapping) => headerKey(mapping.header) === key) ? -1 : keys.indexOf(key);
  const [versionAt, idAt] = [placeOf("version"), placeOf(headerKey("scenarioId"))];
  const [pick, readQuantity] = [cellPicker(reading, survey), quantityReader(options)];
  // A row with nothing but a category or a price is a heading or a remark, and no item.
  const used = columns.filter(
    (column) => !ignored.includes(column) && column.field !== "category" && column.field !== "supplier",
  );
  const locations: string[] = [];

  const drafts: Draft[] = [];
  const remarkLines: number[] = [];
  const footer = new Footer();
  let rowCount = 0;
  let lastLine = header.lastLine;

  const gather = (row: Row): void => {
    const { line, cells } = row;
    const fault = widths?.check(row) ?? null;
    const kept = pick(row, fault === null);
    if (survey.needsEvidence && fault === null) {
      for (const { index, header: text } of ignored) survey.observeIgnored(cells[index] ?? "", line, text);
    }
    // A row with a decision or an id beside it came from an export, where "Total" can only be an item's name.
    const isExported = isFilled(cells[policyAt] ?? "") || isFilled(cells[idAt] ?? "");
    const label = isExported ? null : totalsLabelOf(cells, nameAt);
    const version = isExported ? Number(textOf(cells[versionAt])) : 0;
    const draft: Draft = {
      line,
      cells: kept,
      label,
      version: Number.isInteger(version) && version > 0 ? version : null,
      fault: fault === null ? null : { line, column: null, message: fault },
    };
    if (idAt >= 0) draft.scenarioId = copyOf(textOf(cells[idAt]));
    if (periodColumns.length > 0) addQuantities(draft, row);
    if (location) locations.push(textOf(cells[location.index]));
    if (drafts.push(draft) * periodColumns.length > MAX_HISTORY_CELLS) throw tooMuchHistory();
  };

  function addQuantities(draft: Draft, { line, cells }: Row): void {
    const quantities = periodColumns.map(({ index, header: text }) => {
      const cell = cells[index] ?? "";
      const quantity = readQuantity(needsHistory ? survey.observe(cell, line, text) : cell);
      if (typeof quantity === "number" || !("fault" in quantity)) return quantity;
      if (needsHistory) draft.fault ??= { line, column: text, message: `The cell ${quantity.fault}` };
      return NaN;
    });
    draft.quantities = new Cells(quantities);
  }

  for await (const batch of table.read(notes)) {
    for (const row of batch) {
      if (row.line <= header.lastLine) continue;
      if (++rowCount > MAX_ROWS) throw tooManyRows();
      const isEmpty = !used.some(({ index }) => isFilled(row.cells[index] ?? ""));
      if (isEmpty || isRepeatedHeader(row, header) || isComment(row)) {
        remarkLines.push(row.line);
      } else {
        footer.add(row, row.line > lastLine + 1);
        gather(row);
      }
      lastLine = row.line;
    }
    options.onProgress?.(rowCount);
  }

  const footerLines = drafts.splice(drafts.length - footer.length).map(({ line }) => line);
  const leftOut = remarkLines.concat(footerLines).sort((a, b) => a - b);
  if (leftOut.length > 0)
    notes.push(`Left out ${linesOf(leftOut)}: remarks, headers or a summary, not items.`);
  widths?.conclude(drafts, notes);
  const namesHaveLocation = location !== null && addLocations(drafts, locations, location, reading, options);
  return {
    drafts,
    remarks: footer.remarks,
    mark: survey.conclude(table.usualMark, notes),
    namesHaveLocation,
  };
}

/** Where a name comes back at another location, every item is named by both. */
function addLocations(
  drafts: Draft[],
  locations: string[],
  column: Column,
  reading: Reading,
  options: ReadOptions,
): boolean {
  const source = sourceFor(reading, "name");
  if (!source?.column || source.joined.length > 0) return false;
  const at = reading.sources.indexOf(source);
  const names = drafts.map(({ cells }) => textOf(cells[at]));
  const joined = names.map((name, index) => joinedName([name, locations[index] ?? ""]));
  const distinct = (texts: string[]): number => new Set(texts.map(foldCase)).size;
  // One stray repeat in a long list is a mistake in it, and no reason to rename every item.
  if (!options.namesWithLocation && distinct(joined) < 1.1 * distinct(names)) return false;
  for (const [index, { cells }] of drafts.entries()) if (names[index]) cells[at] = joined[index] ?? "";
  column.field = "name";
  addNote(
    column,
    `Items come back at several of these, so each is named by both columns, as in ${quoted(joined[0] ?? "")}.`,
  );
  return true;
}

function isComment({ cells }: Row): boolean {
  return (
    textOf(cells[0]).startsWith("# ") &&
    !cells.some((cell, index) => index > 0 && /^[\d.,]+$/.test(textOf(cell)))
  );
}
