import { createReadStream } from "node:fs";
import { buffer } from "node:stream/consumers";
import { messageOf, OperatorError } from "../../common/errors.ts";
import { fieldNamed } from "../../spreadsheets/fields.ts";
import { FileError } from "../../spreadsheets/file-error.ts";
import { MAX_FILE_BYTES } from "../../spreadsheets/limits.ts";
import { readItems, type ItemFile } from "../../spreadsheets/read-items.ts";
import type { DecimalMark } from "../../spreadsheets/types.ts";
import { printable, showProgress } from "./terminal.ts";

export type MarkName = Lowercase<DecimalMark>;

export interface InputOptions {
  column?: [string, string][];
  set?: [string, string][];
  sheet?: string;
  encoding?: string;
  decimal?: MarkName;
}

const FLAGS = {
  sheet: "--sheet",
  encoding: "--encoding",
  decimal: "--decimal",
  columns: "--column",
  values: "--set",
};

export function markOf(name: MarkName | undefined): DecimalMark | undefined {
  return name?.toUpperCase() as DecimalMark | undefined;
}

export async function readBytes(path: string): Promise<Buffer> {
  try {
    // One byte past the limit is enough for the reader to refuse it.
    return await buffer(createReadStream(path, { end: MAX_FILE_BYTES }));
  } catch (error) {
    throw new OperatorError(`Cannot read ${path} (${messageOf(error)}). Check the name.`);
  }
}

/** People write both Header=field and field=Header. */
function mappingOf([left, right]: [string, string]): { header: string; field: string } {
  const isField = (text: string): boolean => text === "ignore" || fieldNamed(text) !== undefined;
  return isField(left) && !isField(right) ? { header: right, field: left } : { header: left, field: right };
}

export async function readInput(
  bytes: Buffer,
  { column, set, sheet, encoding, decimal }: InputOptions,
): Promise<ItemFile> {
  try {
    return await readItems(bytes, {
      sheet,
      encoding,
      decimal: markOf(decimal),
      columns: column?.map(mappingOf),
      values: set?.map(([field, value]) => ({ field, value })),
      required: ["demandRate", "setupCost", "holdingCost"],
      optionName: (option) => FLAGS[option],
      onProgress: (rows) => showProgress("Read", rows),
    });
  } catch (error) {
    throw error instanceof FileError ? new OperatorError(printable(error.message)) : error;
  } finally {
    showProgress(null);
  }
}
