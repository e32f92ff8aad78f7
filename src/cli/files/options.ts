// The command's flags, as the reader's options.
import {
  type Choices,
  type DecimalMark,
  fieldNamed,
  MAX_HISTORY_BYTES,
  nameAmong,
  type OptionName,
  type ReadOptions,
  ROLES,
} from "../../spreadsheets/index.ts";
import { showProgress } from "./terminal.ts";

export type MarkName = Lowercase<DecimalMark>;

export interface InputOptions {
  column?: [string, string][];
  unit?: [string, string][];
  set?: [string, string][];
  sheet?: string;
  encoding?: string;
  decimal?: MarkName;
  dateOrder?: "day-first" | "month-first";
  history?: string;
  historySheet?: string;
  allErrors?: boolean;
}

export type ColumnChoice = NonNullable<Choices["columns"]>[number];

const FLAGS: Record<OptionName, string> = {
  sheet: "--sheet",
  encoding: "--encoding",
  decimal: "--decimal",
  dateOrder: "--date-order",
  columns: "--column",
  unit: "--unit",
  values: "--set",
};

export function markOf(name: MarkName | undefined): DecimalMark | undefined {
  return name?.toUpperCase() as DecimalMark | undefined;
}

export function flagFor(option: OptionName, example?: string): string {
  // Between double quotes, a shell would act on these.
  if (example !== undefined && /["$`\\!]/.test(example))
    return `${FLAGS[option]} '${example.replaceAll("'", String.raw`'\''`)}'`;
  return example === undefined ? FLAGS[option] : `${FLAGS[option]} "${example}"`;
}

export function columnChoices({ column = [], unit = [] }: InputOptions): ColumnChoice[] {
  return [...column.map(mappingOf), ...unit.map(([header, text]) => ({ header, unit: text }))];
}

/** People write both Header=field and field=Header. */
function mappingOf([left, right]: [string, string]): ColumnChoice {
  const isField = (text: string): boolean => text === "ignore" || fieldNamed(text) !== undefined;
  const isRole = (text: string): boolean => nameAmong(ROLES, text) !== undefined;
  const isReversed = !isField(right) && (isField(left) || (isRole(left) && !isRole(right)));
  return isReversed ? { header: right, field: left } : { header: left, field: right };
}

/** Those that hold for an item file and a history alike. */
export function sharedOptions({ encoding, decimal, dateOrder }: InputOptions): ReadOptions {
  return {
    encoding,
    decimal: markOf(decimal),
    dateOrder: dateOrder && (dateOrder === "day-first" ? "DAY_FIRST" : "MONTH_FIRST"),
    maxHistoryBytes: MAX_HISTORY_BYTES,
    optionName: flagFor,
    onProgress: (rows) => showProgress("Read", rows),
  };
}
