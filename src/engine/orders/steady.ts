// Steady demand: a lot whenever the position falls to the reorder point.
import { type Optimum, phasesOf, reorderPoint } from "../cycle/index.ts";
import { allowedLots, lotAbove, type Parameters } from "../input/index.ts";
import type { DailyItem } from "./daily.ts";
import { MAX_ORDERS, type Planned } from "./planner.ts";
import type { Shelf } from "./shelf.ts";

export function orderSteadily(
  parameters: Parameters,
  best: Optimum,
  item: DailyItem,
  shelf: Shelf,
  until: number,
): Planned {
  const { model, stockout } = phasesOf(parameters, best);
  const [{ lotSize }, point, lots] = [best, best.reorderPoint as number, allowedLots(parameters)];
  const backlog = best.safety ? Math.max(0, -best.safety.netStockAtStart) : best.maxBackorders;
  const s = backlog === 0 ? 0 : backlog / (model.D * (parameters.beta === null ? 1 : stockout.w));

  // The shelf draws LINEAR's backlog as a straight line, on which the same moment has another position.
  const phases = { lotSize, s, x: Math.max(0, lotSize / model.D - stockout.kept * s) };
  const straightening =
    stockout.rise > 0
      ? reorderPoint(parameters, { ...stockout, rise: 0 }, phases) -
        reorderPoint(parameters, stockout, phases)
      : 0;
  // Where nobody waits, the position stops at 0.
  const trigger = Math.max(point + straightening, item.waiting[0] > 0 ? -Infinity : 0);

  while (shelf.orders.length < MAX_ORDERS && shelf.advance(until, trigger)) {
    const shortfall = trigger - shelf.position;
    const wanted = lotSize + shortfall;
    shelf.order(shelf.day, shortfall <= 1e-9 * lotSize ? lotSize : lots ? lotAbove(lots, wanted) : wanted);
  }
  const wait = backlog === 0 ? 0 : backlog / (item.waiting[0] * item.meanRate);
  return { reorderPoint: point, chosenWait: () => wait, end: shelf.day };
}
