// What every format becomes: rows of cells, which mean nothing yet.
import type { DecimalMark } from "./types.ts";

/** Text is trimmed, and a blank cell is "". */
export type Cell = string | number | FormattedNumber | Unreadable;

/** A number of a sheet whose format adds to its meaning. */
export interface FormattedNumber {
  /** As shown: 17 for 17%. */
  amount: number;
  sign: "percent" | "currency" | null;
  currency?: string;
  /** The words of a format such as `0 "weeks"`. */
  unit?: string;
  /** With the leading zeros that the format shows. */
  text: string;
}

export interface Unreadable {
  /** Completes "The cell …", and gives the fix. */
  fault: string;
  /** As 2025-03-14, if it is a date. That is no number, but it can name a period. */
  date?: string;
  /** If it is a length of time, such as 1:30. */
  hours?: number;
}

export const UNCALCULATED: Unreadable = {
  fault: "holds a formula that was never calculated. Open the file in a spreadsheet and save it again.",
};

export const HOLDS_NUL: Unreadable = {
  fault: "holds a NUL character, which is no text. Retype it, or export the file again.",
};

export function dateCell(date: string | undefined, hours?: number): Unreadable {
  const fault =
    "holds a date or time. Spreadsheets make one of entries such as 1.5 or 3-4, so format it as a number or text and type it again.";
  return { fault, date, hours };
}

export function errorCell(error: string): Unreadable {
  return { fault: `holds the error ${Buffer.from(error.slice(0, 20)).toString()}. Mend its formula.` };
}

export interface Row {
  line: number;
  /** At least one is not blank. */
  cells: Cell[];
}

export interface Table {
  /** A sheet's name, or null for a CSV file. */
  name: string | null;
  hidden: boolean;
  /** What separates the cells of a CSV file, whose rows can be too long or too short. Null for a sheet. */
  separator: string | null;
  /** The mark that the separator makes all but certain. */
  usualMark: DecimalMark | null;
  /** The rows, in batches that take a few milliseconds each. Adds what it notices to `notes`. */
  read: (notes: string[]) => AsyncIterable<Row[]> | Iterable<Row[]>;
  /** The first rows, where the format has a quicker way to them than `read`. */
  top?: () => Promise<Row[]>;
  /** Refuses, far sooner than reading would, a file that is too large to be one of items. */
  checkItemLimits?: () => void;
}

export function isUnreadable(cell: Cell): cell is Unreadable {
  return typeof cell === "object" && "fault" in cell;
}

export function isFilled(cell: Cell): boolean {
  return cell !== "";
}

export function textOf(cell: Cell | undefined): string {
  if (cell === undefined) return "";
  if (isUnreadable(cell)) return cell.date ?? "";
  return typeof cell === "object" ? cell.text : String(cell);
}

/** What the writers take. Null is a blank cell. */
export type OutputRow = (string | number | null)[];

/** Of 1:30 or 1:30:00, as text or as a sheet's time. */
export function hoursIn(cell: Cell): number | undefined {
  if (typeof cell !== "string") return isUnreadable(cell) ? cell.hours : undefined;
  const [, hours, minutes, seconds = 0] = /^(\d{1,4}):([0-5]\d)(?::([0-5]\d))?(?: ?h)?$/.exec(cell) ?? [];
  return hours === undefined ? undefined : Number(hours) + Number(minutes) / 60 + Number(seconds) / 3_600;
}
