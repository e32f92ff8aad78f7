import { grouped } from "../../common/text.ts";
import { InputError } from "../../engine/index.ts";
import type { Item, ItemFile, RowError } from "../../spreadsheets/read-items.ts";
import { printable, showProgress } from "./terminal.ts";

const SOME_ROWS_FAILED = 2;

/** What `calculate` makes of each sound row. Everything else about the file goes to standard error. */
export function calculateRows<Result>(file: ItemFile, calculate: (item: Item) => Result): Result[] {
  const errors = [...file.errors];
  const results = file.items.flatMap((item, index) => {
    if (index % 1_000 === 0) showProgress("Decided", index);
    try {
      return [calculate(item)];
    } catch (error) {
      if (!(error instanceof InputError) || error.problems[0]?.field[0] === "grid") throw error;
      errors.push(
        ...error.problems.map(({ field, message }) => ({
          line: item.line,
          column: file.columnOf(field.at(-1) ?? ""),
          message,
        })),
      );
      return [];
    }
  });
  showProgress(null);
  report(file, errors, results.length);
  if (errors.length > 0) process.exitCode = SOME_ROWS_FAILED;
  return results;
}

function report({ columns, notes, skippedNames }: ItemFile, errors: RowError[], soundCount: number): void {
  const skippedCount = skippedNames.length;
  const ignored = columns
    .filter(({ field, note }) => field === null && note === null)
    .map(({ header }) => `"${header}"`);
  const badCount = new Set(errors.map(({ line }) => line)).size;
  const lines = [
    ...columns.flatMap(({ header, note }) => (note === null ? [] : `Note: "${header}": ${note}`)),
    ...notes.map((note) => `Note: ${note}`),
    ...(ignored.length > 0
      ? [`Note: not read: ${ignored.join(", ")}. To use one, map it with --column.`]
      : []),
    ...errors
      .sort((a, b) => a.line - b.line)
      .map(
        ({ line, column, message }) =>
          `Line ${line}${column === null ? "" : `, column "${column}"`}: ${message}`,
      ),
  ];
  if (badCount + skippedCount > 0 || soundCount === 0) {
    lines.push(
      `Rows: ${grouped(soundCount)} decided, ${grouped(skippedCount)} skipped for having no demand, ${grouped(badCount)} with errors.`,
    );
  }
  if (lines.length > 0) console.error(lines.map(printable).join("\n"));
}
