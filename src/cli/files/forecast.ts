import { OperatorError } from "../../common/errors.ts";
import { type Forecast, InputError } from "../../engine/index.ts";
import { dateOf, periodInWords, startOf } from "../../engine/input/index.ts";
import { forecastFrom } from "../../sales/demand.ts";
import { someItems } from "../../sales/remarks.ts";
import { type OutputRow, writeTable } from "../../spreadsheets/index.ts";
import { readInput } from "./input.ts";
import { alignedLines, figure } from "./layout.ts";
import { markOf } from "./options.ts";
import { type Chunks, formatOf, jsonLines, protectInput, type ResultOptions, writeOutput } from "./output.ts";
import { reportReading } from "./report.ts";
import { calculateAll } from "./rows.ts";
import { printable } from "./terminal.ts";

interface Row {
  name: string;
  forecast: Forecast;
}

/** In the table. A file has them all. */
const SHOWN_PERIODS = 3;

export async function forecastFile(paths: string[], options: ResultOptions): Promise<void> {
  const format = formatOf(options);
  protectInput(paths, options);
  if (paths.length === 0 && options.history === undefined)
    throw new OperatorError("Give a file of sales. Add --help for examples.");
  const file = await readInput(
    paths,
    { ...options, forecast: true },
    { usesDeviation: true, required: ["demandRate"], keepsStopped: true },
  );
  if (file.sales.size === 0 && file.errors.length === 0) {
    reportReading(file);
    throw new OperatorError(
      "There are no sales to forecast. They need dates with a year, by the day, week, month or quarter.",
    );
  }
  if (file.skippedNames.length > 0)
    file.notes.push(`Nothing was sold of ${someItems(file.skippedNames)}, so there is no forecast.`);
  const rows = calculateAll(file, options, ({ name, parameters }): Row => {
    const sales = file.sales.get(name);
    const forecast = sales && forecastFrom(sales, parameters);
    if (forecast) return { name, forecast };
    throw new InputError([
      { field: ["name"], message: "It has no sales to forecast from. Check that both files name it alike." },
    ]);
  });

  function chunks(): Chunks {
    if (format === "table") return tableLines(rows);
    if (format === "json") return jsonLines(rows, (row) => row);
    const dates = datesIn(rows);
    const cells = rows.map(({ name, forecast }): OutputRow => {
      const { demandRate, demandDeviation, patterns, explanation } = forecast;
      return [
        name,
        demandRate,
        demandDeviation,
        patterns.join(", "),
        explanation,
        ...quantitiesOn(dates, forecast),
      ];
    });
    const headers = ["name", "demandRate", "demandDeviation", "patterns", "explanation", ...dates];
    return writeTable(headers, cells, { format, sheet: "Forecast", decimal: markOf(options.outputDecimal) });
  }
  await writeOutput(chunks(), options.output);
}

function startsOf({ series }: Forecast): string[] {
  return series.values.map((_, period) => dateOf(startOf(series, period)));
}

/** Items' sales may end in different periods, and their forecasts then begin in different ones. */
function datesIn(rows: Row[]): string[] {
  const distinct = new Map(
    rows.map(({ forecast }) => [`${forecast.series.start} ${forecast.series.step}`, forecast]),
  );
  return [...new Set([...distinct.values()].flatMap(startsOf))].sort();
}

function quantitiesOn(dates: string[], forecast: Forecast): (number | null)[] {
  const byDate = new Map(startsOf(forecast).map((date, period) => [date, forecast.series.values[period]]));
  return dates.map((date) => byDate.get(date) ?? null);
}

function* tableLines(rows: Row[]): Generator<string> {
  const [first] = rows;
  if (!first) return;
  const dates = datesIn(rows).slice(0, SHOWN_PERIODS);
  const cells = rows.map(({ name, forecast }) => [
    printable(name),
    forecast.patterns.join(", ").toLowerCase().replace("_", " ") || "steady",
    ...[forecast.demandRate, forecast.demandDeviation, ...quantitiesOn(dates, forecast)].map(figure),
  ]);
  const periods = dates.map((date) => periodInWords(first.forecast.series.step, date).replace("the ", ""));
  yield* alignedLines([["Name", "Pattern", "Coming year", "Deviation, a year", ...periods], ...cells], 2);
  yield rows.length === 1
    ? `\n${first.forecast.explanation}\n`
    : "\nFor every period and each item's explanation, add --output forecast.xlsx.\n";
}
