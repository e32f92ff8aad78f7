import { MIB } from "../common/units.ts";
import { grouped } from "../common/text.ts";
import { MAX_COLUMNS, MAX_HISTORY_CELLS, MAX_ROWS, MAX_SHEETS } from "./limits.ts";
import type { OptionName } from "./types.ts";

/** A file that cannot be read as a whole, is ambiguous, or is past a limit. */
export class FileError extends Error {
  override readonly name = "FileError";
  /** What to change. */
  readonly option: "file" | OptionName;
  readonly tooLarge: boolean;

  constructor(option: FileError["option"], message: string, tooLarge = false) {
    super(message);
    this.option = option;
    this.tooLarge = tooLarge;
  }
}

export function pastLimit(message: string): FileError {
  return new FileError("file", message, true);
}

export function tooManyRows(limit = MAX_ROWS): FileError {
  return pastLimit(`The file has more rows than the limit of ${grouped(limit)}. Split it.`);
}

export function tooManyColumns(line: number): FileError {
  return pastLimit(`Line ${line} has more columns than the limit of ${grouped(MAX_COLUMNS)}. Remove some.`);
}

export function tooManyBytes(limit: number): FileError {
  return pastLimit(`The file is larger than the limit of ${grouped(limit / MIB)} MiB. Split it.`);
}

export function tooManySheets(): FileError {
  return pastLimit(
    `The workbook has more sheets than the limit of ${MAX_SHEETS}. Copy the items to a new one.`,
  );
}

export function tooMuchHistory(): FileError {
  return pastLimit(
    `The history's items times its periods pass the limit of ${grouped(MAX_HISTORY_CELLS)}. Split it by item, or shorten it.`,
  );
}

export function damaged(cause: string): FileError {
  return new FileError(
    "file",
    `The workbook is damaged: ${cause}. Open it in a spreadsheet and save it again.`,
  );
}
