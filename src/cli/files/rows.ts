import { OperatorError } from "../../common/errors.ts";
import { InputError } from "../../engine/index.ts";
import type { Item } from "../../spreadsheets/index.ts";
import type { Input } from "./input.ts";
import type { InputOptions } from "./options.ts";
import { reportCounts, reportErrors, reportReading } from "./report.ts";
import { showProgress } from "./terminal.ts";

/** What `calculate` makes of each sound row. Everything else about the files goes to standard error. */
export function calculateAll<Result>(
  file: Input,
  { allErrors }: InputOptions,
  calculate: (item: Item) => Result,
): Result[] {
  if (file.isOneItem) return calculateOne(file, calculate);
  const errors = [...file.errors];
  const results = file.items.flatMap((item, index) => {
    if (index % 1_000 === 0) showProgress("Decided", index);
    try {
      return [calculate(item)];
    } catch (error) {
      if (!(error instanceof InputError) || error.problems[0]?.field[0] === "grid") throw error;
      errors.push(
        ...error.problems.map(({ field, message }) => ({
          table: item.table,
          line: item.line,
          column: file.columnOf(field.at(-1) ?? "", item.table),
          message,
        })),
      );
      return [];
    }
  });
  showProgress(null);
  reportReading(file);
  reportErrors(errors, file.tables, allErrors);
  reportCounts(results.length, file.skippedNames.length, errors);
  return results;
}

/** For the item that --set gives, where there are no other rows to carry on with. */
function calculateOne<Result>({ items, errors, tables }: Input, calculate: (item: Item) => Result): Result[] {
  if (items.length === 0)
    throw new OperatorError(errors.map(({ message }) => message).join(" ") || "demandRate must be above 0.");
  try {
    const results = items.map(calculate);
    for (const note of tables[0]?.content?.notes ?? []) console.error(`Note: ${note}`);
    return results;
  } catch (error) {
    throw error instanceof InputError ? new OperatorError(error.message) : error;
  }
}
