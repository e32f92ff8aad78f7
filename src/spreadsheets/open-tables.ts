import { openCsv } from "./csv/open-csv.ts";
import { FileError, pastLimit } from "./file-error.ts";
import { MAX_FILE_BYTES, MIB } from "./limits.ts";
import type { Table } from "./table.ts";
import type { ReadOptions } from "./types.ts";

const OTHER_FORMATS: [signature: RegExp, what: string][] = [
  [/^\xd0\xcf.\xe0/, "an old .xls workbook, or one with a password"],
  [/^%PDF-/, "a PDF"],
  [/^(\xef\xbb\xbf)?\s*<(\?xml|!doctype|html|table)/i, "HTML or XML"],
  [/^(\xef\xbb\xbf)?\s*(\[\s*)?\{\s*"/, "JSON"],
];

/** The sheets of a workbook, or the one table of a CSV file. The bytes tell which, whatever the file's name. */
export async function openTables(bytes: Uint8Array, options: ReadOptions): Promise<Table[]> {
  checkFileSize(bytes.length);
  const buffer = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
  const start = buffer.toString("latin1", 0, 64);
  if (start.startsWith("PK\x03\x04")) return (await import("./xlsx/open-xlsx.ts")).openXlsx(buffer);

  const other = OTHER_FORMATS.find(([signature]) => signature.test(start));
  if (other) throw new FileError("file", `The file is ${other[1]}. Save it as plain XLSX or CSV.`);
  return [await openCsv(buffer, options)];
}

function checkFileSize(byteCount: number): void {
  if (byteCount > MAX_FILE_BYTES) {
    throw pastLimit(`The file is larger than the limit of ${MAX_FILE_BYTES / MIB} MiB. Split it.`);
  }
}
