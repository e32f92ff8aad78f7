import type { HeadedTable } from "./choose-table.ts";
import type { Draft } from "./draft.ts";
import { isNumeric } from "./fields.ts";
import { tooManyRows } from "./file-error.ts";
import { headerKey } from "./headers/find-header.ts";
import type { Layout } from "./headers/layout.ts";
import { MAX_ROWS } from "./limits.ts";
import { linesOf } from "../common/phrases.ts";
import { RowWidths } from "./row-widths.ts";
import { isFilled, type Row, textOf } from "./table.ts";
import { totalsLabelOf } from "./totals.ts";
import type { DecimalMark, ReadOptions } from "./types.ts";
import { DecimalSurvey } from "./values/decimal-survey.ts";

export interface Gathered {
  drafts: Draft[];
  /** The mark of numbers that could be either. */
  mark: DecimalMark | null;
}

/** Reads the rows below the header, keeping only the cells that mean something. */
export async function gatherRows(
  { table, header, sample }: HeadedTable,
  { columns, sources }: Layout,
  options: ReadOptions,
  notes: string[],
): Promise<Gathered> {
  const survey = new DecimalSurvey(options);
  const widths = table.separator === null ? null : new RowWidths(header, sample, table.separator);
  const ignored = columns.filter(({ field }) => field === null);
  const nameAt = columns.find(({ field }) => field === "name")?.index ?? -1;
  const keys = header.texts.map(headerKey);
  const policyAt = keys.indexOf("policy");
  const mapsVersion = options.columns?.some((mapping) => headerKey(mapping.header) === "version");
  const versionAt = mapsVersion ? -1 : keys.indexOf("version");
  const picks = sources.map(({ field, column }) => ({ column, numeric: isNumeric(field) }));

  const drafts: Draft[] = [];
  const remarkLines: number[] = [];
  let trailingRemarks = 0;
  let rowCount = 0;
  let lastLine = header.lastLine;

  const gather = (row: Row): void => {
    const { line, cells } = row;
    const fault = widths?.check(row) ?? null;
    const kept = picks.map(({ column, numeric }) => {
      const cell = column === null ? "" : (cells[column.index] ?? "");
      return column !== null && numeric && fault === null ? survey.observe(cell, line, column.header) : cell;
    });
    if (survey.needsEvidence && fault === null) {
      for (const { index, header: text } of ignored) survey.observeIgnored(cells[index] ?? "", line, text);
    }
    // A row with a decision beside it came from an export, where "Total" can only be an item's name.
    const isExported = isFilled(cells[policyAt] ?? "");
    const label = isExported ? null : totalsLabelOf(cells, nameAt);
    const version = isExported ? Number(textOf(cells[versionAt])) : 0;
    drafts.push({
      line,
      cells: kept,
      label,
      version: Number.isInteger(version) && version > 0 ? version : null,
      fault,
    });
  };

  for await (const batch of table.read(notes)) {
    for (const row of batch) {
      if (row.line <= header.lastLine) continue;
      if (++rowCount > MAX_ROWS) throw tooManyRows();
      const isEmpty = picks.every(
        ({ column }) => column === null || !isFilled(row.cells[column.index] ?? ""),
      );
      if (isEmpty || repeatsHeader(row, header.texts) || isComment(row)) {
        remarkLines.push(row.line);
      } else {
        trailingRemarks = isRemark(row, trailingRemarks > 0 || row.line > lastLine + 1)
          ? trailingRemarks + 1
          : 0;
        gather(row);
      }
      lastLine = row.line;
    }
    options.onProgress?.(rowCount);
  }

  const footer = drafts.splice(drafts.length - trailingRemarks).map(({ line }) => line);
  const leftOut = remarkLines.concat(footer).sort((a, b) => a - b);
  if (leftOut.length > 0) notes.push(`Left out ${linesOf(leftOut)}: remarks or headers, not items.`);
  widths?.conclude(drafts, notes);
  return { drafts, mark: survey.conclude(table.usualMark, notes) };
}

/** Reports that are cut into pages repeat the header on each. */
function repeatsHeader({ cells }: Row, headers: string[]): boolean {
  return headers.every((header, index) => textOf(cells[index]) === header);
}

function isComment({ cells }: Row): boolean {
  return (
    textOf(cells[0]).startsWith("# ") &&
    !cells.some((cell, index) => index > 0 && /^[\d.,]+$/.test(textOf(cell)))
  );
}

/** One cell of text that stands apart or reads like a sentence. At the end of a table it is a footer. */
function isRemark({ cells }: Row, standsApart: boolean): boolean {
  const first = cells.findIndex(isFilled);
  const text = cells[first];
  if (typeof text !== "string" || cells.findLastIndex(isFilled) !== first) return false;
  return standsApart || /:|^[*(]|^end of |\s\S+\s+\S+\s/i.test(text.slice(0, 200));
}
