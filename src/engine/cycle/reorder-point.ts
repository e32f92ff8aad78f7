import type { Parameters } from "../input/index.ts";
import type { Candidate } from "./candidates.ts";
import type { Stockout } from "./stockout.ts";

/**
 * The sales accepted during the lead time L, less the backlog that awaits the run. Without a stockout that is D·L.
 * Otherwise L is n whole cycles and a part of each phase, in which customers wait at the rates m, 1 and β₂:
 *
 *     n·Q + D·(m·growing + inStock + β₂·shrinking) − w·D·s
 */
export function reorderPoint(
  parameters: Parameters,
  { m, rise, beta2, u, w }: Stockout,
  best: Pick<Candidate, "x" | "s" | "lotSize">,
): number {
  const { demandRate: D, leadTimeDays, daysPerPeriod } = parameters;
  const { x, s, lotSize } = best;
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
