// New periods, added to those that are kept.
import { MAX_PERIODS, resampled } from "../engine/forecast/index.ts";
import {
  addMonths,
  dateOf,
  dayOf,
  endOf,
  indexAt,
  isDate,
  type Series,
  startOf,
  STEPS,
  type Step,
} from "../engine/input/index.ts";
import type { History } from "./types.ts";

/** A weekend and a holiday. So short a gap between two daily files had no sales. */
const IDLE_DAYS = 4;

export function stepOf({ period, periodCount }: Pick<History, "period" | "periodCount">): Step | undefined {
  return periodCount === 1 ? STEPS.find((step) => step === period.toUpperCase()) : undefined;
}

/** Null where its periods have no dates, or a length that a series cannot have. */
export function periodsOf(history: Omit<History, "series">): Omit<Series, "values"> | null {
  const [step, { firstDay }] = [stepOf(history), history];
  if (!step || firstDay === null || !isDate(dateOf(firstDay))) return null;
  if (step === "DAY" || step === "WEEK") return { start: dateOf(firstDay), step };
  // A month may be dated by any of its days, and a quarter by its last.
  const month = dayOf(`${dateOf(firstDay).slice(0, 8)}01`);
  const intoQuarter =
    step === "QUARTER" && month !== firstDay ? (Number(dateOf(month).slice(5, 7)) - 1) % 3 : 0;
  return { start: dateOf(addMonths(month, -intoQuarter)), step };
}

export function valuesOf(numbers: Float64Array): Series["values"] {
  return Array.from(numbers, (value) => (Number.isNaN(value) ? null : Number(value.toPrecision(15))));
}

export interface Merged {
  series: Series | null;
  /** The new sales cover some period of the series only in part, and that was left as it stood. */
  hasPart: boolean;
  /** The oldest periods were dropped. */
  isCut: boolean;
}

/** In the longer of the two steps. A period that comes again replaces the kept one, unless it is not known. */
export function merged(kept: Series | null, added: Series): Merged {
  const grid = kept && STEPS.indexOf(kept.step) >= STEPS.indexOf(added.step) ? kept : added;
  const { step } = grid;
  const whole = added.step === "DAY" && step !== "DAY" ? withIdleEnds(added, step) : added;
  // Weeks may be dated by their first day in one file, and by another in the next.
  const fresh = added.step === "WEEK" && step === "WEEK" ? nearestWeeks(added, grid) : resampled(whole, grid);
  const earlier = kept?.step === "DAY" && step !== "DAY" ? withIdleEnds(kept, step) : kept;
  const parts = [...(earlier ? [resampled(earlier, grid)] : []), fresh].map(({ start, values }) => ({
    from: indexAt(grid, dayOf(start)),
    values,
  }));

  const known = new Map<number, number>();
  const [before, after] = parts.toSorted((a, b) => a.from - b.from);
  if (step === "DAY" && before && after && after.from - before.from - before.values.length <= IDLE_DAYS)
    for (let at = before.from + before.values.length; at < after.from; at++) known.set(at, 0);
  for (const { from, values } of parts)
    for (const [at, value] of values.entries()) if (value !== null) known.set(from + at, value);

  const hasPart =
    added.step !== step && (dayOf(fresh.start) > dayOf(added.start) || endOf(fresh) < endOf(added));
  if (known.size === 0) return { series: kept, hasPart, isCut: false };
  const [oldest, last] = [...known.keys()].reduce(
    ([low, high], at) => [Math.min(low, at), Math.max(high, at)],
    [Infinity, -Infinity],
  );
  const first = Math.max(oldest, last + 1 - MAX_PERIODS);
  const values = Array.from({ length: last + 1 - first }, (_, at) => known.get(first + at) ?? null);
  return { series: { start: dateOf(startOf(grid, first)), step, values }, hasPart, isCut: first > oldest };
}

function nearestWeeks(weeks: Series, grid: Series): Series {
  return { ...weeks, start: dateOf(startOf(grid, indexAt(grid, dayOf(weeks.start) + 3))) };
}

/** A daily file has no row for a weekend at either end. A month may also begin or end with one day's holiday. */
function withIdleEnds(days: Series, step: Step): Series {
  function idleFrom(day: number, direction: number): number[] {
    const idle: number[] = [];
    for (let holidays = step === "WEEK" ? 0 : 1; ; day += direction) {
      // 1970 began on a Thursday.
      const isWeekend = (((day + 3) % 7) + 7) % 7 >= 5;
      if (!isWeekend && holidays-- === 0) return idle;
      idle.push(0);
    }
  }
  const lead = idleFrom(dayOf(days.start) - 1, -1);
  return {
    step: "DAY",
    start: dateOf(dayOf(days.start) - lead.length),
    values: [...lead, ...days.values, ...idleFrom(endOf(days), 1)],
  };
}
