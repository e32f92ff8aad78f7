import { OperatorError } from "../../common/errors.ts";
import { InputError } from "../../engine/index.ts";
import type { Item, ItemFile } from "../../spreadsheets/index.ts";
import type { InputOptions } from "./options.ts";
import { reportCounts, reportErrors, reportReading } from "./report.ts";
import { showProgress } from "./terminal.ts";

/** For a file's rows, or without a file for the one item that --set gives. */
export function calculateAll<Result>(
  file: ItemFile,
  path: string | undefined,
  options: InputOptions,
  calculate: (item: Item) => Result,
): Result[] {
  return (path ?? options.history) === undefined
    ? calculateOne(file, calculate)
    : calculateRows(file, options, calculate);
}

/** What `calculate` makes of each sound row. Everything else about the file goes to standard error. */
export function calculateRows<Result>(
  file: ItemFile,
  { allErrors }: InputOptions,
  calculate: (item: Item) => Result,
): Result[] {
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
  reportReading(file);
  reportErrors(errors, { place: file.place, allErrors });
  reportCounts(results.length, file.skippedNames.length, errors);
  return results;
}

/** For the item that --set gives, where there are no other rows to carry on with. */
function calculateOne<Result>(
  { items, errors, notes }: ItemFile,
  calculate: (item: Item) => Result,
): Result[] {
  if (items.length === 0)
    throw new OperatorError(errors.map(({ message }) => message).join(" ") || "demandRate must be above 0.");
  try {
    const results = items.map(calculate);
    for (const note of notes) console.error(`Note: ${note}`);
    return results;
  } catch (error) {
    throw error instanceof InputError ? new OperatorError(error.message) : error;
  }
}
