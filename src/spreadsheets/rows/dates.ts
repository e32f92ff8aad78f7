// What a history's dates mean: the order of day and month, and how long a period each stands for.
import { DAY_MS } from "../../common/units.ts";
import { quoted } from "../../common/phrases.ts";
import { dateOf, type Period, timesPerYear } from "../../engine/input/index.ts";
import { addWarning, addNote, type Column } from "../columns/index.ts";
import { FileError } from "../file-error.ts";
import { type DateLabel, type Units } from "../language/index.ts";
import { MAX_HISTORY_CELLS } from "../limits.ts";
import type { ReadOptions } from "../types.ts";
import { type Grid, gridOf } from "./grid.ts";

/** A month whose first or last days are a weekend is still whole. */
const SLACK_DAYS = 3;

/** Days since 1970. The whole file has one order of day and month. */
export function daysOf(
  labels: DateLabel[],
  texts: string[],
  column: Column,
  { dateOrder, optionName }: ReadOptions,
): number[] {
  const [dayFirst, monthFirst] = [
    labels.map((label) => label.dayFirst),
    labels.map((label) => label.monthFirst),
  ];
  const [notDayFirst, notMonthFirst] = [dayFirst, monthFirst].map(
    (days) => texts[days.findIndex(Number.isNaN)],
  );
  if (dateOrder) {
    const misfit = dateOrder === "DAY_FIRST" ? notDayFirst : notMonthFirst;
    if (misfit !== undefined)
      throw new FileError(
        "dateOrder",
        `${quoted(misfit)} is no date in the order that ${optionName("dateOrder")} names.`,
      );
    return dateOrder === "DAY_FIRST" ? dayFirst : monthFirst;
  }
  if (notDayFirst !== undefined && notMonthFirst !== undefined)
    throw new FileError(
      "file",
      `The file has dates with the day first (${quoted(notMonthFirst)}) and with the month first (${quoted(notDayFirst)}). Write them all alike.`,
    );
  const proof = notDayFirst ?? notMonthFirst;
  if (proof !== undefined) {
    addNote(
      column,
      `Dates were read with the ${notDayFirst === undefined ? "day" : "month"} first, because of ${quoted(proof)}.`,
    );
    return notDayFirst === undefined ? dayFirst : monthFirst;
  }
  const open = dayFirst.findIndex((day, at) => day !== monthFirst[at]);
  if (open < 0) return dayFirst;
  throw new FileError(
    "dateOrder",
    `${quoted(texts[open] ?? "")} is ${dateOf(dayFirst[open] ?? 0)} with the day first, and ${dateOf(monthFirst[open] ?? 0)} with the month first. ` +
      `No other date in the file tells which. Say so with ${optionName("dateOrder", "day-first")} or ${optionName("dateOrder", "month-first")}.`,
  );
}

const SURE_SPACING_DATES = 6;

interface DateColumn {
  column: Column;
  chosen: Pick<Units, "period" | "periodCount">;
  itemCount: number;
}

/** Dates that lie whole months or weeks apart stand for those. Any others are days. */
export function gridOfDays(
  days: number[],
  { column, chosen, itemCount }: DateColumn,
  options: ReadOptions,
): Grid {
  const distinct = [...new Set(days)].sort((a, b) => a - b);
  const unitOption = (unit: string): string => options.optionName("unit", `${column.header}=${unit}`);
  if (distinct.length === 1) {
    if (chosen.period !== null) return gridOf(days, chosen.period, chosen.periodCount);
    // A month goes by its first or its last day. Any other date is a day's sales.
    const isInMonth = [0, 1].every((later) => !dateOf((distinct[0] ?? 0) + later).endsWith("-01"));
    if (options.usualPeriod && timesPerYear(options.usualPeriod.period) <= 12 && isInMonth)
      return gridOf(days, "day", 1);
    if (options.usualPeriod) {
      column.unitBasis = "ASSUMED";
      addNote(column, "Its one date was taken to stand for as long a period as those of the other sales.");
      return gridOf(days, options.usualPeriod.period, options.usualPeriod.periodCount);
    }
    throw new FileError(
      "columns",
      `The history has only one date, so nothing says how long it covers. State that, as in ${unitOption("month")}.`,
    );
  }
  const own = spacingOf(distinct);
  if (chosen.period === null && own !== "day") {
    const grid = regular(days.map(own === "month" ? monthOf : (day) => Math.floor(day / 7)), own);
    const name = grid.periodCount === 1 ? `a ${grid.period}` : `${grid.periodCount} ${grid.period}s`;
    column.unitBasis = "ASSUMED";
    // A few orders may be evenly spaced by chance.
    (distinct.length < SURE_SPACING_DATES ? addWarning : addNote)(
      column,
      `From their spacing, each date was taken to stand for ${name}. If they are single days, say ${unitOption("day")}.`,
    );
    return grid;
  }
  const dayCount = (distinct.at(-1) ?? 0) - (distinct[0] ?? 0) + 1;
  const fitting = (["day", "week"] as const).find(
    (period) => (dayCount / (period === "day" ? 1 : 7)) * itemCount <= MAX_HISTORY_CELLS,
  );
  return bucketed(
    days,
    chosen.period ?? fitting ?? "month",
    chosen.period === null ? 1 : chosen.periodCount,
    own,
    column,
  );
}

