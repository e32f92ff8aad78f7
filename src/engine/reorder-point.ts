import type { Plan } from "./plans.ts";
import type { Stockout } from "./stockout.ts";
import type { Parameters } from "./types.ts";

/** The sales accepted during the lead time, less the backlog that awaits the run, in units. */
export function reorderPoint(parameters: Parameters, { m, rise, beta2, u, w }: Stockout, plan: Plan): number {
  const { demandRate: D, leadTimeDays, daysPerPeriod } = parameters;
  const { x, s, lotSize } = plan;
  if (s === 0) return (D * leadTimeDays) / daysPerPeriod;

  const leadTime = leadTimeDays / daysPerPeriod;
  const partCycle = leadTime % (x + s);
  const wholeCycles = Math.round((leadTime - partCycle) / (x + s));

  // Back from the start of the run: the backlog grew, before that there was stock, before that a backlog shrank.
  const growing = Math.min(partCycle, u * s);
  const inStock = Math.min(partCycle - growing, x);
  const shrinking = partCycle - growing - inStock;
  const meanShare = m + (rise / 2) * (1 - growing / (u * s));
  return wholeCycles * lotSize + D * (meanShare * growing + inStock + beta2 * shrinking) - w * D * s;
}
