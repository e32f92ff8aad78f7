// The name of one period of a history, in a header or a cell: "Jan 2025", "W07", "2025-03-14".
import { DAY_MS } from "../../common/units.ts";
import { foldCaseAndAccents } from "../../common/text.ts";
import { isPeriod, type Period } from "../../engine/input/index.ts";
import { MONTHS, STANDARD_WORDS } from "./vocabulary.ts";

interface Labelled {
  /** The words beside it, as in "Sales Jan". */
  rest: string[];
}

/** Days since 1970. Where the order of day and month is open there are two readings, of which one may be NaN. */
export interface DateLabel extends Labelled {
  kind: "date";
  dayFirst: number;
  monthFirst: number;
}

export interface CountLabel extends Labelled {
  kind: "count";
  /** Null for "P3" or "3". */
  period: Period | null;
  /** Rises by one with each period. */
  index: number;
  hasYear: boolean;
  /** "Jan 25" may also be a day of a year that is not given. */
  asDay?: number;
}

export type PeriodLabel = DateLabel | CountLabel;

const TIME_OF_DAY = /(?:[T\s]+\d{1,2}:\d\d[\d:.]*\s*(?:[ap]m)?\s*(?:z|utc|[+-]\d\d:?\d\d)?)$/i;

const LETTERS: Partial<Record<string, Period | null>> = {
  d: "day",
  w: "week",
  cw: "week",
  m: "month",
  q: "quarter",
  fy: "year",
  p: null,
  t: null,
  period: null,
};

export function withoutTime(text: string): string {
  return text.includes(":") ? text.replace(TIME_OF_DAY, "") : text;
}

/** `hint` is what a bare number counts, from the header of its column. */
export function periodLabelOf(text: string, hint: Period | null = null): PeriodLabel | null {
  if (text.length > 60) return null;
  const tokens =
    foldCaseAndAccents(withoutTime(text.normalize("NFKC")))
      .replace(/(?<=\d)(st|nd|rd|th)\b/g, "")
      .match(/\d+|\p{L}+|%|\p{Sc}/gu) ?? [];
  const numbers = tokens.filter((token) => /^\d/.test(token));
  const words = tokens.filter((token) => !/^\d/.test(token));
  const monthAt = words.findIndex((word) => MONTHS.has(word));
  const standard = words.map((word) => STANDARD_WORDS.get(word) ?? word);
  if (monthAt >= 0)
    return withMonthName(MONTHS.get(words[monthAt] ?? "") ?? 0, numbers, standard.toSpliced(monthAt, 1));

  const periodAt = standard.findIndex((word) => LETTERS[word] !== undefined || isPeriod(word));
  const word = standard[periodAt] ?? "";
  const rest = periodAt < 0 ? standard : standard.toSpliced(periodAt, 1);
  if (numbers.length === 3 || numbers[0]?.length === 8) return numericDate(numbers, rest);
  // In "90 days" and "12M" the number is a length. In "1Q25" and "2025 W3" it is not.
  const isLength =
    periodAt >= 0 &&
    numbers.length === 1 &&
    tokens.findIndex((token) => token === numbers[0]) <
      tokens.findIndex((token) => token === words[periodAt]) &&
    word !== "q";
  return isLength
    ? null
    : numbered(isPeriod(word) ? word : (LETTERS[word] ?? hint), numbers, rest, periodAt >= 0);
}

/** The same for a cell under a header of dates, where a date that has lost its format is a count of days. */
export function dateCellLabelOf(text: string, hint: Period | null): PeriodLabel | null {
  const day = Number(text) + dayOf(1899, 12, 30);
  const isSerial = /^\d{5}$/.test(text) && day >= dayOf(2000, 1, 1) && day < dayOf(2050, 1, 1);
  return isSerial ? dated(day, day, []) : periodLabelOf(text, hint);
}

function dayOf(year: number, month: number, day: number): number {
  const date = new Date(Date.UTC(year, month - 1, day));
  return date.getUTCMonth() === month - 1 && date.getUTCDate() === day ? date.getTime() / DAY_MS : NaN;
}

function yearOf(text: string): number {
  const year = Number(text);
  if (text.length <= 2) return year + (year < 70 ? 2000 : 1900);
  return year >= 1900 && year < 2200 ? year : NaN;
}

function dated(dayFirst: number, monthFirst: number, rest: string[]): DateLabel | null {
  return Number.isNaN(dayFirst) && Number.isNaN(monthFirst)
    ? null
    : { kind: "date", dayFirst, monthFirst, rest };
}

function numericDate(numbers: string[], rest: string[]): DateLabel | null {
  const [a = "", b = "", c = ""] =
    numbers.length === 1 ? (/^(\d{4})(\d\d)(\d\d)$/.exec(numbers[0] ?? "")?.slice(1) ?? []) : numbers;
  if (a.length !== 4)
    return dated(dayOf(yearOf(c), Number(b), Number(a)), dayOf(yearOf(c), Number(a), Number(b)), rest);
  const day = dayOf(yearOf(a), Number(b), Number(c));
  return dated(day, day, rest);
}

function withMonthName(month: number, numbers: string[], words: string[]): PeriodLabel | null {
  const rest = words.filter((word) => word !== "de");
  const [first, second] = numbers;
  if (numbers.length > 2) return null;
  if (first === undefined) return { kind: "count", period: "month", index: month, hasYear: false, rest };
  if (second !== undefined) {
    const [day, year] = first.length === 4 ? [second, first] : [first, second];
    const date = dayOf(yearOf(year), month + 1, Number(day));
    return dated(date, date, rest);
  }
  const index = yearOf(first) * 12 + month;
  const asDay = first.length <= 2 ? dayOf(2001, month + 1, Number(first)) : NaN;
  return Number.isNaN(index)
    ? null
    : { kind: "count", period: "month", index, hasYear: true, rest, ...(asDay > 0 && { asDay }) };
}

function numbered(
  period: Period | null,
  written: string[],
  rest: string[],
  isNamed: boolean,
): CountLabel | null {
  const numbers =
    written.length === 1 && written[0]?.length === 6
      ? [written[0].slice(0, 4), written[0].slice(4)]
      : written;
  const [first, second] = numbers;
  const label = (own: Period | null, index: number, hasYear: boolean): CountLabel | null =>
    Number.isNaN(index) ? null : { kind: "count", period: own, index, hasYear, rest };
  if (first === undefined || numbers.length > 2) return null;
  if (second === undefined) {
    if (period === "year" || (period === null && first.length === 4 && !isNamed)) {
      return first.length === 1 ? label("year", Number(first), false) : label("year", yearOf(first), true);
    }
    return first.length > 4
      ? null
      : label(period, Number(first) - (period === "month" || period === "quarter" ? 1 : 0), false);
  }

  // Without a word for the period, only a full year tells 2025-03 from the number 12.5.
  if (period === null && !isNamed && first.length !== 4 && second.length !== 4) return null;
  const [year, count] =
    first.length === 4 ? [yearOf(first), Number(second)] : [yearOf(second), Number(first)];
  const within = (most: number, index: number): number => (count >= 1 && count <= most ? index : NaN);
  if (period === "quarter") return label(period, within(4, year * 4 + count - 1), true);
  // ISO 8601: week 1 is the one with the 4th of January, and 1970 began on a Thursday.
  if (period === "week")
    return label(period, within(53, Math.floor((dayOf(year, 1, 4) + 3) / 7) + count - 1), true);
  return period === null || period === "month"
    ? label("month", within(12, year * 12 + count - 1), true)
    : null;
}
