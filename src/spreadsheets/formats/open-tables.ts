import { FileError, tooManyBytes } from "../file-error.ts";
import { MAX_FILE_BYTES } from "../limits.ts";
import type { Table } from "../table.ts";
import type { ReadOptions } from "../types.ts";
import type { Bytes } from "./bytes.ts";
import { openCsv, type RowsScorer } from "./csv/open-csv.ts";

const OTHER_FORMATS: [signature: RegExp, what: string][] = [
  [/^%PDF-/, "a PDF"],
  [/^(\xef\xbb\xbf)?\s*<(\?xml|!doctype|html|table)/i, "HTML or XML"],
  [/^(\xef\xbb\xbf)?\s*(\[\s*)?\{\s*"/, "JSON"],
];

/** The sheets of a workbook, or the one table of a CSV file. The bytes tell which, whatever the file's name. */
export async function openTables(bytes: Bytes, options: ReadOptions, score: RowsScorer): Promise<Table[]> {
  const start = bytes.read(0, 64).toString("latin1");
  const [isZip, isXls] = [start.startsWith("PK\x03\x04"), start.startsWith("\xd0\xcf\x11\xe0")];
  const limit = isZip || isXls ? MAX_FILE_BYTES : (options.maxHistoryBytes ?? MAX_FILE_BYTES);
  if (bytes.length > limit) throw tooManyBytes(limit);

  if (isXls) return (await import("./xls/open-xls.ts")).openXls(bytes.read(0, bytes.length));
  if (isZip) {
    const archive = await (await import("./archive.ts")).openArchive(bytes.read(0, bytes.length));
    return archive.has("content.xml")
      ? (await import("./ods/open-ods.ts")).openOds(archive)
      : (await import("./xlsx/open-xlsx.ts")).openXlsx(archive);
  }
  const other = OTHER_FORMATS.find(([signature]) => signature.test(start));
  if (other) throw new FileError("file", `The file is ${other[1]}. Save it as plain XLSX or CSV.`);
  return [await openCsv(bytes, options, score)];
}
