// Equation numbers are those of Stojkovska (2012). See docs/model.md.
import type { Symbols } from "./symbols.ts";
import type { Thresholds } from "./types.ts";

/** At β = 1 some backordering always beats none, so a critical value must not round up to 1. */
const JUST_BELOW_ONE = 1 - Number.EPSILON / 2;

/**
 *     (1)  β* = 1 − e/C1      (11)  A = h / (Cb·β*·(β* − 2))      (2)  β** = 1/(A + r)
 */
export function thresholdsOf(item: Symbols): Thresholds {
  const { r, h, Cb, C1, e } = item;
  const betaStar = Math.min(1 - e / C1, JUST_BELOW_ONE); // (1)
  const inverseA = (Cb / h) * betaStar * (betaStar - 2); // 1/A, from (11)
  const denominator = 1 + r * inverseA;
  const betaDoubleStar = denominator === 0 ? null : inverseA / denominator + 0; // (2); the sum turns −0 into 0

  if (betaStar >= 0) {
    const criticalBeta = betaToBeatMeetingDemand(item, betaStar);
    return { betaStar, betaDoubleStar, criticalBeta, policyBelow: "MEET_ALL_DEMAND" };
  }
  const criticalBeta = betaToBeatLosingSales(item, 1 / inverseA);
  return {
    betaStar,
    betaDoubleStar,
    criticalBeta: Number.isFinite(criticalBeta) ? criticalBeta : null,
    policyBelow: criticalBeta === -Infinity ? "PARTIAL_BACKORDERING" : "LOSE_ALL_SALES",
  };
}

/** Equation (7): β* / (1 + (ρ − 1)·r·β*). It is a true critical value only for β* ≥ 0. */
export function phaseDependentBetaStar({ r, rho }: Symbols, betaStar: number): number {
  return betaStar / (1 + (rho - 1) * r * betaStar);
}

/** Solves λ·C1 = e for β. Without FIFO that gives m = β*·(1 − r)/(1 − r·β*), and LINEAR has β = 2m − 1. */
function betaToBeatMeetingDemand(item: Symbols, betaStar: number): number {
  const { r, spare, C1, e, backorderModel } = item;
  if (backorderModel === "FIFO") return phaseDependentBetaStar(item, betaStar);
  const meanShare = Math.min((betaStar * spare) / (spare + (r * e) / C1), JUST_BELOW_ONE);
  return backorderModel === "LIFO" ? meanShare : 2 * meanShare - 1;
}

/**
 * Solves (1 − λ)²·Cb/b = 1/A for β. Infinity if backordering never wins, and −Infinity if it always does.
 *
 *     FIFO    2 / (r + A + 2(ρ − 1)·r + √((r + A)² + 4(ρ − 1)·r·A))
 *     LIFO    q = (1 − r)² / (A − r·(1 − r))
 *     LINEAR  2·(2q + √(4q² − 3q))/3 − 1
 */
function betaToBeatLosingSales({ r, spare, rho, backorderModel }: Symbols, A: number): number {
  if (backorderModel === "FIFO") {
    // (10) with its numerator rationalised. As printed, it is 0/0 at ρ = 1 and at r = 0.
    const rise = (rho - 1) * r;
    return 2 / (r + A + 2 * rise + Math.sqrt((r + A) * (r + A) + 4 * rise * A));
  }
  if (A <= r * spare) return Infinity;
  const q = (spare * spare) / (A - r * spare);
  if (backorderModel === "LIFO") return q;
  return q < 3 / 4 ? -Infinity : (2 * (2 * q + Math.sqrt(q * (4 * q - 3)))) / 3 - 1;
}
