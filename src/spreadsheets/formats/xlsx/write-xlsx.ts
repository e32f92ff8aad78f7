import { writeXlsxStream } from "hucre/xlsx";
import type { OutputRow } from "../../table.ts";

/** The first character of what would otherwise be read as an escape (_x000D_) or stored as an error (#N/A). */
const MISTAKABLE = /_(?=x[\da-fA-F]{4})|^#(?=N\/A$|GETTING_DATA$|[A-Z/0]+[!?]$)/g;

/** A workbook of one sheet, in pieces. Text is stored as text, so none of it can run as a formula. */
export function xlsxChunks(
  headers: string[],
  rows: AsyncIterable<OutputRow> | Iterable<OutputRow>,
  sheet = "Items",
): AsyncIterable<Uint8Array> {
  async function* escapedRows(): AsyncGenerator<OutputRow> {
    for await (const row of rows) yield row.map((cell) => (typeof cell === "string" ? escaped(cell) : cell));
  }
  return writeXlsxStream(escapedRows(), {
    name: sheet,
    columns: headers.map((header, index) => ({ header, width: index === 0 ? 28 : 16 })),
    freezePane: { rows: 1, columns: 1 },
  });
}

function escaped(text: string): string {
  return text.replace(MISTAKABLE, (character) => (character === "_" ? "_x005F_" : "_x0023_"));
}
