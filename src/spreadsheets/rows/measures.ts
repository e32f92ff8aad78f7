import { quoted } from "../../common/phrases.ts";
import type { Column } from "../columns/index.ts";
import { wordsOf } from "../language/index.ts";
import { type Row, textOf } from "../table.ts";
import type { RowError } from "../types.ts";
import { copyOf } from "./draft.ts";

/** Gives a function that finds a row which counts its item in another unit than an earlier one did. */
export function measureChecker(column: Column | null): (row: Row, item: object) => RowError | null {
  const measures = new Map<object, string>();
  return ({ line, cells }, item) => {
    const measure = column ? textOf(cells[column.index]) : "";
    if (!column || measure === "") return null;
    const first = measures.get(item);
    if (first === undefined) measures.set(item, copyOf(measure));
    if (first === undefined || first === measure || wordsOf(first).join() === wordsOf(measure).join())
      return null;
    const message = `The row counts in ${quoted(measure)}, and an earlier one of its item in ${quoted(first)}. Convert them to one unit.`;
    return { line, column: column.header, message };
  };
}
