// Calendar dates, with no time zone. They are text such as 2027-01-31 outside, and days since 1970 inside.

const DAY_MS = 86_400_000;

export const DATE_FORM = "a date from 1900 to 2999, written as 2027-01-31";

export function dayOf(date: string): number {
  return Date.parse(date) / DAY_MS;
}

/** The date on which a moment falls. */
export function dateOf(day: number): string {
  return new Date(Math.floor(day) * DAY_MS).toISOString().slice(0, 10);
}

export function isDate(value: unknown): value is string {
  if (typeof value !== "string" || !/^(19|2\d)\d\d-\d\d-\d\d$/.test(value)) return false;
  // 30 February parses, as a day in March.
  return !Number.isNaN(dayOf(value)) && dateOf(dayOf(value)) === value;
}

/** The same day of a later or earlier month, or that month's last. */
export function addMonths(day: number, months: number): number {
  const date = new Date(day * DAY_MS);
  const [year, month] = [date.getUTCFullYear(), date.getUTCMonth() + months];
  return Math.min(Date.UTC(year, month, date.getUTCDate()), Date.UTC(year, month + 1, 0)) / DAY_MS;
}

const MONTHS = ["Jan", "Feb", "Mar", "Apr", "May", "Jun", "Jul", "Aug", "Sep", "Oct", "Nov", "Dec"];

/** "31 Jan 2027". */
export function dateInWords(date: string): string {
  return `${Number(date.slice(8))} ${MONTHS[Number(date.slice(5, 7)) - 1] ?? ""} ${date.slice(0, 4)}`;
}

/** Dates as text sort as they follow one another. */
export function laterOf(a: string, b: string): string {
  return a > b ? a : b;
}
