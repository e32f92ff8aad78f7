// What must have been supplied by each day of a grid: the demand, the safety stock, and what has to be made ahead.
import { Curve } from "./curve.ts";
import type { DailyItem } from "./daily.ts";

/** Steps in a cycle. Twelve cost up to 2% more than a daily grid, and each one more adds to the time. */
const STEPS_PER_CYCLE = 28;

/** Enough for the most orders that a plan may have. */
const MAX_CORNERS = 16_000;

/** `safetyStock` is that of an average period. */
export function needOf(item: DailyItem, cycleDays: number, safetyStock: number, until: number): Curve {
  const { demand, leadDays, meanRate, productionRate } = item;
  const days = gridOf(item, cycleDays, until);
  function safetyOn(day: number): number {
    const arrival = Math.max(day, leadDays);
    return (
      safetyStock &&
      (safetyStock * (demand.at(arrival) - demand.at(arrival - leadDays))) / (meanRate * leadDays)
    );
  }
  // Safety stock that a peak has left behind cannot be sent back.
  let highest = -Infinity;
  const totals = days.map((day) => (highest = Math.max(highest, demand.at(day) + safetyOn(day))));
  for (let at = days.length - 2; at >= 0; at--) {
    const made = productionRate * ((days[at + 1] as number) - (days[at] as number));
    totals[at] = Math.max(totals[at] as number, (totals[at + 1] as number) - made);
  }
  return new Curve(days, totals, Math.min(demand.rate(demand.days.length), productionRate));
}

/** It has each corner of the demand, and the first day on which an order can come. It is finer where lots are more frequent. */
function gridOf({ demand, leadDays, meanRate }: DailyItem, cycleDays: number, until: number): number[] {
  const days = [0];
  const fineFrom = leadDays - 2 * cycleDays;
  for (let [day, corner] = [0, 0]; day < until && days.length < MAX_CORNERS; days.push(day)) {
    while ((demand.days[corner + 1] ?? Infinity) <= day) corner++;
    const exact = cycleDays / STEPS_PER_CYCLE / Math.sqrt(Math.max(demand.rate(corner) / meanRate, 0.05));
    const step = exact > 1 ? Math.floor(exact) : exact;
    const next =
      day < fineFrom ? fineFrom : exact > 1 ? Math.floor(day) + step : day + Math.max(step, 1e-9 * day);
    const limit = Math.min(demand.days[corner + 1] ?? Infinity, day < leadDays ? leadDays : Infinity);
    day = next > limit - step / 100 ? limit : next;
  }
  return days;
}
