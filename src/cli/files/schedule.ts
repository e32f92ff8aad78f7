import { OperatorError } from "../../common/errors.ts";
import { DATED_FILE_HEADERS, datedRunRow, RUN_FILE_HEADERS, runFileRow } from "../../common/run-table.ts";
import {
  InputError,
  nextRuns,
  type NextRuns,
  type NextRunsItemInput,
  type ParametersInput,
  schedule,
  type Schedule,
  type ScheduleItemInput,
} from "../../engine/index.ts";
import { DEFAULT_PARAMETERS, readParameters } from "../../engine/input/index.ts";
import { type Position, type Stock, stockInputOf, stockOf } from "../../orders/position.ts";
import { type Item, type OutputRow, type RowError, writeTable } from "../../spreadsheets/index.ts";
import { type Input, readInput } from "./input.ts";
import { markOf } from "./options.ts";
import { type Chunks, formatOf, protectInput, type ResultOptions, writeOutput } from "./output.ts";
import { reportErrors, reportReading } from "./report.ts";
import { nextRunsLines, scheduleLines } from "./run-tables.ts";
import { positionsIn } from "./stock.ts";
import { printable } from "./terminal.ts";

export interface ScheduleFileOptions extends ResultOptions {
  maxRunsPerItem?: number;
  horizonDays?: number;
  repeating?: boolean;
  mean?: boolean;
}

const FLAGS: Record<string, string> = {
  hoursPerDay: "--hours-per-day",
  maxRunsPerItem: "--max-runs-per-item",
  horizonDays: "--horizon-days",
};

export async function scheduleFile(paths: string[], options: ScheduleFileOptions): Promise<void> {
  const format = formatOf(options);
  protectInput(paths, options);
  const { hoursPerDay, maxRunsPerItem, horizonDays } = options;
  // Stock beside the items counts only with --stock-date, so a list that has such a column keeps its schedule.
  const isDated = (tables: Input["tables"]): boolean =>
    !options.repeating && (options.stockDate !== undefined || tables.some(({ role }) => role === "STOCK"));
  const file = await readInput(paths, options, {
    usesStock: !options.repeating,
    wantsForecast: (tables) => !options.mean && isDated(tables),
  });
  const positions = isDated(file.tables) ? positionsIn(file, options) : null;
  reportReading(file);
  if (hoursPerDay === undefined)
    console.error("Note: The machine was taken to work 24 hours a day. Change that with --hours-per-day.");
  const sheet = { sheet: "Runs", decimal: markOf(options.outputDecimal) };

  async function write(
    result: NextRuns | Schedule,
    table: () => Chunks,
    headers: string[],
    cells: OutputRow[],
  ): Promise<void> {
    if (format === "table") return writeOutput(table(), options.output);
    if (format === "json") return writeOutput([`${JSON.stringify(result)}\n`], options.output);
    await writeOutput(writeTable(headers, cells, { format, ...sheet }), options.output);
    // A list of runs cannot show an item that is dropped or short.
    console.error(printable(result.explanation));
  }
  if (!positions) {
    const result = planned(file, options, (items) => schedule(items, { hoursPerDay, maxRunsPerItem }));
    const cells = result.runs.map((run) => runFileRow(run, result.cycleDays));
    return write(result, () => scheduleLines(result), RUN_FILE_HEADERS, cells);
  }
  if (file.items.some(({ name }) => !positions.has(name)))
    throw new OperatorError(
      "Dated runs need every item's stock. Give it, or add --repeating for the repeating schedule.",
    );
  const result = planned(file, options, (items) =>
    nextRuns(
      items.map((item) => withStock(item, positions)),
      { hoursPerDay, horizonDays },
    ),
  );
  await write(result, () => nextRunsLines(result), DATED_FILE_HEADERS, result.runs.map(datedRunRow));
  for (const warning of result.warnings) console.error(`Warning: ${printable(warning)}`);
}

/** The engine names what is wrong with the parameters, so until then an open order with no date has no lead time. */
function withStock(item: ScheduleItemInput, positions: Map<string, Position>): NextRunsItemInput {
  const parameters = readParameters(item.parameters, "decision", []);
  const sound = Number.isFinite(parameters.leadTimeDays * parameters.daysPerPeriod);
  const stock = stockOf(
    positions.get(item.name) ?? null,
    sound ? parameters : { ...parameters, ...DEFAULT_PARAMETERS },
  );
  return { ...item, stock: stockInputOf(stock as Stock) };
}

/** A plan without one of its items would promise time that the machine lacks, so any bad row stops it. */
function planned<Plan>(
  file: Input,
  { allErrors }: ScheduleFileOptions,
  plan: (items: ScheduleItemInput[]) => Plan,
): Plan {
  const refuse = (errors: RowError[]): never => {
    reportErrors(errors, file.tables, allErrors);
    throw new OperatorError(
      "Nothing was scheduled, since every row bears on the others. Mend these rows, or remove them.",
    );
  };
  if (file.errors.length > 0) refuse(file.errors);
  if (file.skippedNames.length > 0)
    console.error(`Note: Left out for having no demand: ${printable(file.skippedNames.join(", "))}.`);
  try {
    const items = file.items.map(({ name, parameters }) => ({
      name,
      parameters: parameters as ParametersInput,
    }));
    return plan(items);
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    const general = error.problems.filter(({ field }) => field.length === 1);
    if (general.length > 0) {
      const text = general.map(({ message }) => message).join(" ");
      throw new OperatorError(
        printable(text.replace(/hoursPerDay|maxRunsPerItem|horizonDays/g, (name) => FLAGS[name] ?? name)),
      );
    }
    return refuse(
      error.problems.map(({ field, message }) => {
        const { table, line, name } = file.items[Number(field[1])] as Item;
        return {
          table,
          line,
          column: file.columnOf(field.at(-1) ?? "", table),
          message: message.replace(`"${name}": `, ""),
        };
      }),
    );
  }
}
