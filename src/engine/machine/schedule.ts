import { optimum } from "../cycle/index.ts";
import { InputError, periodsPerYear } from "../input/index.ts";
import { loadOf, lowerBound } from "./bound.ts";
import { type Line, lineOf, mayBeDropped, type Product } from "./line.ts";
import { bestTiming } from "./search.ts";
import { netStockOf, stockOver } from "./stock.ts";
import { costOf, lotOf, type TimedRun, type Timing } from "./timing.ts";
import type { Run, Schedule, ScheduledItem, ScheduleItemInput, ScheduleOptions } from "./types.ts";
import { explain, listed, percent } from "./words.ts";

/**
 * A repeating sequence of runs for items that share one machine, with its cost and a lower bound on every other.
 * The same input always gives the same schedule.
 *
 * @throws {InputError} naming every bad field, or the items that cannot give way if nothing fits.
 */
export function schedule(items: readonly ScheduleItemInput[], options: ScheduleOptions = {}): Schedule {
  const line = lineOf(items, options);
  const { products, daysPerPeriod, hoursPerDay } = line;
  const bound = lowerBound(products);
  const timing = fromFirstSetup(bestTiming(line, bound) ?? rejectUnfitting(line));
  const runs = runsOf(timing, daysPerPeriod);
  const scheduled = products.map((product) => itemOf(product, timing, daysPerPeriod));

  const totalCost = sumOf(scheduled, (item) => item.totalCost);
  const cycleDays = timing.length * daysPerPeriod;
  // Where the schedule meets the bound, rounding must not put the three costs out of order.
  const leastCost = Math.min(bound.cost, totalCost);
  const facts = {
    totalCost,
    lowerBound: leastCost,
    independentCost: Math.min(
      sumOf(scheduled, ({ alone }) => alone.totalCost),
      leastCost,
    ),
    hourValue: bound.price / (hoursPerDay * daysPerPeriod),
    cycleDays: runs.length > 0 ? cycleDays : null,
    runs,
    items: scheduled,
    daysPerPeriod,
    annualCost: totalCost * periodsPerYear(daysPerPeriod),
    load: loadOf(products),
    idleShare: Math.max(0, 1 - sumOf(runs, ({ setupDay, endDay }) => endDay - setupDay) / cycleDays),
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
    // Rounding must not let a run reach into the next setup.
    const end = Math.min(run.start + (r * lotSize) / D, setupOf(runs[index + 1]));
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
  const { policy, fillRate, totalCost, lotSize, cycleDays } = optimum(product.parameters);
  const own = runs.filter((run) => run.product === product);
  const shared = {
    name: product.name,
    runCount: own.length,
    alone: { policy, fillRate, totalCost, lotSize, cycleDays },
    stock: stockOver(own, length, daysPerPeriod),
  };
  if (own.length === 0) {
    const lostSales = product.C1 * product.D;
    return {
      ...shared,
      policy: "LOSE_ALL_SALES",
      fillRate: 0,
      totalCost: lostSales,
      lotSize: 0,
      cycleDays: null,
    };
  }
  const short = sumOf(own, ({ s }) => s) / length;
  return {
    ...shared,
    policy: short > 0 ? "PARTIAL_BACKORDERING" : "MEET_ALL_DEMAND",
    fillRate: Math.max(0, 1 - short),
    totalCost: sumOf(own, costOf) / length,
    lotSize: sumOf(own, lotOf) / own.length,
    cycleDays: (length * daysPerPeriod) / own.length,
  };
}

/** The machine has the hours, or the bound would have said so. What is left to stand in the way is the lot limits. */
function rejectUnfitting({ products, maxRunsPerItem }: Line): never {
  const firm = products.filter((product) => !mayBeDropped(product));
  const limited = firm.filter(({ lots }) => lots !== null);
  const names = (some: Product[]): string =>
    listed(
      some.map(({ name }) => name),
      some.length,
    );
  const message =
    `No repeating schedule was found. ${names(firm)} cannot give way, at a load of ${percent(loadOf(firm))} before setups. ` +
    (limited.length > 0
      ? `Widen minLotSize and maxLotSize for ${names(limited)}, raise maxRunsPerItem from ${maxRunsPerItem}, or take an item off the machine.`
      : "Check their rates and costs, which differ by too many orders of magnitude, or take an item off the machine.");
  throw new InputError([{ field: ["items"], message }]);
}
