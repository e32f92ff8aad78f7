// An item in calendar days, which is how stock and orders are dated.
import { modelOf, stockoutOf } from "../cycle/index.ts";
import {
  calendarDaysPerDay,
  indexAt,
  type Parameters,
  periodsPerYear,
  startsOf,
  stepsPerYear,
} from "../input/index.ts";
import { Curve } from "./curve.ts";

export interface DailyItem {
  daysPerPeriod: number;
  leadDays: number;
  /** Of `demandRate`. */
  meanRate: number;
  /** Infinite for instant delivery. */
  productionRate: number;
  /** The share of customers who wait while stock is out: before a run, and during it. */
  waiting: [idle: number, running: number];
  /** From day 0. */
  demand: Curve;
}

/** The profile is followed for `span` days from `today`. Without shortage costs, everyone waits. */
export function dailyItem(parameters: Parameters, today: number, span: number): DailyItem {
  const stretch = calendarDaysPerDay(parameters);
  const daysPerPeriod = parameters.daysPerPeriod * stretch;
  const meanRate = parameters.demandRate / daysPerPeriod;
  const { m, beta2 } = stockoutOf(modelOf(parameters), parameters.beta ?? 1);
  return {
    daysPerPeriod,
    leadDays: parameters.leadTimeDays * stretch,
    meanRate,
    productionRate: (parameters.productionRate ?? Infinity) / daysPerPeriod,
    waiting: [m, beta2],
    demand: demandOf(parameters, today, span) ?? new Curve([0], [0], meanRate),
  };
}

function demandOf(parameters: Parameters, today: number, span: number): Curve | null {
  const profile = parameters.demandProfile;
  if (!profile) return null;
  const [{ values }, perYear] = [profile, stepsPerYear(profile.step)];
  const average = (parameters.demandRate * periodsPerYear(parameters)) / perYear;
  function factorAt(index: number): number {
    if (index >= 0 && index < values.length) return values[index] ?? 1;
    if (values.length < perYear) return 1;
    const yearStart = index < 0 ? 0 : values.length - perYear;
    return values[yearStart + ((((index - yearStart) % perYear) + perYear) % perYear)] ?? 1;
  }

  const [days, totals, startAt] = [[0], [0], startsOf(profile)];
  let index = indexAt(profile, today);
  for (let from = startAt(index) - today; from < span; index++) {
    const to = startAt(index + 1) - today;
    totals.push(
      (totals.at(-1) as number) + (average * factorAt(index) * (to - Math.max(0, from))) / (to - from),
    );
    days.push((from = to));
  }
  const yearAfter = Array.from({ length: perYear }, (_, ahead) => average * factorAt(index + ahead));
  return new Curve(days, totals, yearAfter.reduce((a, b) => a + b) / 365);
}
