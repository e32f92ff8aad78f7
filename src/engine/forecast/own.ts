// A team's own forecast, in the place of ours.
import {
  dateOf,
  dayOf,
  endOf,
  indexAt,
  MAX_PROFILE_LENGTH,
  periodOf,
  type Series,
  startOf,
  stepsPerYear,
} from "../input/index.ts";
import { counted } from "../support/index.ts";
import { BAND, forecastOf } from "./forecast.ts";
import { resampled } from "./resample.ts";
import type { Forecast } from "./types.ts";
import { explainRate } from "./words.ts";

/** Ours fills what it lacks of a year, and gives the deviation. Null if the sales have overtaken all of it. */
export function ownForecastOf(own: Series, sales: Series | null, leadTimeDays: number): Forecast | null {
  const { step } = own;
  const first = sales ? Math.max(0, indexAt(own, endOf(sales))) : 0;
  const given = own.values.slice(first, first + MAX_PROFILE_LENGTH);
  const known = given.filter((value) => value !== null);
  if (known.length === 0) return null;

  const [start, perYear] = [dateOf(startOf(own, first)), stepsPerYear(step)];
  const ours = sales && forecastOf(sales, leadTimeDays, 3 * stepsPerYear(sales.step));
  const filling = ours && resampled(ours.series, own);
  const offset = filling ? indexAt(filling, dayOf(start)) : 0;
  const usual = known.reduce((a, b) => a + b) / known.length;
  const values = Array.from({ length: Math.max(perYear, given.length) }, (_, at) =>
    Math.max(0, given[at] ?? filling?.values[offset + at] ?? usual),
  );
  const demandRate = Number(
    values
      .slice(0, perYear)
      .reduce((a, b) => a + b)
      .toPrecision(12),
  );
  const factors = values.map((value) => Math.min(perYear, (value * perYear) / demandRate || 0));
  const demandDeviation = demandRate > 0 ? (ours?.demandDeviation ?? null) : null;
  const shifted = (deviations: number): Series => ({
    start,
    step,
    values: values.map((value, at) =>
      Math.max(
        0,
        value + (deviations * (demandDeviation ?? 0) * (factors[at] as number)) / Math.sqrt(perYear),
      ),
    ),
  });

  const lacking = perYear - given.slice(0, perYear).filter((value) => value !== null).length;
  return {
    series: shifted(0),
    low: shifted(-BAND),
    high: shifted(BAND),
    demandRate,
    demandProfile:
      demandRate === 0 || values.every((value) => value === values[0])
        ? null
        : { start, step, values: factors },
    demandDeviation,
    patterns: ours?.patterns.filter((pattern) => pattern !== "STOPPED" || demandRate === 0) ?? [],
    explanation: [
      explainRate(demandRate),
      "That is the team's own forecast.",
      lacking > 0 &&
        `It lacks ${counted(String(lacking), periodOf(step))} of that year, which ${ours ? "a forecast from the sales" : "its mean"} fills.`,
      demandDeviation === null
        ? "There are too few sales to give a deviation."
        : "The deviation is the error of a forecast from the sales.",
    ]
      .filter(Boolean)
      .join(" "),
  };
}
