import { Readable } from "node:stream";
import { RESULT_NAMES } from "../../engine/cycle/index.ts";
import { PARAMETER_NAMES } from "../../engine/input/index.ts";
import { csvChunks } from "./csv/write-csv.ts";
import type { OutputRow } from "../table.ts";
import type { DecimalMark, ItemRow } from "../types.ts";

export interface WriteOptions {
  format: "csv" | "xlsx";
  /** For CSV. A sheet stores numbers, which a spreadsheet shows with its own mark. */
  decimal?: DecimalMark;
}

type Items = AsyncIterable<ItemRow> | Iterable<ItemRow>;

/** Programs read columns by position, so parameters that came after these go at the end of a row. */
const LEADING_PARAMETERS = PARAMETER_NAMES.slice(0, PARAMETER_NAMES.indexOf("lotMultiple") + 1);
const TRAILING_PARAMETERS = PARAMETER_NAMES.slice(LEADING_PARAMETERS.length);

const HEADERS = [
  "name",
  "description",
  "tags",
  "version",
  ...LEADING_PARAMETERS,
  ...RESULT_NAMES,
  "criticalBeta",
  ...TRAILING_PARAMETERS,
];

/** A file that `readItems` reads back exactly. It takes items only as fast as the stream is read. */
export function writeItems(items: Items, options: WriteOptions): Readable {
  return Readable.from(chunksOf(items, options), { objectMode: false });
}

async function* chunksOf(
  items: Items,
  { format, decimal }: WriteOptions,
): AsyncGenerator<string | Uint8Array> {
  if (format === "xlsx") {
    const { xlsxChunks } = await import("./xlsx/write-xlsx.ts");
    yield* xlsxChunks(HEADERS, rowsOf(items));
  } else {
    // Without the byte-order mark, Excel reads UTF-8 as the local code page.
    yield "\ufeff";
    yield* csvChunks(HEADERS, rowsOf(items), decimal ?? "POINT");
  }
}

async function* rowsOf(items: Items): AsyncGenerator<OutputRow> {
  for await (const { name, description, tags, version, parameters, decision } of items) {
    yield [
      name,
      description ?? null,
      tags?.length ? tags.join(", ") : null,
      version ?? null,
      ...LEADING_PARAMETERS.map((parameter) => parameters[parameter]),
      ...RESULT_NAMES.map((result) => decision[result]),
      decision.thresholds?.criticalBeta ?? null,
      ...TRAILING_PARAMETERS.map((parameter) => parameters[parameter]),
    ];
  }
}
