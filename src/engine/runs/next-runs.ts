import { calendarDaysPerDay, dateOf, FieldReader, InputError, type Problem } from "../input/index.ts";
import { HORIZON, INSTANT, readStock, Shelf, type Start, stockUpTo } from "../orders/index.ts";
import { figure } from "../support/index.ts";
import { lowerBound, pricedOptimum, type Line, lineOf, loadOf, mayBeDropped } from "../machine/index.ts";
import { Account } from "./account.ts";
import { MAX_NEXT_RUNS, runsFrom } from "./changes.ts";
import { allowedLot, type Part, partOf, type Span } from "./part.ts";
import { bestRuns } from "./search.ts";
import { type Slot, Timetable } from "./timetable.ts";
import type {
  DatedRun,
  NextRuns,
  NextRunsItem,
  NextRunsItemInput,
  NextRunsOptions,
  RunShortage,
} from "./types.ts";
import { explainRuns, warningsOf } from "./words.ts";

const DEFAULT_HORIZON = 84;

/** The plan looks a third further than its horizon, and at least this many days. */
const LEAST_LOOK_AHEAD = 28;
/** Where nothing fits, machine time has no finite price. This many times the items' own costs keeps the machine busy. */
const HIGHEST_PRICE = 30;
/** Sharing a machine stretches a chosen stockout a little. One that is longer than this many times its own is forced. */
const CHOSEN_STRETCH = 1.5;
/** In days. An older count says too little of today's stock. */
const OLDEST_COUNT = 366;

const OPTION_NAMES = new Set(["hoursPerDay", "horizonDays"] as const);

/**
 * Dated runs for the coming weeks, from each item's stock, open orders and forecast. The same input gives the same runs.
 *
 * @throws {InputError} naming every bad field.
 * @example
 * const parameters = { demandRate: 3650, productionRate: 36500, setupCost: 50, holdingCost: 2, setupHours: 0 };
 * nextRuns([{ name: "Bolt", parameters, stock: { date: "2027-01-01", onHand: 300 } }]).runs[0].startDay; // 30
 */
export function nextRuns(items: readonly NextRunsItemInput[], options: NextRunsOptions = {}): NextRuns {
  return stoppableNextRuns(items, options, () => undefined);
}

/** The same, but it calls `checkpoint` all through the search. That may throw to stop it. */
export function stoppableNextRuns(
  items: readonly NextRunsItemInput[],
  options: NextRunsOptions,
  checkpoint: () => void,
): NextRuns {
  const { line, counts, span } = read(items, options);
  const { products } = line;
  const ownCosts = products.reduce((sum, product) => sum + pricedOptimum(product, 0).cost, 0);
  const price = Math.min(lowerBound(products).price, HIGHEST_PRICE * ownCosts);
  const parts = products.map((product, at) => partOf(product, counts[at] as Start, span, price));
  rejectTooMany(parts, span);

  const accounts = parts.map((part) => new Account(part, span));
  const timetable = new Timetable(parts, accounts, span);
  const slots = bestRuns(parts, timetable, span.end, checkpoint);
  timetable.follow(slots);

  const followed = parts.map((part, item) =>
    follow(
      part,
      slots.filter((slot) => slot.item === item),
      span,
    ),
  );
  const runs = followed.flatMap((one) => one.runs).sort((a, b) => a.startDay - b.startDay);
  for (const [at, run] of runs.entries()) run.setupDay = Math.max(run.setupDay, runs[at - 1]?.endDay ?? 0);
  const busy = runs.reduce((sum, { setupDay, endDay }) => sum + Math.min(endDay, span.horizon) - setupDay, 0);
  const facts = {
    date: dateOf(span.today),
    horizonDays: span.horizon,
    runs,
    items: followed.map(({ item }) => item),
    totalCost: accounts.reduce((sum, { cost }) => sum + cost, 0),
    load: loadOf(products),
    idleShare: Math.max(0, 1 - busy / span.horizon),
  };
  return {
    ...facts,
    warnings: warningsOf(facts, parts, counts),
    explanation: explainRuns(facts, parts, calendarDaysPerDay(line) !== 1),
  };
}

