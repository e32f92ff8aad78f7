import {
  calendarDaysPerDay,
  dateOf,
  FieldReader,
  hasStopped,
  InputError,
  type Parameters,
  type ParametersInput,
  type Problem,
  readParameters,
} from "../input/index.ts";
import { lazyFields } from "../support/index.ts";
import { safeOptimum } from "../uncertainty/index.ts";
import { type DailyItem, dailyItem } from "./daily.ts";
import type { Planned } from "./planner.ts";
import { lookAhead, orderBySeason } from "./seasonal.ts";
import { INSTANT, type Order, Shelf, type Spell, stockUpTo } from "./shelf.ts";
import { orderSteadily } from "./steady.ts";
import { HORIZON, readStock, type Start } from "./stock-input.ts";
import type { OrderOptions, OrderPlan, PlannedOrder, Shortage, StockInput, StockStatus } from "./types.ts";
import { explainOrders, type Situation, wholeLot } from "./words.ts";

const YEAR = 365;

/** A planner who orders on Mondays must place a week's lots together. */
const WEEK = 7;

/** In days: the longest lead time, how far a profile is followed, and the most cover that is worth a number. */
const [MAX_LEAD, MAX_SPAN, CENTURY] = [10 * YEAR, 16 * YEAR, 100 * YEAR];

/** Stock is in excess above the reorder point and this many lots, if it also needs no order for this many days. */
const EXCESS = { lots: 2, days: 90 };

const OPTION_NAMES = new Set(["horizonDays"] as const);

/**
 * What to order and when, from what is on the shelf.
 *
 * @throws {InputError} naming every bad field.
 * @example
 * const item = { demandRate: 3650, setupCost: 50, holdingCost: 2, leadTimeDays: 14 };
 * planOrders(item, { date: "2027-01-01", onHand: 300 }).orders[0].releaseDay; // 16
 */
export function planOrders(
  parameters: ParametersInput,
  stock: StockInput,
  options: OrderOptions = {},
): OrderPlan {
  const problems: Problem[] = [];
  const [checked, start] = [readParameters(parameters, "decision", problems), readStock(stock, problems)];
  const horizon =
    new FieldReader("options", options, OPTION_NAMES, problems).optional("horizonDays", HORIZON) ?? YEAR;
  if (checked.leadTimeDays * calendarDaysPerDay(checked) > MAX_LEAD)
    problems.push({
      field: ["parameters", "leadTimeDays"],
      message: `leadTimeDays (${checked.leadTimeDays}) is over ten years, so no order can be dated. Check its unit.`,
    });
  if (problems.length > 0)
    throw new InputError(
      problems.map(({ field, message }) => ({ field: field.filter((part) => part !== "options"), message })),
    );
  return planFrom(checked, start, horizon);
}

type Source = Situation & { shelf: Shelf; horizon: number; dated: (order: Order) => PlannedOrder };

const withDetails = lazyFields<Source, Pick<OrderPlan, "orders" | "stock" | "explanation">>({
  orders: ({ shelf, horizon, dated }) =>
    shelf.orders.filter(({ releaseDay }) => releaseDay <= horizon).map(dated),
  stock: ({ shelf, horizon }) => stockUpTo(shelf.points, horizon),
  explanation: explainOrders,
});

