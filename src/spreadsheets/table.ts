// What the CSV and XLSX readers have in common: rows of cells, which mean nothing yet.
import type { DecimalMark } from "./types.ts";
import type { Period } from "../engine/input/index.ts";

/** Text is trimmed, and a blank cell is "". */
export type Cell = string | number | FormattedNumber | Unreadable;

/** A number of a sheet whose format adds to its meaning. */
export interface FormattedNumber {
  /** As shown: 17 for 17%. */
  amount: number;
  sign: "percent" | "currency" | null;
  /** What a format such as `0 "weeks"` counts in. */
  period?: Period;
  /** With the leading zeros that the format shows. */
  text: string;
}

export interface Unreadable {
  /** Completes "The cell …", and gives the fix. */
  fault: string;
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
  read: (notes: string[]) => AsyncIterable<Row[]>;
}

export function isUnreadable(cell: Cell): cell is Unreadable {
  return typeof cell === "object" && "fault" in cell;
}

export function isFilled(cell: Cell): boolean {
  return cell !== "";
}

export function textOf(cell: Cell | undefined): string {
  if (cell === undefined || isUnreadable(cell)) return "";
  return typeof cell === "object" ? cell.text : String(cell);
}

/** What the writers take. Null is a blank cell. */
export type OutputRow = (string | number | null)[];
