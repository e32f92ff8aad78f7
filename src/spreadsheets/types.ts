import type { Optimum } from "../engine/cycle/index.ts";
import type { Parameters } from "../engine/input/index.ts";
import type { StockFiles } from "../orders/stock-files.ts";
import type { History } from "../sales/types.ts";
import type { Field } from "./fields.ts";

export type DecimalMark = "POINT" | "COMMA";

export type DateOrder = "DAY_FIRST" | "MONTH_FIRST";

export const FILE_ROLES = ["ITEMS", "SALES", "FORECAST", "STOCK", "OPEN_ORDERS"] as const;

/** What a file, or a sheet, holds. */
export type FileRole = (typeof FILE_ROLES)[number];

export type OptionName =
  | "role"
  | "counted"
  | "sheet"
  | "encoding"
  | "decimal"
  | "dateOrder"
  | "columns"
  | "unit"
  | "values"
  | "stockDate";

/** What a user can say of a file with these headers. */
export interface Choices {
  role?: FileRole | null;
  decimal?: DecimalMark | null;
  dateOrder?: DateOrder | null;
  columns?: readonly ColumnChoice[] | null;
  /** Values for columns that the file lacks, written as in a cell. One that `fillsGaps` replaces no stored value. */
  values?: readonly { field: string; value: string; fillsGaps?: boolean | null }[] | null;
}

export interface ColumnChoice {
  header: string;
  /** `ignore` leaves the column out. */
  field?: string | null;
  /** What its numbers count. */
  unit?: string | null;
  /** The values in it that mark a row as demand. */
  counted?: readonly string[] | null;
}

export interface ReadOptions extends Choices {
  sheet?: string | null;
  encoding?: string | null;
  /** What the file or `values` must supply: `name` by default. Items without one are named by their line. */
  required?: readonly Field[];
  /** Adds an item's location to its name even where no name is repeated. */
  namesWithLocation?: boolean;
  /** What a history's one date stands for, by the files beside it. */
  usualPeriod?: Pick<History, "period" | "periodCount">;
  /** The machine's hours, for a production rate per hour. */
  hoursPerDay?: number | null;
  /** What the caller calls that option, if it has one. */
  hoursOption?: string;
  /** The demand is to be forecast, and not taken as the mean. */
  forecast?: boolean;
  /** Stock is to be read from a list of items too, and this is its date if the user gave one. */
  stock?: { date: string | null };
  /** Lets a history in CSV be larger than other files. */
  maxHistoryBytes?: number;
  /** How messages spell an option: "--sheet" on the command line, "input.sheet" in the API. `example` is a value for it. */
  optionName: (option: OptionName, example?: string) => string;
  /** Called once the header is found. What it returns replaces the choices above. */
  choicesFor?: (headers: string[], roleByName?: FileRole) => Promise<Choices | null>;
  onProgress?: (rowsRead: number) => void;
}

/** The top of a file as text, under its columns as far as they were understood. */
export interface Preview {
  columns: ColumnReport[];
  rows: { line: number; cells: string[] }[];
}

/** What one table gives. */
export interface ItemFile {
  /** Null if the file holds none. */
  history: History | null;
  stock: StockFiles | null;
  /** Whether the demand was taken from it. */
  hasDemandFromHistory: boolean;
  namesHaveLocation: boolean;
  /** What a line's number counts. */
  place: "line" | "column";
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
  /** Such as "per month" or "weeks". Null where the field has none. */
  unit: string | null;
  unitBasis: "STATED" | "CHOSEN" | "ASSUMED" | null;
  /** Any conversion, assumption or warning. */
  note: string | null;
  /** The reading may well be wrong, and the note says why. */
  doubtful: boolean;
  /** Null unless the column says what kind of entry each row is. */
  values: { value: string; count: number; counted: boolean }[] | null;
}

interface Place {
  /** Which of the tables that were read together it is in. The first, if absent. */
  table?: number;
  line: number;
}

/** A row that could be read, not yet checked by the engine. It has keys only for what the file supplies. */
export interface Item extends Place {
  name: string;
  description?: string | null;
  tags?: string[];
  /** From its categories. They join the tags that it has. */
  addedTags?: string[];
  supplier?: string | null;
  /** What it gets only where it has no stored value. */
  fallbacks?: Pick<Item, "description" | "tags" | "supplier" | "parameters">;
  /** Its demand is a history's, for a year, whatever its stored period is. */
  demandIsYearly?: boolean;
  /** The files give too little to make it, so it can only update a scenario. */
  onlyIfSaved?: boolean;
  /** The version that the row was exported at. */
  version?: number;
  /** The scenario that it was exported from. */
  scenarioId?: string;
  /** Null stands for a blank cell. */
  parameters: { [Name in keyof Parameters]?: Parameters[Name] | null };
}

export interface RowError extends Place {
  /** The header of the column at fault, if one is. */
  column: string | null;
  message: string;
}

/** An item and its decision, to be written. */
export interface ItemRow {
  name: string;
  description?: string | null;
  tags?: readonly string[];
  supplier?: string | null;
  version?: number;
  scenarioId?: string;
  parameters: Parameters;
  decision: Optimum;
}
