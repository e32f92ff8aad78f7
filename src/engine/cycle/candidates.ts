import { cycleCosts, totalOf } from "./costs.ts";
import type { Stockout } from "./stockout.ts";
import type { Symbols } from "./symbols.ts";
import type { Policy } from "./types.ts";

/** One way to run the item, of which the cheapest is the optimum. Both times are 0 when nothing is produced. */
export interface Candidate {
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

/** T = x + s. */
export function cycleTimeOf({ policy, x, s }: Candidate): number | null {
  return policy === "LOSE_ALL_SALES" ? null : x + s;
}

/** F = x/T. */
export function fillRateOf({ policy, x, s }: Candidate): number {
  return policy === "LOSE_ALL_SALES" ? 0 : x / (x + s);
}

/** Γ = C1·D. */
export function loseAllSales({ D, C1 }: Symbols): Candidate {
  return { policy: "LOSE_ALL_SALES", totalCost: C1 * D, lotSize: 0, x: 0, s: 0 };
}

/**
 * The classic EPQ:
 *
 *     T = √(2·C0/(D·h)) = e/h      Γ = √(2·C0·h·D) = e·D      Q = D·T
 *
 * With D = 200, P = 1000, C0 = 100 and Ch = 5, that is T = 0.5, Γ = 400 and Q = 100.
 */
export function meetAllDemand({ D, h, e }: Symbols): Candidate {
  const x = e / h;
  return { policy: "MEET_ALL_DEMAND", totalCost: e * D, lotSize: D * x, x, s: 0 };
}

/** Whether the best cycle of any size has a stockout: b > 0 and λ·C1 < e. If nobody waits, no finite cycle is best. */
export function backorderingExists({ C1, e }: Symbols, { b, lost }: Stockout): boolean {
  return b > 0 && lost * C1 < e;
}

/**
 * The stationary point of Γ, in a form that keeps its digits when b is tiny or F is near 0 or 1. With l = λ·C1
 * and g = e² − l²:
 *
 *     s = g / (√(b·(b·e² + h·g)) + b·l)      x = (l + b·s)/h      Γ = h·D·x      Q = D·(x + (1 − λ)·s)
 *
 * With D = 5000, P = 9200, C0 = 275, Ch = 2, Cb = 3.2, C1 = 0.5 and β = 0.5, that is T = 0.3951 and Γ = 1560.55.
 */
export function backorder({ D, h, C1, e }: Symbols, { b, lost, kept }: Stockout): Candidate {
  // Rounding can put λ·C1 above e at the critical β, where this is the classic EPQ.
  const l = lost * C1 < e ? lost * C1 : e;
  const g = (e - l) * (e + l);
  const s = g / (Math.sqrt(b * (b * e * e + h * g)) + b * l);
  const unitCost = l + b * s;
  const x = unitCost * (1 / h); // the division need not wait for s
  return { policy: "PARTIAL_BACKORDERING", totalCost: unitCost * D, lotSize: D * (x + kept * s), x, s };
}

/** Makes lots of a given size and never runs out: T = Q/D and Γ = C0/T + h·Q/2. */
export function meetAllDemandWithLot({ D, C0, h }: Symbols, lotSize: number): Candidate {
  const x = lotSize / D;
  return { policy: "MEET_ALL_DEMAND", totalCost: C0 / x + (h * lotSize) / 2, lotSize, x, s: 0 };
}

/**
 * The best cycle for a given lot. It covers c = Q/D periods of demand, so x = c − (1 − λ)·s, and ∂Γ/∂s = 0 is
 *
 *     λ·s²/2 + c·s = reach = (λ·(C0/D − C1·c) + h·c²·(1 − λ/2)) / (h·(1 − λ)² + b)
 */
export function bestWithLot(item: Symbols, stockout: Stockout, lotSize: number): Candidate {
  const { D, C0, h, C1 } = item;
  const { b, lost, kept } = stockout;
  const cover = lotSize / D;
  // −(∂Γ/∂s)·Q²/D³ at s = 0: positive when a short stockout beats none.
  const gain = lost * (C0 / D - C1 * cover) + h * cover * cover * (1 - lost / 2);
  if (b === 0 || gain <= 0) return meetAllDemandWithLot(item, lotSize);

  const reach = gain / (h * kept * kept + b);
  const s = Math.min((2 * reach) / (cover + Math.sqrt(cover * cover + 2 * lost * reach)), cover / kept);
  const x = Math.max(0, cover - kept * s);
  return {
    policy: "PARTIAL_BACKORDERING",
    totalCost: totalOf(cycleCosts(item, stockout, x, s)),
    lotSize,
    x,
    s,
  };
}
