import type { Model } from "./model.ts";
import type { Stockout } from "./stockout.ts";
import type { CostBreakdown } from "./types.ts";

/** The cost function Γ, term by term, for a cycle that is in stock for x periods and out of stock for s. */
export function cycleCosts(
  { D, C0, h, C1 }: Model,
  { b, lost }: Stockout,
  x: number,
  s: number,
): CostBreakdown {
  const runs = 1 / (x + s);
  return {
    setup: C0 * runs,
    holding: ((h * D * x * x) / 2) * runs,
    backorder: ((b * D * s * s) / 2) * runs,
    lostSales: lost * C1 * D * s * runs,
  };
}

export function totalOf(costs: CostBreakdown): number {
  return costs.setup + costs.holding + costs.backorder + costs.lostSales;
}
