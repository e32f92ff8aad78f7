import {
  checkSeries,
  dateOf,
  endOf,
  FieldReader,
  InputError,
  NOT_NEGATIVE,
  type Problem,
  type Range,
  type Series,
  SIGNED,
  stepsPerYear,
} from "../input/index.ts";
import { outlookOf } from "./outlook.ts";
import type { Forecast, ForecastOptions } from "./types.ts";
import { explainForecast } from "./words.ts";

/** Of the sales, and of a forecast: four years of days. */
export const MAX_PERIODS = 1_500;

/** Nine in ten of a normal distribution lie within this many deviations of its mean. */
export const BAND = 1.645;

const PERIODS: Range = { min: 1, max: MAX_PERIODS, description: "a whole number from 1 to 1,500" };
const OPTION_NAMES = new Set(["leadTimeDays", "periods"] as const);

/**
 * The demand to come, as the three parameters that a plan takes from it.
 *
 * @throws {InputError} naming every bad field.
 * @example
 * forecast({ start: "2026-01-01", step: "MONTH", values: [0, 0, 0, 0, 0, 0, 0, 0, 100, 100, 100, 100] }).demandRate; // 1200
 */
export function forecast(sales: Series, options: ForecastOptions = {}): Forecast {
  const history = checkSeries("sales", sales, SIGNED, MAX_PERIODS);
  const problems: Problem[] = [];
  const reader = new FieldReader("options", options, OPTION_NAMES, problems);
  const [leadTimeDays, periods] = [
    reader.optional("leadTimeDays", NOT_NEGATIVE),
    reader.optional("periods", PERIODS),
  ];
  if (periods && periods % 1 !== 0)
    reader.refuse("periods", `must be ${PERIODS.description}, not ${periods}.`);
  if (history.values.every((value) => value === null))
    problems.push({
      field: ["sales", "values"],
      message: "values has no period that is known. Give at least one number.",
    });
  if (problems.length > 0)
    throw new InputError(
      problems.map(({ field, message }) => ({ field: field.filter((part) => part !== "options"), message })),
    );
  return forecastOf(history, leadTimeDays ?? 0, periods ?? stepsPerYear(history.step));
}

/** For checked sales, of which some period is known. */
export function forecastOf(sales: Series, leadTimeDays: number, periods: number): Forecast {
  // A weekday's rhythm is no season, so days are forecast by the week.
  const [size, step] = sales.step === "DAY" ? ([7, "WEEK"] as const) : [1, sales.step];
  const perYear = stepsPerYear(step);
  const span = Math.min(2 * perYear, Math.max(1, Math.round((leadTimeDays / 365) * perYear)));
  const outlook = outlookOf(
    grouped(sales.values, size),
    perYear,
    Math.max(perYear, Math.ceil(periods / size)),
    span,
  );
  const { quantities, errors, deviation, patterns } = outlook;

  const year = quantities.slice(0, perYear);
  const mean = year.reduce((a, b) => a + b) / perYear;
  const start = dateOf(endOf(sales));
  const shifted = (deviations: number): Series => ({
    start,
    step: sales.step,
    values: Array.from({ length: periods }, (_, period) => {
      const at = Math.floor(period / size);
      const quantity =
        (quantities[at] as number) / size + (deviations * (errors[at] as number)) / Math.sqrt(size);
      return Math.max(0, Number(quantity.toPrecision(12)));
    }),
  });
  const isSteady = year.every((quantity) => quantity === year[0]);
  const result = {
    series: shifted(0),
    low: shifted(-BAND),
    high: shifted(BAND),
    demandRate: Number(((mean * stepsPerYear(sales.step)) / size).toPrecision(12)),
    demandProfile: isSteady ? null : { start, step, values: year.map((quantity) => quantity / mean) },
    demandDeviation: deviation === null ? null : deviation * Math.sqrt(perYear),
    patterns,
  };
  return { ...result, explanation: explainForecast(sales, size, outlook, result) };
}

/** Sums of `size` periods, back from the last. Each is made up from those that are known, and returns take it no lower than 0. */
function grouped(values: Series["values"], size: number): Float64Array {
  const whole = values.slice(values.length % size);
  const used = whole.some((value) => value !== null) ? whole : values;
  return Float64Array.from({ length: Math.ceil(used.length / size) }, (_, index) => {
    const known = used.slice(index * size, (index + 1) * size).filter((value) => value !== null);
    return Math.max(0, (known.reduce((a, b) => a + b, 0) * size) / known.length);
  });
}
