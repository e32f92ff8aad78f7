import { grouped } from "../common/text.ts";
import { MAX_COLUMNS, MAX_ROWS } from "./limits.ts";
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

export function tooManyRows(): FileError {
  return pastLimit(`The file has more rows than the limit of ${grouped(MAX_ROWS)}. Split it.`);
}

export function tooManyColumns(line: number): FileError {
  return pastLimit(`Line ${line} has more columns than the limit of ${MAX_COLUMNS}. Remove some.`);
}
