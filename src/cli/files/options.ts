// The command's flags, as the reader's options.
import {
  type ColumnChoice,
  type DecimalMark,
  fieldNamed,
  MAX_HISTORY_BYTES,
  nameAmong,
  type OptionName,
  type ReadOptions,
  PARTS,
} from "../../spreadsheets/index.ts";
import { showProgress } from "./terminal.ts";

export type MarkName = Lowercase<DecimalMark>;

export interface InputOptions {
  column?: [string, string][];
  unit?: [string, string][];
  count?: [string, string][];
  set?: [string, string][];
  role?: string[];
  sheet?: string;
  encoding?: string;
  decimal?: MarkName;
  dateOrder?: "day-first" | "month-first";
  history?: string;
  historySheet?: string;
  allErrors?: boolean;
  forecast?: boolean;
  hoursPerDay?: number;
  stockDate?: string;
  missingStockIsZero?: boolean;
}

const FLAGS: Record<OptionName, string> = {
  role: "--role",
  counted: "--count",
  sheet: "--sheet",
  encoding: "--encoding",
  decimal: "--decimal",
  dateOrder: "--date-order",
  columns: "--column",
  unit: "--unit",
  values: "--set",
  stockDate: "--stock-date",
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

function columnChoices({ column = [], unit = [], count = [] }: InputOptions): ColumnChoice[] {
  return [
    ...column.map(mappingOf),
    ...unit.map(([header, text]) => ({ header, unit: text })),
    ...count.map(([header, value]) => ({ header, counted: [value] })),
  ];
}

/** People write both Header=field and field=Header. */
function mappingOf([left, right]: [string, string]): ColumnChoice {
  const isField = (text: string): boolean => text === "ignore" || fieldNamed(text) !== undefined;
  const isPart = (text: string): boolean => nameAmong(PARTS, text) !== undefined;
  const isReversed = !isField(right) && (isField(left) || (isPart(left) && !isPart(right)));
  return isReversed ? { header: right, field: left } : { header: left, field: right };
}

/** They hold for every file. */
export function readOptionsOf(options: InputOptions): ReadOptions {
  const { sheet, encoding, decimal, dateOrder, set } = options;
  return {
    sheet,
    columns: columnChoices(options),
    values: set?.map(([field, value]) => ({ field, value })),
    encoding,
    decimal: markOf(decimal),
    dateOrder: dateOrder && (dateOrder === "day-first" ? "DAY_FIRST" : "MONTH_FIRST"),
    forecast: options.forecast,
    hoursPerDay: options.hoursPerDay,
    hoursOption: "--hours-per-day",
    maxHistoryBytes: MAX_HISTORY_BYTES,
    optionName: flagFor,
    onProgress: (rows) => showProgress("Read", rows),
  };
}