function planFrom(parameters: Parameters, start: Start, asked: number): OrderPlan {
  const best = safeOptimum(parameters);
  const stretch = calendarDaysPerDay(parameters);
  // A shorter horizon shows less of the same plan.
  const until = Math.max(asked, YEAR);
  const span = until + parameters.leadTimeDays * stretch + 2 * lookAhead((best.cycleDays ?? 0) * stretch);
  const item = dailyItem(
    hasStopped(parameters) ? { ...parameters, demandRate: 0 } : parameters,
    start.today,
    Math.min(span, MAX_SPAN),
  );
  const hasDemand = item.demand.dayOf(0) < Infinity;
  const isStocked = best.cycleDays !== null && hasDemand;
  // Nobody waits for an item that will not come.
  const shelf = new Shelf(isStocked ? item : { ...item, waiting: [0, 0] }, start);
  const position = shelf.position;

  const planned = isStocked
    ? (parameters.demandProfile ? orderBySeason : orderSteadily)(parameters, best, item, shelf, until)
    : null;
  const isCut = planned !== null && planned.end < asked;
  const horizon = isCut ? planned.end : asked;
  shelf.advance(Math.max(planned?.end ?? until, shelf.orders[0]?.startDay ?? 0, isCut ? 0 : shelf.busyUntil));

  const dateOn = (day: number): string => dateOf(start.today + day + INSTANT);
  const dated = (order: Order): PlannedOrder => ({
    ...order,
    releaseDate: dateOn(order.releaseDay),
    startDate: dateOn(order.startDay),
  });
  const spell = planned && shelf.spells.find((one) => isForced(one, planned, item, shelf, start));
  const shortage: Shortage | null = spell
    ? {
        fromDay: spell.from,
        toDay: spell.to,
        fromDate: dateOn(spell.from),
        toDate: dateOn(spell.to),
        quantity: spell.backlog + spell.lost,
      }
    : null;
  const [first] = shelf.orders;
  const firstLots = shelf.orders
    .filter(({ releaseDay }) => releaseDay + INSTANT < Math.floor((first?.releaseDay ?? 0) + INSTANT) + WEEK)
    .map(({ quantity }) => wholeLot(quantity, parameters));

  function statusOf(): StockStatus {
    if (!planned)
      return hasDemand || position === 0 ? "NOT_STOCKED" : position > 0 ? "EXCESS" : "OUT_OF_STOCK";
    if (shortage?.fromDay === 0) return "OUT_OF_STOCK";
    if (shortage)
      return start.receipts.some(({ day }) => day > shortage.fromDay) ? "HURRY_OPEN_ORDER" : "WILL_RUN_OUT";
    if (first && first.releaseDay + INSTANT < 1) return "ORDER_NOW";
    const isAmple = position > Math.max(0, planned.reorderPoint) + EXCESS.lots * best.lotSize;
    return isAmple && (first?.releaseDay ?? Infinity) > EXCESS.days ? "EXCESS" : "COVERED";
  }
  const plan = {
    status: statusOf(),
    nextOrder: first && first.releaseDay <= horizon ? dated(first) : null,
    nextQuantity: first && first.releaseDay <= horizon ? firstLots.reduce((a, b) => a + b) : 0,
    reorderPoint: planned?.reorderPoint ?? null,
    runOutDay: runOutDay(item, start),
    shortage,
  };
  return withDetails(plan, {
    ...plan,
    parameters,
    start,
    position,
    hasDemand,
    isCut,
    first,
    firstLots,
    shelf,
    horizon,
    dated,
    dateOn,
  });
}

/** Whether a time without stock is longer than the plan would have chosen. */
function isForced(
  spell: Spell,
  planned: Planned,
  { waiting, demand, meanRate }: DailyItem,
  { orders }: Shelf,
  { receipts }: Start,
): boolean {
  const { from, to, reliefDay, isOutrun, firstBacklog, backlog, lost } = spell;
  if (to - from < 100 * INSTANT || backlog + lost <= 1e-9 * meanRate) return false;
  // Past the last planned order, stock runs out for want of the next.
  if (reliefDay === Infinity && from >= (orders.at(-1)?.startDay ?? planned.end)) return false;
  const isOnTime = orders.some(({ releaseDay, startDay }) => startDay === reliefDay && releaseDay > 0);
  if (isOnTime && !isOutrun && receipts.every(({ day }) => day <= from)) return false;
  const waited = firstBacklog && firstBacklog / (waiting[0] * (demand.rate(0) || meanRate));
  // A receipt that is too small to clear the backlog ends no wait.
  const relief = orders.some(({ startDay }) => startDay === reliefDay) ? reliefDay : to;
  return isOutrun || relief - from + waited > planned.chosenWait(from) * (1 + 1e-9) + 100 * INSTANT;
}

function runOutDay({ demand }: DailyItem, { netStock, receipts }: Start): number | null {
  let supply = netStock;
  for (const { day, quantity } of receipts) {
    if (day > demand.dayOf(supply) + INSTANT) break;
    supply += quantity;
  }
  const day = demand.dayOf(supply);
  return day < CENTURY ? day : null;
}
