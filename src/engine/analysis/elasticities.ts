import { type Optimum, type Phases, phasesOf } from "../cycle/index.ts";
import type { Parameters } from "../input/index.ts";

/** The parameters that enter the cost function, in the schema's order. */
export const COST_PARAMETERS = [
  "demandRate",
  "productionRate",
  "setupCost",
  "holdingCost",
  "backorderCost",
  "lostSaleCost",
  "beta",
  "rho",
] as const satisfies readonly (keyof Parameters)[];

export type CostParameter = (typeof COST_PARAMETERS)[number];

/** How r, m, β₂ and the rise move, per unit of relative change in a parameter. */
interface Shift {
  dr?: number;
  dm?: number;
  dBeta2?: number;
  dRise?: number;
}

/**
 * d ln Γ / d ln θ for each parameter θ. By the envelope theorem, the optimal cost moves as the cost of the
 * unchanged plan does. Holding Q and s, rather than T and F, makes that true under lot limits too.
 *
 * A cost's elasticity is then its term's share of Γ. The others act through r, b and λ:
 *
 *     dΓ = −holding·dr/(1 − r) + D·s²·db/(2T) + (C1·D/T + ∂Γ/∂x)·s·dλ
 */
export function elasticities(parameters: Parameters, optimum: Optimum): Record<CostParameter, number> {
  const { costs, totalCost, cycleTime: T } = optimum;
  const shares = {
    setupCost: costs.setup / totalCost,
    holdingCost: costs.holding / totalCost,
    backorderCost: costs.backorder / totalCost,
    lostSaleCost: costs.lostSales / totalCost,
  };
  if (T === null) return { demandRate: 1, productionRate: 0, beta: 0, rho: 0, ...shares };

  const phases = phasesOf(parameters, optimum);
  const { model, stockout, x, s } = phases;
  const { D, r, h, C1, spare } = model;
  // ∂Γ/∂x, which is 0 unless a lot limit binds.
  const strain = model.lots === null ? 0 : (h * D * x - totalCost) / T;

  const through = (shift: Shift): number => {
    const { db, dLost } = stockoutChange(phases, shift);
    const holding = (-costs.holding * (shift.dr ?? 0)) / spare;
    return (holding + (db * D * s * s) / (2 * T) + ((C1 * D) / T + strain) * s * dLost) / totalCost + 0; // not −0
  };
  const beta = parameters.beta ?? 0;
  const dBeta2 = model.backorderModel === "FIFO" ? stockout.beta2 : 0;
  const load = through({ dr: r });
  return {
    demandRate: 1 - shares.setupCost - (strain * optimum.lotSize) / (D * totalCost) + load,
    productionRate: 0 - load,
    beta: through(model.backorderModel === "LINEAR" ? { dm: beta / 2, dRise: -beta } : { dm: beta, dBeta2 }),
    rho: through({ dBeta2 }),
    ...shares,
  };
}

/** The differentials of b and λ: `stockoutOf`, differentiated. */
function stockoutChange({ model, stockout }: Phases, shift: Shift): { db: number; dLost: number } {
  const { dr = 0, dm = 0, dBeta2 = 0, dRise = 0 } = shift;
  const { r, Cb } = model;
  const { m, rise, beta2, k, u, kept } = stockout;
  const dk = (dm - dBeta2) * r + (m - beta2) * dr;
  const du = -(dBeta2 * r + beta2 * dr + u * dk) / k;
  return {
    db: Cb * (dm * u + m * du - (u * du * rise) / 3 - (u * u * dRise) / 6),
    dLost: (kept * dk - dm) / k,
  };
}
