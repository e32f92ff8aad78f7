import { optimum } from "../cycle/index.ts";
import { periodsPerYear } from "../input/index.ts";
import { notAbove, notBelow } from "../support/index.ts";
import { lowerBound } from "./bound.ts";
import { lineOf, loadOf, type Product } from "./line.ts";
import { rejectOverload, rejectUnfitting } from "./misfit.ts";
import { bestTiming } from "./search.ts";
import { netStockOf, stockOver } from "./stock.ts";
import { costOf, lotOf, type TimedRun, type Timing } from "./timing.ts";
import type { Run, Schedule, ScheduledItem, ScheduleItemInput, ScheduleOptions } from "./types.ts";
import { explain } from "./words.ts";

/**
 * A repeating sequence of runs for items that share one machine, with its cost and a lower bound on every other.
 * The same input always gives the same schedule.
 *
 * @throws {InputError} naming every bad field, or the items that cannot give way if nothing fits.
 * @example
 * const shared = { productionRate: 9000, setupCost: 50, holdingCost: 2, setupHours: 4 };
 * const bolt = { name: "Bolt", parameters: { ...shared, demandRate: 4000 } };
 * const nut = { name: "Nut", parameters: { ...shared, demandRate: 1000 } };
 * schedule([bolt, nut]).totalCost; // 1089.705…
 */
export function schedule(items: readonly ScheduleItemInput[], options: ScheduleOptions = {}): Schedule {
  return stoppableSchedule(items, options, () => undefined);
}

/** The same, but it calls `checkpoint` all through the search. That may throw to stop it. */
export function stoppableSchedule(
  items: readonly ScheduleItemInput[],
  options: ScheduleOptions,
  checkpoint: () => void,
): Schedule {
  const line = lineOf(items, options);
  const { products, daysPerPeriod, hoursPerDay } = line;
  rejectOverload(products);
  const bound = lowerBound(products);
  const timing = fromFirstSetup(bestTiming(line, bound, checkpoint) ?? rejectUnfitting(line));
  const runs = runsOf(timing, daysPerPeriod);
  const scheduled = products.map((product) => itemOf(product, timing, daysPerPeriod));

  const totalCost = sumOf(scheduled, (item) => item.totalCost);
  const cycleDays = timing.length * daysPerPeriod;
  const leastCost = notAbove(totalCost, bound.cost);
  const facts = {
    totalCost,
    lowerBound: leastCost,
    independentCost: notAbove(
      leastCost,
      sumOf(scheduled, ({ alone }) => alone.totalCost),
    ),
    hourValue: bound.price / (hoursPerDay * daysPerPeriod),
    cycleDays: runs.length > 0 ? cycleDays : null,
    runs,
    items: scheduled,
    daysPerPeriod,
    annualCost: totalCost * periodsPerYear(line),
    load: loadOf(products),
    idleShare: notBelow(0, 1 - sumOf(runs, ({ setupDay, endDay }) => endDay - setupDay) / cycleDays, 1),
  };
  return { ...facts, explanation: explain(facts, line) };
}

function sumOf<Entry>(entries: Entry[], valueOf: (entry: Entry) => number): number {
  return entries.reduce((sum, entry) => sum + valueOf(entry), 0);
}

function fromFirstSetup(timing: Timing): Timing {
  const shift = timing.runs[0]?.product.tau ?? 0;
  return { ...timing, runs: timing.runs.map((run) => ({ ...run, start: run.start + shift })) };
}

function runsOf({ runs, length }: Timing, daysPerPeriod: number): Run[] {
  const setupOf = (run: TimedRun | undefined): number => (run ? run.start - run.product.tau : length);
  return runs.map((run, index) => {
    const { name, r, D } = run.product;
    const lotSize = lotOf(run);
    const end = notAbove(setupOf(runs[index + 1]), run.start + (r * lotSize) / D, length);
    return {
      item: name,
      setupDay: setupOf(run) * daysPerPeriod,
      startDay: run.start * daysPerPeriod,
      endDay: end * daysPerPeriod,
      lotSize,
      netStock: netStockOf(run),
    };
  });
}

function itemOf(product: Product, { runs, length }: Timing, daysPerPeriod: number): ScheduledItem {
  const { policy, fillRate, totalCost, lostSalesRate, lotSize, cycleDays } = optimum(product.parameters);
  const own = runs.filter((run) => run.product === product);
  const shared = {
    name: product.name,
    runCount: own.length,
    alone: { policy, fillRate, totalCost, lostSalesRate, lotSize, cycleDays },
    stock: stockOver(own, length, daysPerPeriod),
  };
  if (own.length === 0) {
    const lostSales = product.C1 * product.D;
    return {
      ...shared,
      policy: "LOSE_ALL_SALES",
      fillRate: 0,
      totalCost: lostSales,
      lostSalesRate: product.D,
      lotSize: 0,
      cycleDays: null,
    };
  }
  const short = sumOf(own, ({ s }) => s) / length;
  return {
    ...shared,
    policy: short > 0 ? "PARTIAL_BACKORDERING" : "MEET_ALL_DEMAND",
    fillRate: notBelow(0, 1 - short, 1),
    totalCost: sumOf(own, costOf) / length,
    lostSalesRate: product.lost * product.D * short,
    lotSize: sumOf(own, lotOf) / own.length,
    cycleDays: (length * daysPerPeriod) / own.length,
  };
}