function monthOf(day: number): number {
  const date = new Date(day * DAY_MS);
  return date.getUTCFullYear() * 12 + date.getUTCMonth();
}

function gapsOf(sorted: number[]): number[] {
  return sorted.slice(1).map((value, at) => value - (sorted[at] ?? 0));
}

function spacingOf(distinct: number[]): "month" | "week" | "day" {
  const gaps = gapsOf(distinct);
  const dayOfMonth = (day: number): number => new Date(day * DAY_MS).getUTCDate();
  if (new Set(distinct.map(dayOfMonth)).size === 1 || distinct.every((day) => dayOfMonth(day + 1) === 1))
    return "month";
  if (gaps.every((gap) => gap % 7 === 0)) return "week";
  // Such as each month's last working day.
  return gaps.length > 1 &&
    gaps.every((gap) => gap >= 25 && gap <= 35) &&
    gapsOf(distinct.map(monthOf)).every((gap) => gap === 1)
    ? "month"
    : "day";
}

/** Evenly spaced periods, such as every third month, each cover the time up to the next. */
function regular(indexes: number[], period: "month" | "week"): Grid {
  const gaps = gapsOf([...new Set(indexes)].sort((a, b) => a - b));
  const [gap = 1] = gaps;
  const step =
    gaps.every((other) => other === gap) && (gaps.length > 1 || (period === "month" && [3, 12].includes(gap)))
      ? gap
      : 1;
  const named =
    period === "month" ? ({ 3: "quarter", 12: "year" } as Partial<Record<number, Period>>)[step] : undefined;
  return gridOf(
    indexes.map((index) => Math.floor(index / step)),
    named ?? period,
    named ? 1 : step,
  );
}

/** Sums days into longer periods. One at either end that the dates cover only in part is left out. */
function bucketed(
  days: number[],
  period: Period,
  periodCount: number,
  own: "month" | "week" | "day",
  column: Column,
): Grid {
  const [first, last] = [Math.min(...days), Math.max(...days)];
  const isByMonth = timesPerYear(period) <= 12;
  const size =
    periodCount *
    (isByMonth ? 12 / timesPerYear(period) : { day: 1, week: 7, fortnight: 14 }[period as "day"]);
  const indexOf = (day: number): number => Math.floor((isByMonth ? monthOf(day) : day - first) / size);
  const slack = isByMonth ? SLACK_DAYS + 1 : size < 7 ? 1 : SLACK_DAYS;
  const isDaily = own === "day";
  const from = indexOf(first) + Number(isDaily && indexOf(first - slack) === indexOf(first));
  const to = indexOf(last) - Number(isDaily && indexOf(last + slack) === indexOf(last));
  if (to < from)
    throw new FileError(
      "columns",
      `The history does not cover one whole ${period}. Leave out the unit of ${quoted(column.header)}.`,
    );
  if (from > indexOf(first)) addNote(column, `Left out the part ${period} that starts at ${dateOf(first)}.`);
  if (to < indexOf(last)) addNote(column, `Left out the part ${period} that ends at ${dateOf(last)}.`);
  const slots = days.map(indexOf).map((index) => (index < from || index > to ? -1 : index - from));
  return { period, periodCount, length: to - from + 1, slots };
}
