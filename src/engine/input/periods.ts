// The rule for periods: how long each is, and how a rate for one becomes a rate for another.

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

/**
 * What turns a rate per `period` into one per the item's own period, or null if that cannot be told. An item's
 * days may be working days, so 250 of them are a year and 21 are a month.
 */
export function rateFactor(period: Period, daysPerPeriod: number): number | null {
  if (period === "day") return daysPerPeriod;
  const own = periodOf(daysPerPeriod);
  return own === undefined ? null : timesPerYear(period) / timesPerYear(own);
}

/** How many of an item's own periods make a year. */
export function periodsPerYear(daysPerPeriod: number): number {
  if (daysPerPeriod === DAYS_PER_YEAR) return 1;
  const own = periodOf(daysPerPeriod);
  return own === undefined ? DAYS_PER_YEAR / daysPerPeriod : timesPerYear(own);
}

/** The length of `period` in an item's own days. Where those are working days, a week has about five. */
export function ownDaysIn(period: Period, daysPerPeriod: number): number {
  const own = periodOf(daysPerPeriod);
  const workingShare = own === undefined || period === "day" ? 1 : daysPerPeriod / daysIn(own);
  return daysIn(period) * (workingShare < 0.9 ? workingShare : 1);
}

/** What to call an item's period in a sentence. Only a calendar year is named, since any other name is a guess. */
export function periodName(daysPerPeriod: number): "year" | "period" {
  return daysPerPeriod === DAYS_PER_YEAR ? "year" : "period";
}

export function perPeriod({ daysPerPeriod }: { daysPerPeriod: number }): string {
  return periodName(daysPerPeriod) === "year" ? "a year" : "per period";
}

function periodOf(daysPerPeriod: number): Period | undefined {
  return PERIOD_NAMES.find(
    (name) => daysPerPeriod >= 0.6 * daysIn(name) && daysPerPeriod <= 1.02 * daysIn(name),
  );
}
