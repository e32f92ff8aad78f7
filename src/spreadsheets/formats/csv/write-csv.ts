import Papa from "papaparse";
import { guarded } from "../../../common/formula-guard.ts";
import type { OutputRow } from "../../table.ts";
import type { DecimalMark } from "../../types.ts";

const ROWS_PER_CHUNK = 200;

/** 1.234 could be read as a thousand and more, and 1.2340 cannot. */
const LOOKS_GROUPED = /^-?[1-9]\d{0,2}\.\d{3}$/;

/** CSV text in pieces. With a decimal comma, semicolons separate the cells. */
export async function* csvChunks(
  headers: string[],
  rows: AsyncIterable<OutputRow> | Iterable<OutputRow>,
  decimal: DecimalMark,
): AsyncGenerator<string> {
  const cellText = (cell: OutputRow[number]): string =>
    typeof cell === "number" ? numberText(cell, decimal) : guarded(cell ?? "");
  const lines = (records: string[][]): string =>
    `${Papa.unparse(records, { delimiter: decimal === "COMMA" ? ";" : ",", newline: "\r\n" })}\r\n`;

  let records = [headers];
  for await (const row of rows) {
    if (records.push(row.map(cellText)) < ROWS_PER_CHUNK) continue;
    yield lines(records);
    records = [];
  }
  if (records.length > 0) yield lines(records);
}

function numberText(value: number, decimal: DecimalMark): string {
  const shortest = String(value);
  const text = LOOKS_GROUPED.test(shortest) ? `${shortest}0` : shortest;
  return decimal === "COMMA" ? text.replace(".", ",") : text;
}
