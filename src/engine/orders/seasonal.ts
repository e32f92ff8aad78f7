// Demand with a profile: each order is the cheapest from where the one before leaves the shelf.
import { type Optimum, phasesOf } from "../cycle/index.ts";
import { allowedLots, lotAbove, lotBelow, type Lots, type Parameters } from "../input/index.ts";
import type { Curve } from "./curve.ts";
import type { DailyItem } from "./daily.ts";
import { needOf } from "./need.ts";
import { MAX_ORDERS, type Planned } from "./planner.ts";
import { FAR_OFF, type Point, Programme } from "./programme.ts";
import { INSTANT, type Shelf } from "./shelf.ts";

/** The programme looks this far past the last release, so that its own end does not bend the orders. */
export function lookAhead(cycleDays: number): number {
  return Math.max(180, 3 * cycleDays);
}

const ANY_LOT: Lots = { smallest: 0, largest: Infinity, pack: null };

export function orderBySeason(
  parameters: Parameters,
  best: Optimum,
  item: DailyItem,
  shelf: Shelf,
  until: number,
): Planned {
  const { model, stockout, s } = phasesOf(parameters, best);
  const { leadDays, productionRate, daysPerPeriod, demand } = item;
  const [{ safety }, lots] = [best, allowedLots(parameters) ?? ANY_LOT];
  const cycleDays = (best.cycleTime as number) * daysPerPeriod;

  // A service level that leaves stock on the shelf overrides any planned shortage. Otherwise safety stock moves each run
  // by the demand between the steady start and the safe one.
  const mayRunShort =
    parameters.beta !== null && !(safety && parameters.serviceLevel !== null && safety.netStockAtStart >= 0);
  const atStart = safety?.netStockAtStart ?? 0;
  const steadyWait = mayRunShort ? model.D * stockout.u * s : 0;
  const safetyStock = safety ? steadyWait + (atStart < 0 ? atStart / item.waiting[0] : atStart) : 0;

  const end = until + leadDays + lookAhead(cycleDays);
  const need = needOf(item, cycleDays, leadDays > 0 ? safetyStock : 0, end + lookAhead(cycleDays));
  const lastDay = need.days.at(-1) as number;
  const programme = new Programme(
    need,
    {
      model,
      daysPerPeriod,
      productionRate,
      beta: mayRunShort ? parameters.beta : null,
      lots,
      costPerUnit: best.totalCost / model.D,
    },
    Math.min(end, lastDay - 2 * cycleDays),
  );

  // The grid's limit may end the plan early, as that on orders may.
  const lastRelease = Math.min(until, lastDay - leadDays - 4 * cycleDays);
  let reached = Math.max(0, lastRelease);
  for (shelf.advance(leadDays); ; shelf.advance(shelf.busyUntil)) {
    const supply = shelf.position + demand.at(shelf.day);
    const run = nextRun(
      { programme, need, lots, item, waitingCost: mayRunShort ? model.Cb / daysPerPeriod : Infinity },
      shelf.day,
      supply,
    );
    if (!run || run.start - leadDays > reached) break;
    if (shelf.orders.length === MAX_ORDERS) {
      reached = run.start - leadDays;
      break;
    }
    const release = run.start - leadDays;
    shelf.order(release < INSTANT ? 0 : release, run.quantity);
  }
  return {
    reorderPoint: pointToday(programme, need, item),
    chosenWait(day) {
      const { start } = programme.pointAt(Math.min(need.dayOf(demand.at(day)), lastDay));
      // It is known only to within a step of the grid.
      return mayRunShort && start > day + INSTANT ? start - day + cycleDays / 20 : 0;
    },
    end: reached,
  };
}

interface Setting {
  programme: Programme;
  need: Curve;
  lots: Lots;
  item: DailyItem;
  /** Of a unit of backlog, a day. */
  waitingCost: number;
}

/** `supply` is all that there has been and is to come, in the need's terms. No run can start before `now`. */
function nextRun(setting: Setting, now: number, supply: number): { start: number; quantity: number } | null {
  const { programme, need, lots, item, waitingCost } = setting;
  const emptyDay = Math.max(now, need.dayOf(supply + 1e-12 * Math.abs(supply)));
  if (emptyDay >= (need.days.at(-1) as number)) return null;
  const a = programme.pointAt(emptyDay);
  const behind = Math.max(0, a.total - supply);

  let z = behind > 0 ? caughtUp(setting, a, behind) : a;
  let choice = {
    start: a.day,
    backlog: behind > 0 && z.day > a.day ? (z.day - a.day) * item.productionRate : behind,
  };
  let least =
    (behind > 0 ? Math.min(programme.costOfShortage(a, z), Number.MAX_VALUE) : 0) +
    programme.costAfter(z, choice.backlog);
  for (let at = need.cornerAt(z.day) + 1; waitingCost < Infinity && !a.isFlatOut; at++) {
    const later = programme.points[at];
    if (!later || later.cleared === Infinity) break;
    const backlog = behind + programme.stockout(a, later).kept * (later.total - a.total);
    const start = later.day - backlog / item.productionRate;
    if (
      backlog >= lots.largest ||
      start > a.start + (a.start - a.day) / 2 + 2 * (later.day - (programme.points[at - 1] as Point).day)
    )
      break;
    const cost =
      programme.costOfShortage(a, later) +
      waitingCost * behind * (start - a.day) +
      programme.costAfter(later, backlog);
    if (start >= a.day && cost < least) [z, choice, least] = [later, { start, backlog }, cost];
  }

  const { start, backlog } = choice;
  if (backlog >= lots.largest) return { start, quantity: lots.largest };
  const { j } = programme.bestEnd(z, [Math.max(0, lots.smallest - backlog), lots.largest - backlog]);
  const free = backlog + j.total - z.total;
  const costOf = (lot: number): number =>
    lot < backlog
      ? Infinity
      : programme.costOfStocking(
          z,
          programme.pointAt(Math.min(need.dayOf(z.total + lot - backlog), FAR_OFF)),
        );
  const [below, above] = [lotBelow(lots, free), lotAbove(lots, free)];
  const quantity = below !== above && costOf(below) < costOf(above) ? below : above;
  return quantity > 0 ? { start, quantity } : null;
}

/** Where a run that starts at once has cleared what is behind, and all that has come since. */
function caughtUp({ programme, need, item }: Setting, a: Point, behind: number): Point {
  if (item.productionRate === Infinity) return a;
  const gapAt = ({ day, total }: Point): number =>
    behind + total - a.total - item.productionRate * (day - a.day);
  let from = a;
  for (const to of programme.points.slice(need.cornerAt(a.day) + 1)) {
    if (gapAt(to) <= 0)
      return programme.pointAt(from.day + ((to.day - from.day) * gapAt(from)) / (gapAt(from) - gapAt(to)));
    from = to;
  }
  return from;
}

/** The position that lasts just long enough for the next run to start a lead time from now. */
function pointToday(programme: Programme, need: Curve, { leadDays, waiting }: DailyItem): number {
  let later = programme.pointAt(leadDays);
  if (later.start <= leadDays + INSTANT) return later.total;
  for (const earlier of programme.points.slice(0, need.cornerAt(leadDays) + 1).reverse()) {
    if (earlier.start <= leadDays)
      return (
        earlier.total +
        ((later.total - earlier.total) * (leadDays - earlier.start)) / (later.start - earlier.start)
      );
    later = earlier;
  }
  return later.total - waiting[0] * (need.at(later.start) - need.at(leadDays));
}
