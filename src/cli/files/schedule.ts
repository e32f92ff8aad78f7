import { OperatorError } from "../../common/errors.ts";
import { RUN_FILE_HEADERS, RUN_HEADINGS, runFigures, runFileRow } from "../../common/run-table.ts";
import {
  InputError,
  type ParametersInput,
  schedule,
  type Schedule,
  type ScheduleOptions,
} from "../../engine/index.ts";
import { perPeriod } from "../../engine/input/index.ts";
import { type Item, type RowError, writeTable } from "../../spreadsheets/index.ts";
import { type Input, readInput } from "./input.ts";
import { alignedLines, figure, percent, POLICY_NAMES } from "./layout.ts";
import { markOf } from "./options.ts";
import { type Chunks, formatOf, protectInput, type ResultOptions, writeOutput } from "./output.ts";
import { reportErrors, reportReading } from "./report.ts";
import { printable } from "./terminal.ts";

export type ScheduleFileOptions = ResultOptions & ScheduleOptions;

const FLAGS: Record<string, string> = {
  hoursPerDay: "--hours-per-day",
  maxRunsPerItem: "--max-runs-per-item",
};

export async function scheduleFile(paths: string[], options: ScheduleFileOptions): Promise<void> {
  const format = formatOf(options);
  protectInput(paths, options);
  const file = await readInput(paths, options);
  reportReading(file);
  if (options.hoursPerDay == null)
    console.error("Note: The machine was taken to work 24 hours a day. Change that with --hours-per-day.");
  const result = scheduleOf(file, options);

  function chunks(): Chunks {
    if (format === "table") return tableLines(result);
    if (format === "json") return [`${JSON.stringify(result)}\n`];
    const cells = result.runs.map((run) => runFileRow(run, result.cycleDays));
    return writeTable(RUN_FILE_HEADERS, cells, {
      format,
      sheet: "Runs",
      decimal: markOf(options.outputDecimal),
    });
  }
  await writeOutput(chunks(), options.output);
  // A list of runs cannot show an item that was dropped.
  if (format === "csv" || format === "xlsx") console.error(printable(result.explanation));
}

/** A schedule without one of its items would promise time that the machine lacks, so any bad row stops it. */
function scheduleOf(file: Input, { hoursPerDay, maxRunsPerItem, allErrors }: ScheduleFileOptions): Schedule {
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
    return schedule(items, { hoursPerDay, maxRunsPerItem });
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    const general = error.problems.filter(({ field }) => field.length === 1);
    if (general.length > 0) {
      const text = general.map(({ message }) => message).join(" ");
      throw new OperatorError(
        printable(text.replace(/hoursPerDay|maxRunsPerItem/g, (name) => FLAGS[name] ?? name)),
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

function* tableLines({ runs, items, explanation, daysPerPeriod }: Schedule): Generator<string> {
  if (runs.length > 0) {
    const rows = runs.map((run) => [printable(run.item), ...runFigures(run, figure)]);
    yield* alignedLines([RUN_HEADINGS, ...rows], 1);
    yield "\n";
  }
  yield* alignedLines(
    [
      [
        "Item",
        "Policy",
        "Runs",
        "Fill rate",
        "Fill rate alone",
        `Units lost ${perPeriod({ daysPerPeriod })}`,
        "Cost",
        "Cost alone",
        "Stock on day 0",
      ],
      ...items.map(({ name, policy, runCount, fillRate, lostSalesRate, totalCost, alone, stock }) => [
        printable(name),
        POLICY_NAMES[policy],
        String(runCount),
        ...[fillRate, alone.fillRate].map(percent),
        ...[lostSalesRate, totalCost, alone.totalCost, stock[0]?.netStock ?? null].map(figure),
      ]),
    ],
    2,
  );
  yield `\n${printable(explanation)}\n`;
}
