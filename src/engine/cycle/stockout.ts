import type { Symbols } from "./symbols.ts";

/**
 * The shape of a stockout, whatever its length s. In its first phase production is off and the backlog
 * grows; in the second, production runs and clears it. The backorder models differ only here.
 */
export interface Stockout {
  /** The mean share of customers who wait in the first phase. */
  m: number;
  /** How far that share rises over the first phase: 1 − β for LINEAR, otherwise 0. */
  rise: number;
  /** β₂: the share who wait in the second phase. */
  beta2: number;
  /** 1 − (β₂ − m)·r. */
  k: number;
  /** The first phase's share of s. */
  u: number;
  /** The peak backlog, over D·s. */
  w: number;
  /** The backlog costs b·D·s²/2 a cycle. */
  b: number;
  /** λ: the share of stockout demand that is lost. */
  lost: number;
  /** 1 − λ, computed so that it keeps its digits near 0. */
  kept: number;
}

/** A positive β below this changes no digit of a cost, but would overflow the length of the cycle. */
export const SMALLEST_SHARE = 1e-50;

/**
 *     k = 1 − (β₂ − m)·r      u = (1 − β₂·r)/k      w = m·u      λ = 1 − m/k      b = Cb·(w − rise·u²/6)
 *
 * FIFO has m = β and β₂ = ρ·β. LIFO has m = β and β₂ = 1. LINEAR has m = (1 + β)/2 and β₂ = 1.
 */
export function stockoutOf(item: Symbols, beta: number): Stockout {
  const { r, spare, backorderModel } = item;
  const rise = backorderModel === "LINEAR" ? 1 - beta : 0;
  const m = (beta > 0 && beta < SMALLEST_SHARE ? SMALLEST_SHARE : beta) + rise / 2;
  const beta2 = backorderModel === "FIFO" && item.rho * beta < 1 ? item.rho * beta : 1;
  // Sums of positive terms only, so that nothing cancels as P nears D or ρβ nears 1.
  const leaving = r * (1 - beta2);
  const k = spare + leaving + r * m;
  const perK = 1 / k;
  const u = (spare + leaving) * perK;
  const w = m * u;
  const b = item.Cb * (w - u * u * rise * (1 / 6));
  return { m, rise, beta2, k, u, w, b, lost: (spare * (1 - m) + leaving) * perK, kept: m * perK };
}

/** Net stock once a share `progress` of the first phase has passed, if that ends at `trough`. LINEAR's is a parabola. */
export function netStockWhileWaiting({ m, rise }: Stockout, trough: number, progress: number): number {
  const meanShareSoFar = m - (rise / 2) * (1 - progress);
  return (trough * progress * meanShareSoFar) / m;
}
