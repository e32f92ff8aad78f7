// A value for each of a row of equal periods.
import { addMonths, DATE_FORM, dateInWords, dayOf, isDate } from "./dates.ts";
import { FieldReader, show } from "./field-reader.ts";
import { InputError, type Problem } from "./input-error.ts";
import { daysIn, type Period, timesPerYear } from "./periods.ts";
import type { Range } from "./ranges.ts";

/** From the shortest to the longest. */
export const STEPS = ["DAY", "WEEK", "MONTH", "QUARTER"] as const;

export type Step = (typeof STEPS)[number];

export interface Series {
  /** The first day of the first period, such as 2027-01-01. */
  start: string;
  step: Step;
  /** Null is a period that is not known. */
  values: (number | null)[];
}

type Periods = Pick<Series, "start" | "step">;

export function periodOf(step: Step): Period {
  return step.toLowerCase() as Period;
}

export function stepsPerYear(step: Step): number {
  return timesPerYear(periodOf(step));
}

/** Gives the day on which each period begins. That may lie before or after the series. */
export function startsOf({ start, step }: Periods): (index: number) => number {
  const first = dayOf(start);
  if (step === "DAY" || step === "WEEK") return (index) => first + index * (step === "DAY" ? 1 : 7);
  return (index) => addMonths(first, step === "MONTH" ? index : 3 * index);
}

export function startOf(periods: Periods, index: number): number {
  return startsOf(periods)(index);
}

/** The day after its last. */
export function endOf(series: Series): number {
  return startOf(series, series.values.length);
}

/** The period that holds a day. */
export function indexAt(periods: Periods, day: number): number {
  let index = Math.floor((day - dayOf(periods.start)) / daysIn(periodOf(periods.step)));
  while (startOf(periods, index) > day) index--;
  while (startOf(periods, index + 1) <= day) index++;
  return index;
}

/** "Jan 2027", or "the week of 4 Jan 2027". */
export function periodInWords(step: Step, start: string): string {
  const date = dateInWords(start);
  if (step === "MONTH") return date.replace(/^1 /, "");
  return step === "DAY" ? date : `the ${periodOf(step)} of ${date}`;
}

export function isSameSeries(a: Series, b: Series): boolean {
  return (
    a.start === b.start &&
    a.step === b.step &&
    a.values.length === b.values.length &&
    a.values.every((value, index) => value === b.values[index])
  );
}

const FIELDS = new Set(["start", "step", "values"] as const);

/** A copy of a series from untyped code. Throws an `InputError` with the first fault of each field. */
export function checkSeries(argument: string, input: unknown, range: Range, maxLength: number): Series {
  const problems: Problem[] = [];
  const reader = new FieldReader(argument, input, FIELDS, problems);
  const [start, step, given] = [reader.raw("start"), reader.raw("step"), reader.raw("values")];
  if (!isDate(start)) reader.refuse("start", `must be ${DATE_FORM}, not ${show(start)}.`);
  if (!STEPS.includes(step as Step))
    reader.refuse("step", `must be DAY, WEEK, MONTH or QUARTER, not ${show(step)}.`);
  const list: unknown[] = Array.isArray(given) ? given : [];
  if (list.length > maxLength) {
    const message = `values has ${list.length} periods, and the limit is ${maxLength}. Give fewer, or a longer step.`;
    throw new InputError([{ field: [argument, "values"], message }], "LIMIT_EXCEEDED");
  }
  if (list.length === 0)
    reader.refuse("values", "must be a list with a number for each period. Give at least one.");
  const earlier = problems.length;
  const values = Array.from(list, (value, index) =>
    value == null || problems.length > earlier ? null : reader.number(value, range, "values", index),
  );
  if (problems.length > 0) throw new InputError(problems);
  return { start: start as string, step: step as Step, values };
}
