import { cycleCosts, totalOf } from "./costs.ts";
import type { Model } from "./model.ts";
import type { Stockout } from "./stockout.ts";
import type { Policy } from "./types.ts";

/** A way to run the item. Both times are 0 when nothing is produced. */
export interface Plan {
  policy: Policy;
  /** Γ, per period. */
  totalCost: number;
  /** Q, in units. */
  lotSize: number;
  /** Periods of each cycle with stock on hand: F·T. */
  x: number;
  /** Periods of each cycle out of stock: (1 − F)·T. */
  s: number;
}

export function cycleTimeOf({ policy, x, s }: Plan): number | null {
  return policy === "LOSE_ALL_SALES" ? null : x + s;
}

export function fillRateOf({ policy, x, s }: Plan): number {
  return policy === "LOSE_ALL_SALES" ? 0 : x / (x + s);
}

export function loseAllSales({ D, C1 }: Model): Plan {
  return { policy: "LOSE_ALL_SALES", totalCost: C1 * D, lotSize: 0, x: 0, s: 0 };
}

/** The classic EPQ. */
export function meetAllDemand({ D, h, e }: Model): Plan {
  const x = e / h;
  return { policy: "MEET_ALL_DEMAND", totalCost: e * D, lotSize: D * x, x, s: 0 };
}

/** Whether the best cycle of any size has a stockout. If nobody waits, no finite cycle is best. */
export function backorderingExists({ C1, e }: Model, { b, lost }: Stockout): boolean {
  return b > 0 && lost * C1 < e;
}

/** The stationary point of Γ, in a form that keeps its digits when b is tiny or F is near 0 or 1. */
export function backorder({ D, h, C1, e }: Model, { b, lost, kept }: Stockout): Plan {
  // Rounding can put λ·C1 above e at the critical β, where this plan is the classic EPQ.
  const l = lost * C1 < e ? lost * C1 : e;
  const g = (e - l) * (e + l);
  const s = g / (Math.sqrt(b * (b * e * e + h * g)) + b * l);
  const unitCost = l + b * s;
  const x = unitCost * (1 / h); // the division need not wait for s
  return { policy: "PARTIAL_BACKORDERING", totalCost: unitCost * D, lotSize: D * (x + kept * s), x, s };
}

/** Makes lots of a given size and never runs out. */
export function meetAllDemandWithLot({ D, C0, h }: Model, lotSize: number): Plan {
  const x = lotSize / D;
  return { policy: "MEET_ALL_DEMAND", totalCost: C0 / x + (h * lotSize) / 2, lotSize, x, s: 0 };
}

/** The best cycle for a given lot. With x = Q/D − (1 − λ)·s, the condition ∂Γ/∂s = 0 is a quadratic in s. */
export function bestPlanWithLot(model: Model, stockout: Stockout, lotSize: number): Plan {
  const { D, C0, h, C1 } = model;
  const { b, lost, kept } = stockout;
  const cover = lotSize / D;
  // −(∂Γ/∂s)·Q²/D³ at s = 0: positive when a short stockout beats none.
  const gain = lost * (C0 / D - C1 * cover) + h * cover * cover * (1 - lost / 2);
  if (b === 0 || gain <= 0) return meetAllDemandWithLot(model, lotSize);

  const reach = gain / (h * kept * kept + b);
  const s = Math.min((2 * reach) / (cover + Math.sqrt(cover * cover + 2 * lost * reach)), cover / kept);
  const x = Math.max(0, cover - kept * s);
  return {
    policy: "PARTIAL_BACKORDERING",
    totalCost: totalOf(cycleCosts(model, stockout, x, s)),
    lotSize,
    x,
    s,
  };
}
