import { dateInWords, type Parameters } from "../input/index.ts";
import { counted, rounded } from "../support/index.ts";
import { MAX_ORDERS } from "./planner.ts";
import type { Order } from "./shelf.ts";
import type { Start } from "./stock-input.ts";
import type { OrderPlan } from "./types.ts";

export interface Situation extends Pick<OrderPlan, "status" | "reorderPoint" | "runOutDay" | "shortage"> {
  parameters: Parameters;
  start: Start;
  /** On day 0, before any new order. */
  position: number;
  hasDemand: boolean;
  /** The limit on orders ended the plan before its horizon. */
  isCut: boolean;
  first: Order | undefined;
  /** Of the orders that are released in the week from its date. */
  firstLots: number[];
  dateOn: (day: number) => string;
}

/** Whole units, rounded up. A lot in packs is whole already, and no lot may pass its limit. */
export function wholeLot(quantity: number, { lotMultiple, maxLotSize }: Parameters): number {
  return lotMultiple === null
    ? Math.min(Math.ceil(quantity * (1 - 1e-12)), Math.max(quantity, maxLotSize ?? Infinity))
    : quantity;
}

const units = (quantity: number): string => counted(rounded(quantity, 8), "unit");
const whole = (quantity: number): number => Math.ceil(quantity * (1 - 1e-9));

/** One sentence on what to do, and one on why. */
export function explainOrders(situation: Situation): string {
  const { status, start, position, hasDemand, shortage, runOutDay, reorderPoint, isCut, parameters, first } =
    situation;
  const on = (day: number): string => dateInWords(situation.dateOn(day));
  const overdue = start.receipts.reduce(
    (sum, { isOverdue, quantity }) => sum + (isOverdue ? quantity : 0),
    0,
  );
  const assumed =
    (overdue > 0
      ? `, if the overdue ${units(overdue)} ${overdue === 1 ? "arrives" : "arrive"} on ${on(1)}`
      : "") + (isCut ? `; the plan stops early, at its limit of about ${MAX_ORDERS} orders` : "");

  if (reorderPoint === null) {
    if (hasDemand)
      return `Do not order it, since losing its sales costs less than stocking it.${runOutDay ? ` What is left lasts until ${on(runOutDay)}${assumed}.` : ""}`;
    if (position < 0)
      return `No demand is forecast, but customers are owed ${units(whole(-position))} more than you have or expect. Order just those, or cancel them.`;
    return `Do not order it, since no demand is forecast.${position > 0 ? ` Nothing is expected to use the ${units(whole(position))} in stock or on order.` : ""}`;
  }

  const order = whatToOrder(situation, on);
  if (shortage) {
    const coming = start.receipts.filter(({ day }) => day > shortage.fromDay);
    const late = coming.find(({ quantity }) => quantity >= shortage.quantity / 2) ?? coming[0];
    const hurry =
      late &&
      `Hurry the ${units(late.quantity)}${late.reference ? ` of ${late.reference}` : ""}${late.isOverdue ? "" : ` due on ${on(late.day)}`}`;
    const action = hurry ? `${hurry}, and ${order.charAt(0).toLowerCase()}${order.slice(1)}` : order;
    const since = shortage.fromDay === 0 ? "Stock is out" : `Stock runs out on ${on(shortage.fromDay)}`;
    return `${action}. ${since}, and about ${units(whole(shortage.quantity))} will be short until ${on(shortage.toDay)}${assumed}.`;
  }
  if (status === "EXCESS" || !first)
    return `${order}. Stock and open orders of ${rounded(whole(position))} last ${runOutDay === null ? "for over a century" : `until ${on(runOutDay)}`}${assumed}.`;

  const { startDay } = first;
  const point =
    reorderPoint < 0 ? `a backlog of ${rounded(whole(-reorderPoint))}` : rounded(whole(reorderPoint));
  const its = `${parameters.demandProfile ? "today's" : "the"} reorder point`;
  const reached =
    Math.round(position) > whole(reorderPoint)
      ? `fall to ${its} of ${point} within the day`
      : `${its} is ${point}`;
  const why =
    status === "ORDER_NOW"
      ? `Stock and open orders come to ${rounded(Math.round(position))}, and ${reached}`
      : `Stock and open orders ${runOutDay === 0 ? "are used up" : `last until ${on(runOutDay ?? startDay)}`}`;
  const chosen =
    runOutDay !== null && runOutDay < startDay - 0.5
      ? "; the plan runs short on purpose, since that costs less"
      : "";
  return `${order}. ${why}${assumed}${chosen}.`;
}

function whatToOrder({ first, firstLots, parameters }: Situation, on: (day: number) => string): string {
  const [verb, begins] = parameters.productionRate === null ? ["Order", "arrive"] : ["Make", "start"];
  if (!first) return `${verb} nothing for over a year`;
  const quantity = firstLots.reduce((a, b) => a + b);
  const lots = firstLots.length > 1 ? ` (the ${firstLots.length} lots of one week)` : "";
  const isNow = on(first.releaseDay) === on(0);
  const release = isNow ? "now" : `on ${on(first.releaseDay)}`;
  if (on(first.startDay) === on(first.releaseDay))
    return `${verb} ${units(quantity)}${lots} ${release}${verb === "Order" && parameters.leadTimeDays === 0 ? ", with no lead time" : ""}`;
  return `${verb === "Make" ? "Release an order for" : verb} ${units(quantity)}${lots} ${release}, to ${begins} on ${on(first.startDay)}`;
}
