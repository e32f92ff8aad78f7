import { setImmediate } from "node:timers/promises";
import { FileError, tooManyBytes, tooManyRows } from "../../file-error.ts";
import { HEADER_SEARCH_ROWS, MAX_FILE_BYTES } from "../../limits.ts";
import type { Row, Table } from "../../table.ts";
import type { ReadOptions } from "../../types.ts";
import type { Bytes } from "../bytes.ts";
import { hasTooManyRows } from "./count-rows.ts";
import { decode } from "./decode.ts";
import { RecordParser } from "./record-parser.ts";

const SEPARATORS = [",", ";", "\t", "|"];

/** Excel's way to name the separator, on the first line. */
const DECLARATION = /^"?sep=([^\r\n"])"?[,;\t ]*(?=[\r\n])/i;

/** How good a table these first rows make. */
export type RowsScorer = (rows: Row[]) => Promise<number>;

export async function openCsv(bytes: Bytes, options: ReadOptions, score: RowsScorer): Promise<Table> {
  const { chunks, note } = decode(bytes, options);
  const [start = ""] = chunks();
  const [declaration = "", declared] = DECLARATION.exec(start) ?? [];
  const separator = declared ?? (await likeliestSeparator(start, score));

  async function* read(notes: string[]): AsyncIterable<Row[]> {
    if (note !== null) notes.push(note);
    const parser = new RecordParser(separator);
    let skip = declaration.length;
    for (const chunk of chunks()) {
      yield [...parser.push(chunk.slice(skip))];
      skip = 0;
      await setImmediate();
    }
    yield [...parser.push(null)];
  }

  function checkItemLimits(): void {
    if (bytes.length > MAX_FILE_BYTES) throw tooManyBytes(MAX_FILE_BYTES);
    if (hasTooManyRows(bytes.read(0, bytes.length))) throw tooManyRows();
  }

  // Where the comma marks decimals, spreadsheets separate cells with something else.
  return {
    name: null,
    hidden: false,
    separator,
    usualMark: separator === "," ? "POINT" : null,
    read,
    checkItemLimits,
  };
}

/** The separator that yields the best header. Counting separators would be misled by decimal commas. */
async function likeliestSeparator(start: string, scoreOf: RowsScorer): Promise<string> {
  let best = { separator: ",", score: 0 };
  for (const separator of SEPARATORS.filter((candidate) => start.includes(candidate))) {
    const score = await scoreOf(firstRows(start, separator));
    if (score > best.score) best = { separator, score };
  }
  return best.separator;
}

function firstRows(start: string, separator: string): Row[] {
  const rows: Row[] = [];
  try {
    for (const row of new RecordParser(separator).push(`${start}\n`)) {
      if (rows.push(row) === HEADER_SEARCH_ROWS) break;
    }
  } catch (error) {
    // Under the wrong separator, sound quotes look stray.
    if (!(error instanceof FileError)) throw error;
  }
  return rows;
}
