import { Readable } from "node:stream";
import { expectedAnnualCost, expectedAnnualSaving, stockValue } from "../../engine/analysis/index.ts";
import { RESULT_NAMES } from "../../engine/cycle/index.ts";
import { formatParameter, PARAMETER_NAMES, type ParameterName } from "../../engine/input/index.ts";
import type { OutputRow } from "../table.ts";
import type { DecimalMark, ItemRow } from "../types.ts";
import { csvChunks } from "./csv/write-csv.ts";

export interface WriteOptions {
  /** The name of a workbook's one sheet. */
  sheet?: string;
  format: "csv" | "xlsx" | "json";
  /** For CSV. A sheet stores numbers, which a spreadsheet shows with its own mark. */
  decimal?: DecimalMark;
  /** Some of the table's, in any order. */
  columns?: string[];
  /** How many decimals to keep. */
  round?: number;
}

type Rows<Row> = AsyncIterable<Row> | Iterable<Row>;
type Reader = (item: ItemRow) => OutputRow[number];

const parameterColumns = (names: ParameterName[]): Record<string, Reader> =>
  Object.fromEntries(
    names.map((name) => [
      name,
      ({ parameters: { [name]: value } }: ItemRow) =>
        typeof value === "number" ? value : formatParameter(name, value),
    ]),
  );

/** Programs read columns by position, so a new one goes at the end. A repeated key keeps its first place. */
const COLUMNS: Record<string, Reader> = {
  name: ({ name }) => name,
  description: ({ description }) => description ?? null,
  tags: ({ tags }) => (tags?.length ? tags.join(", ") : null),
  version: ({ version }) => version ?? null,
  ...parameterColumns(PARAMETER_NAMES.slice(0, PARAMETER_NAMES.indexOf("lotMultiple") + 1)),
  ...Object.fromEntries(RESULT_NAMES.map((name) => [name, ({ decision }: ItemRow) => decision[name]])),
  criticalBeta: ({ decision }) => decision.thresholds?.criticalBeta ?? null,
  scenarioId: ({ scenarioId }) => scenarioId ?? null,
  annualCost: ({ decision }) => decision.annualCost,
  annualSaving: ({ decision }) => decision.annualSaving,
  safetyStock: ({ decision }) => decision.safety?.safetyStock ?? null,
  expectedServiceLevel: ({ decision }) => decision.safety?.serviceLevel ?? null,
  expectedFillRate: ({ decision }) => decision.safety?.fillRate ?? null,
  expectedCost: ({ decision }) => decision.safety?.expectedCost ?? null,
  ...parameterColumns(PARAMETER_NAMES.slice(0, PARAMETER_NAMES.indexOf("unitCost") + 1)),
  supplier: ({ supplier }) => supplier ?? null,
  ...parameterColumns(PARAMETER_NAMES.slice(0, PARAMETER_NAMES.indexOf("demandProfile") + 1)),
  expectedAnnualCost: ({ parameters, decision }) => expectedAnnualCost(parameters, decision),
  expectedAnnualSaving: ({ parameters, decision }) => expectedAnnualSaving(parameters, decision),
  stockValue: ({ parameters, decision }) => stockValue(parameters, decision),
  ...parameterColumns(PARAMETER_NAMES),
};

export const ITEM_COLUMNS = Object.keys(COLUMNS);

/** Unless it is rounded or cut, `readFiles` reads it back exactly. It takes items only as fast as the stream is read. */
export function writeItems(items: Rows<ItemRow>, options: WriteOptions): Readable {
  return writeRows(items, COLUMNS, options);
}

/** `all` has each column that may be asked for, with how to read its cell. */
export function writeRows<Row>(
  items: Rows<Row>,
  all: Record<string, (row: Row) => OutputRow[number]>,
  options: WriteOptions,
): Readable {
  const { columns = Object.keys(all), round } = options;
  const readers = columns.map((name) => all[name] as (row: Row) => OutputRow[number]);
  const rounded = (cell: OutputRow[number]): OutputRow[number] =>
    typeof cell === "number" && round !== undefined ? Number(cell.toFixed(round)) + 0 : cell;
  async function* rows(): AsyncGenerator<OutputRow> {
    for await (const item of items) yield readers.map((read) => rounded(read(item)));
  }
  return writeTable(columns, rows(), options);
}

export function writeTable(headers: string[], rows: Rows<OutputRow>, options: WriteOptions): Readable {
  return Readable.from(chunksOf(headers, rows, options), { objectMode: false });
}

async function* chunksOf(
  headers: string[],
  rows: Rows<OutputRow>,
  { format, decimal, sheet }: WriteOptions,
): AsyncGenerator<string | Uint8Array> {
  if (format === "xlsx") {
    const { xlsxChunks } = await import("./xlsx/write-xlsx.ts");
    yield* xlsxChunks(headers, rows, sheet);
  } else if (format === "json") {
    yield* jsonChunks(headers, rows);
  } else {
    // Without the byte-order mark, Excel reads UTF-8 as the local code page.
    yield "\ufeff";
    yield* csvChunks(headers, rows, decimal ?? "POINT");
  }
}

const JSON_CHUNK_LENGTH = 65_536;

/** An array with one flat object for each row. */
async function* jsonChunks(headers: string[], rows: Rows<OutputRow>): AsyncGenerator<string> {
  let [text, separator] = ["[", "\n"];
  for await (const row of rows) {
    text +=
      separator + JSON.stringify(Object.fromEntries(headers.map((header, index) => [header, row[index]])));
    separator = ",\n";
    if (text.length < JSON_CHUNK_LENGTH) continue;
    yield text;
    text = "";
  }
  yield `${text}\n]\n`;
}
