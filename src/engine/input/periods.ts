// The rule for periods: how long each is, and how a rate for one becomes a rate for another.
import { counted, figure } from "../support/index.ts";

export const DAYS_PER_YEAR = 365;

const PERIODS = {
  day: { perYear: DAYS_PER_YEAR, days: 1 },
  week: { perYear: 52, days: 7 },
  fortnight: { perYear: 26, days: 14 },
  month: { perYear: 12, days: DAYS_PER_YEAR / 12 },
  quarter: { perYear: 4, days: DAYS_PER_YEAR / 4 },
  year: { perYear: 1, days: DAYS_PER_YEAR },
};

export type Period = keyof typeof PERIODS;

export const PERIOD_NAMES = Object.keys(PERIODS) as Period[];

export function isPeriod(word: string): word is Period {
  return Object.hasOwn(PERIODS, word);
}

export function daysIn(period: Period): number {
  return PERIODS[period].days;
}

export function timesPerYear(period: Period): number {
  return PERIODS[period].perYear;
}

/** How an item counts time. Its days may be calendar days or working days. */
export interface Calendar {
  daysPerPeriod?: number | null | undefined;
  daysPerYear?: number | null | undefined;
}

/** The lengths that are taken for a named period where `daysPerYear` is absent. Any other is in calendar days. */
const USUAL_LENGTHS: { period: Period; from: number; to: number; days: "working" | "calendar" }[] = [
  { period: "week", from: 4.5, to: 6.5, days: "working" },
  { period: "fortnight", from: 9, to: 12, days: "working" },
  { period: "month", from: 19, to: 26.5, days: "working" },
  { period: "month", from: 30, to: 31, days: "calendar" },
  { period: "quarter", from: 61, to: 66, days: "working" },
  { period: "quarter", from: 90, to: 92, days: "calendar" },
  { period: "year", from: 219, to: 359, days: "working" },
  { period: "year", from: 360, to: 372, days: "calendar" },
];

/** A year with fewer of an item's days than this is one of working days. */
const FEWEST_CALENDAR_DAYS = 0.9 * DAYS_PER_YEAR;

function lengthOf({ daysPerPeriod }: Calendar): number {
  return daysPerPeriod ?? DAYS_PER_YEAR;
}

function usualLength(days: number): (typeof USUAL_LENGTHS)[number] | undefined {
  return USUAL_LENGTHS.find(({ from, to }) => days >= from && days <= to);
}

/** How many of an item's own periods make a year. */
export function periodsPerYear(calendar: Calendar): number {
  const days = lengthOf(calendar);
  if (calendar.daysPerYear != null) return calendar.daysPerYear / days;
  if (days === DAYS_PER_YEAR) return 1;
  const usual = usualLength(days);
  if (usual) return timesPerYear(usual.period);
  const weeks = days / daysIn("week");
  return Number.isInteger(weeks) ? timesPerYear("week") / weeks : DAYS_PER_YEAR / days;
}

/** What turns a rate per `period` into one per the item's own period. */
export function rateFactor(period: Period, calendar: Calendar): number {
  const isSame = lengthOf(calendar) === daysIn(period) && !countsWorkingDays(calendar);
  if (isSame) return 1;
  return period === "day" ? lengthOf(calendar) : timesPerYear(period) / periodsPerYear(calendar);
}

/** The length of `period` in an item's own days. Where those are working days, a week has about five. */
export function ownDaysIn(period: Period, calendar: Calendar): number {
  if (period === "day" || !countsWorkingDays(calendar)) return daysIn(period);
  const usual = calendar.daysPerYear == null ? usualLength(lengthOf(calendar)) : undefined;
  const workingShare = usual ? lengthOf(calendar) / daysIn(usual.period) : yearOf(calendar) / DAYS_PER_YEAR;
  return daysIn(period) * workingShare;
}

/** How many of an item's days make a year. */
export function yearOf(calendar: Calendar): number {
  return lengthOf(calendar) * periodsPerYear(calendar);
}

export function countsWorkingDays(calendar: Calendar): boolean {
  return yearOf(calendar) < FEWEST_CALENDAR_DAYS;
}

/** Working days are spread evenly over the year, so with 250 of them each takes 1.46 calendar days. */
export function calendarDaysPerDay(calendar: Calendar): number {
  return countsWorkingDays(calendar) ? DAYS_PER_YEAR / yearOf(calendar) : 1;
}

/** What to call an item's period in a sentence. Only a sure year is named, since any other name is a guess. */
export function periodName(calendar: Calendar): "year" | "period" {
  return lengthOf(calendar) === (calendar.daysPerYear ?? DAYS_PER_YEAR) ? "year" : "period";
}

export function perPeriod(calendar: Calendar): string {
  return periodName(calendar) === "year" ? "a year" : "per period";
}

/** A sentence to add to an explanation, after a space, where the yearly figures rest on an assumption. */
export function explainYear(calendar: Calendar): string {
  if (periodName(calendar) === "year" || calendar.daysPerYear != null) return "";
  const [days, times] = [lengthOf(calendar), periodsPerYear(calendar)];
  const usual = usualLength(days);
  const kind = usual?.days ?? "calendar";
  const name = usual && usual.period !== "year" ? `, or a ${usual.period}` : "";
  return (
    ` The period is taken as ${counted(figure(days), `${kind} day`)}${name}, so a year has ${counted(figure(times, 4), "period")}.` +
    " If that is wrong, give daysPerYear."
  );
}
