import { setImmediate } from "node:timers/promises";
import { FileError, tooManyRows } from "../file-error.ts";
import { findHeader } from "../headers/find-header.ts";
import { HEADER_SEARCH_ROWS } from "../limits.ts";
import type { Row, Table } from "../table.ts";
import type { ReadOptions } from "../types.ts";
import { hasTooManyRows } from "./count-rows.ts";
import { decode } from "./decode.ts";
import { RecordParser } from "./record-parser.ts";

const SEPARATORS = [",", ";", "\t", "|"];

/** Excel's way to name the separator, on the first line. */
const DECLARATION = /^"?sep=([^\r\n"])"?[,;\t ]*(?=[\r\n])/i;

export async function openCsv(bytes: Buffer, options: ReadOptions): Promise<Table> {
  if (hasTooManyRows(bytes)) throw tooManyRows();
  const { chunks, note } = decode(bytes, options);
  const [start = ""] = chunks();
  const [declaration = "", declared] = DECLARATION.exec(start) ?? [];
  const separator = declared ?? (await likeliestSeparator(start, options));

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

  // Where the comma marks decimals, spreadsheets separate cells with something else.
  return { name: null, hidden: false, separator, usualMark: separator === "," ? "POINT" : null, read };
}

/** The separator that yields the best header. Counting separators would be misled by decimal commas. */
async function likeliestSeparator(start: string, options: ReadOptions): Promise<string> {
  let best = { separator: ",", score: 0 };
  for (const separator of SEPARATORS.filter((candidate) => start.includes(candidate))) {
    const header = await findHeader(firstRows(start, separator), options);
    const score = header ? header.fields.size * 1000 + header.texts.length : 0;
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
