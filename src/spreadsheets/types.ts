import type { Optimum } from "../engine/cycle/index.ts";
import type { Parameters } from "../engine/input/index.ts";
import type { Field } from "./fields.ts";

export type DecimalMark = "POINT" | "COMMA";

export type OptionName = "sheet" | "encoding" | "decimal" | "columns" | "values";

export interface ReadOptions {
  sheet?: string | null;
  encoding?: string | null;
  decimal?: DecimalMark | null;
  /** What headers mean. The field `ignore` leaves a column out. */
  columns?: readonly { header: string; field: string }[] | null;
  /** Values for columns that the file lacks, written as in a cell. */
  values?: readonly { field: string; value: string }[] | null;
  /** What the file or `values` must supply: `name` by default. Items without one are named by their line. */
  required?: readonly Field[];
  /** How messages spell an option: "--sheet" on the command line, "input.sheet" in the API. */
  optionName: (option: OptionName) => string;
  /** Called once the header is found, so that a caller can offer a mapping even if the rest fails. */
  onHeaders?: (headers: string[]) => void;
  onProgress?: (rowsRead: number) => void;
}

export interface ItemFile {
  /** How each column that has a header was read, from left to right. */
  columns: ColumnReport[];
  /** What was assumed of the file as a whole. */
  notes: string[];
  items: Item[];
  /** By line. A row may have several. */
  errors: RowError[];
  /** Of the rows left out for having no demand. */
  skippedNames: string[];
  /** A header names a period and no `daysPerPeriod` is given, so its values were taken to be wanted per year. */
  assumesYear: boolean;
  /** The header that a field was read from. */
  columnOf: (field: string) => string | null;
}

export interface ColumnReport {
  header: string;
  /** Null if the column was ignored. */
  field: string | null;
  note: string | null;
}

/** A row that could be read, not yet checked by the engine. It has keys only for what the file supplies. */
export interface Item {
  line: number;
  name: string;
  description?: string | null;
  tags?: string[];
  /** The version that the row was exported at. */
  version?: number;
  /** Null stands for a blank cell. */
  parameters: { [Name in keyof Parameters]?: Parameters[Name] | null };
}

export interface RowError {
  line: number;
  /** The header of the column at fault, if one is. */
  column: string | null;
  message: string;
}

/** An item and its decision, to be written. */
export interface ItemRow {
  name: string;
  description?: string | null;
  tags?: readonly string[];
  version?: number;
  parameters: Parameters;
  decision: Optimum;
}