function read(
  items: readonly NextRunsItemInput[],
  options: NextRunsOptions,
): { line: Line; counts: Start[]; span: Span } {
  const found: Problem[] = [];
  const reader = new FieldReader("options", options, OPTION_NAMES, found);
  const horizon = reader.optional("horizonDays", HORIZON) ?? DEFAULT_HORIZON;
  const problems = found.map(({ field, message }) => ({ field: field.slice(1), message }));
  const line = lineOf(items, { hoursPerDay: reader.raw("hoursPerDay") as number });
  const refuse = (at: number, { field, message }: Problem): void =>
    void problems.push({
      field: ["items", String(at), ...field],
      message: `"${items[at]?.name}": ${message}`,
    });
  const counts = items.map(({ stock }, at) => {
    const own: Problem[] = [];
    const start = readStock(stock, own);
    for (const problem of own) refuse(at, problem);
    return start;
  });
  const today = Math.max(...counts.map((count) => count.today));
  for (const [at, count] of counts.entries())
    if (today - count.today > OLDEST_COUNT)
      refuse(at, {
        field: ["stock", "date"],
        message: `date is over a year before ${dateOf(today)}, the date of another item's stock. Give a newer count.`,
      });
  if (problems.length > 0) throw new InputError(problems);
  return { line, counts, span: { today, horizon, end: horizon + Math.max(LEAST_LOOK_AHEAD, horizon / 3) } };
}

function rejectTooMany(parts: Part[], { end }: Span): void {
  const count = parts.reduce(
    (sum, part, item) => sum + runsFrom(parts, item, 0, end, () => part.cycleDays).length,
    0,
  );
  if (count < MAX_NEXT_RUNS) return;
  const message = `The items need over ${figure(MAX_NEXT_RUNS)} runs in the ${figure(end, 4)} days that are looked at, which is the limit. Give a shorter horizonDays, or check their costs, stocks and largest lots.`;
  throw new InputError([{ field: ["horizonDays"], message }], "LIMIT_EXCEEDED");
}

function follow(
  part: Part,
  slots: Slot[],
  { today, horizon }: Span,
): { item: NextRunsItem; runs: DatedRun[] } {
  const { product, daily, start, setupDays, safetyStock, ownStockoutDays } = part;
  const isDropped = slots.length === 0 && mayBeDropped(product);
  const shelf = new Shelf(isDropped ? { ...daily, waiting: [0, 0] } : daily, start);
  const dateOn = (day: number): string => dateOf(today + day + INSTANT);
  const shown = slots.filter((slot) => slot.start - setupDays < horizon);
  const runs = shown.map(({ start: startDay, lot }): DatedRun => {
    // Adding and taking away packs such as 0.1 leaves a trace of rounding.
    const lotSize = Number(allowedLot(part, lot).toPrecision(15));
    const [setupDay, endDay] = [startDay - setupDays, startDay + lot / daily.productionRate];
    shelf.advance(startDay);
    const netStock = Math.abs(shelf.netStock) < INSTANT * daily.meanRate ? 0 : shelf.netStock;
    shelf.order(startDay, lotSize);
    const dates = {
      setupDate: dateOn(setupDay),
      startDate: dateOn(startDay),
      endDate: dateOn(Math.max(startDay, endDay - 2 * INSTANT)),
    };
    return { item: product.name, setupDay, startDay, endDay, lotSize, netStock, ...dates };
  });
  shelf.advance(horizon);
  const shortages = shelf.spells
    .filter(
      ({ from, to, backlog, lost }) => from < horizon && to - from > 100 * INSTANT && backlog + lost > 0,
    )
    .map(({ from, to, backlog, lost }): RunShortage => ({
      fromDay: from,
      toDay: to,
      fromDate: dateOn(from),
      toDate: dateOn(to),
      quantity: backlog + lost,
      isChosen: to - from <= CHOSEN_STRETCH * ownStockoutDays,
    }));
  const item = {
    name: product.name,
    runCount: shown.length,
    safetyStock,
    shortage: shortages.find(({ isChosen }) => !isChosen) ?? null,
    shortages,
    stock: stockUpTo(shelf.points, horizon),
  };
  return { item, runs };
}
