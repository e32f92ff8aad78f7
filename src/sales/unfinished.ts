// A file is often made while its last month is still under way, and nothing in it says so.
import { today } from "../common/today.ts";
import {
  dateOf,
  dayOf,
  indexAt,
  periodInWords,
  type Series,
  startOf,
  stepsPerYear,
} from "../engine/input/index.ts";
import { periodsOf } from "./merge.ts";
import type { History } from "./types.ts";

/** With fewer, a low total may be one item's bad month. */
export const FEWEST_ITEMS = 5;

const CLEARLY_BELOW = 0.9;

/**
 * Where a history reaches into the period that holds today, this gives a warning. With `mayLeaveOut`, that period becomes
 * one that is not known if its total is low enough to be only part of one. `kept` has some of the items' earlier sales.
 */
export function checkUnfinished(
  history: History,
  mayLeaveOut: boolean,
  kept = new Map<string, Series>(),
): string[] {
  const periods = periodsOf(history);
  if (!periods) return [];
  const now = indexAt(periods, dayOf(today()));
  if (
    [...history.series.values()].some((values) =>
      values.subarray(Math.max(0, now + 1)).some((sold) => sold > 0),
    )
  )
    return [
      `Some sales are dated after today, ${today()}. They were counted. If they are a forecast or a mistake, say so or remove them.`,
    ];
  if (periods.step === "DAY") return [];
  const rows = [...history.series].filter(([, values]) => (values[now] ?? NaN) >= 0);
  if (rows.length === 0) return [];

  const sample = kept.size > 0 ? rows.filter(([name]) => kept.get(name)?.step === periods.step) : rows;
  function totalOf(period: number): number {
    const day = startOf(periods as Series, period);
    return sample.reduce((sum, [name, values]) => {
      const earlier = kept.get(name);
      return sum + ((values[period] ?? earlier?.values[indexAt(earlier, day)]) || 0);
    }, 0);
  }
  const earlier = Array.from({ length: stepsPerYear(periods.step) }, (_, back) =>
    totalOf(now - 1 - back),
  ).filter(Boolean);
  const from = startOf(periods, now);
  const isPart =
    sample.length >= FEWEST_ITEMS &&
    earlier.length >= 3 &&
    totalOf(now) < CLEARLY_BELOW * Math.min(...earlier);

  const start = `The sales reach into ${periodInWords(periods.step, dateOf(from))}, which has not ended.`;
  if (!isPart || !mayLeaveOut)
    return [`${start} It was taken as whole. If the file has only part of it, leave it blank or remove it.`];
  for (const values of history.series.values()) values.fill(NaN, now);
  return [
    `${start} Its total is below that of every earlier period, so it was left out. Import it again when it is over.`,
  ];
}
