import type { Stockout } from "./stockout.ts";
import type { Symbols } from "./symbols.ts";
import type { CostBreakdown } from "./types.ts";

/**
 * The cost function, term by term, for a cycle that is in stock for x periods and out of stock for s:
 *
 *     Γ = (C0 + h·D·x²/2 + b·D·s²/2 + λ·C1·D·s) / (x + s)
 */
export function cycleCosts(
  { D, C0, h, C1 }: Symbols,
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
