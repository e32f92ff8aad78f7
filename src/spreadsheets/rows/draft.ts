import type { Reading } from "../columns/index.ts";
import { isNumeric } from "../fields.ts";
import type { PeriodLabel } from "../language/index.ts";
import type { Header } from "../layout/index.ts";
import { type Cell, isUnreadable, type Row, textOf } from "../table.ts";
import type { DecimalMark, RowError } from "../types.ts";
import type { DecimalSurvey } from "./decimal-survey.ts";
import type { TotalsLabel } from "./totals.ts";

/** What is kept of an item until the whole file has been seen. */
export interface Draft {
  line: number;
  /** One for each of the reading's sources, and then one for each of their unit columns. */
  cells: Cell[];
  /** Replaces the name in its cells. */
  name?: string;
  label: TotalsLabel | null;
  /** The scenario's version, in a row that came from an export. */
  version: number | null;
  scenarioId?: string;
  /** Why it cannot be read as a whole. */
  fault: RowError | null;
  quantities?: { entries: (mark: DecimalMark | null) => Iterable<[label: number, quantity: number]> };
  series?: Float64Array;
  /** By the number of a period's label, and then by the period. */
  daysOutByLabel?: Map<number, number>;
  daysOut?: Float64Array;
}

export interface Gathered {
  remarks?: Row[];
  drafts: Draft[];
  /** The mark of numbers that could be either. */
  mark: DecimalMark | null;
  /** The periods of a history whose rows have them, in the order in which `quantities` numbers them. */
  periods?: { labels: PeriodLabel[]; texts: string[] };
  namesHaveLocation: boolean;
}

export function joinedName(parts: string[]): string {
  return parts[0] === "" ? "" : parts.filter((part) => part !== "").join(" / ");
}

/** V8 keeps a whole piece of a file alive for a slice of it. A copy lets the piece go. */
export function copyOf(text: string): string {
  return text.length < 13 ? text : Buffer.from(text).toString();
}

/** Gives a function that takes a draft's cells from a row. `isSound` is false where they may have slipped. */
export function cellPicker(
  { sources }: Reading,
  survey: DecimalSurvey,
): (row: Row, isSound?: boolean) => Cell[] {
  const unitColumns = sources.flatMap(({ unitColumn }) => unitColumn ?? []);
  const picks = sources.map((source) => ({ ...source, numeric: isNumeric(source.field) }));
  return ({ line, cells }, isSound = true) => {
    const picked = picks.map(({ field, column, joined, isHistory, isOptional, numeric }): Cell => {
      if (column === null || isHistory) return "";
      const cell = cells[column.index] ?? "";
      // A category is one tag, and tags stand between commas.
      if (field === "category")
        return [column, ...joined].map(({ index }) => textOf(cells[index]).replace(/\s*,\s*/g, " ")).join();
      if (joined.length === 0)
        return numeric && isSound && !isOptional ? survey.observe(cell, line, column.header) : cell;
      const parts = [cell, ...joined.map(({ index }) => cells[index] ?? "")];
      return (
        parts.find(isUnreadable) ??
        (field === "name" ? joinedName(parts.map(textOf)) : parts.map(textOf).join())
      );
    });
    return unitColumns.length === 0
      ? picked
      : picked.concat(unitColumns.map(({ index }) => textOf(cells[index])));
  };
}

/** Reports that are cut into pages repeat the header on each. */
export function isRepeatedHeader({ cells }: Row, { bareTexts }: Header): boolean {
  return bareTexts.every((header, index) => textOf(cells[index]) === header);
}
