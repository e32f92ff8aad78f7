import Papa from "papaparse";
import { unguarded } from "../../../common/formula-guard.ts";
import { grouped } from "../../../common/text.ts";
import { FileError, pastLimit, tooManyColumns } from "../../file-error.ts";
import { MAX_COLUMNS, MAX_ROW_LENGTH } from "../../limits.ts";
import { type Cell, HOLDS_NUL, isFilled, type Row } from "../../table.ts";

/** A sheet has no more, and a file of nothing but line ends should not be read to its end. */
const MAX_BLANK_RECORDS = 1_048_576;

const INNER_LINE_END = /\n|\r(?!\n|$)/g;

/** Turns pieces of CSV text into rows that know their line. */
export class RecordParser {
  readonly #parser: Papa.Parser;
  /** Matches a quoted cell with the spaces before it, or a carriage return that ends a line by itself. */
  readonly #quotedOrLoneReturn: RegExp;
  /** The start of a row whose end has not arrived. */
  #rest = "";
  #line = 1;
  #blankCount = 0;

  constructor(separator: string) {
    this.#parser = new Papa.Parser({ delimiter: separator, newline: "\n", fastMode: false });
    const cellStart = `(?<=^|[\\r\\n\\u{${separator.charCodeAt(0).toString(16)}}])`;
    this.#quotedOrLoneReturn = new RegExp(`${cellStart} *((?:"[^"]*(?:"|$))+)|\\r(?=[^\\n])`, "gu");
  }

  /** The rows that `chunk` completes, without the blank ones. Null ends the file. */
  *push(chunk: string | null): Generator<Row> {
    const text = this.#tidied(this.#rest + (chunk ?? "\n"));
    const { data, errors, meta } = this.#parser.parse(text, 0, true) as Papa.ParseResult<string[]>;
    const hasQuotes = text.includes('"');
    const hasNul = text.includes("\0");
    this.#rest = text.slice(meta.cursor);

    for (const [index, record] of data.entries()) {
      if (index === errors[0]?.row) throw this.#strayQuote();
      const line = this.#line;
      this.#line += hasQuotes ? lineCount(record) : 1;
      if (record.length > MAX_COLUMNS && record.slice(MAX_COLUMNS).some((cell) => cell.trim() !== ""))
        throw tooManyColumns(line);
      const cells = record.slice(0, MAX_COLUMNS).map(hasNul ? cellWithNul : cellOf);
      if (cells.some(isFilled)) yield { line, cells };
      else if (++this.#blankCount > MAX_BLANK_RECORDS)
        throw pastLimit(`The file has over ${grouped(MAX_BLANK_RECORDS)} blank rows. Remove them.`);
    }

    if (chunk === null && this.#rest !== "") throw this.#strayQuote();
    if (this.#rest.length > MAX_ROW_LENGTH) {
      const limit = `${grouped(MAX_ROW_LENGTH)} characters`;
      throw pastLimit(
        `The row at line ${this.#line} runs past ${limit}. Shorten it, or close its open quote.`,
      );
    }
  }

  /** Papa Parse takes one kind of line end for a whole file, and no space before an opening quote. */
  #tidied(text: string): string {
    if (!/\r[^\n]| "/.test(text)) return text;
    return text.replace(this.#quotedOrLoneReturn, (_, quotedCell?: string) => quotedCell ?? "\n");
  }

  #strayQuote(): FileError {
    return new FileError(
      "file",
      `Line ${this.#line} opens a quote that does not close at the end of its cell, so the rows below it ` +
        `cannot be told apart. Close it, and write a quote within quotes as "".`,
    );
  }
}

function cellOf(text: string): Cell {
  return unguarded(text.trim());
}

/** Some databases pad a text with NULs, or write one for a blank. */
function cellWithNul(text: string): Cell {
  const unpadded = text.trim().replace(/\0+$/, "");
  return unpadded.includes("\0") ? HOLDS_NUL : cellOf(unpadded);
}

function lineCount(record: string[]): number {
  let count = 1;
  for (const cell of record) count += cell.match(INNER_LINE_END)?.length ?? 0;
  return count;
}
