import type { ParametersInput } from "../../src/engine/index.ts";

// The three items of Stojkovska (2012), named for the article that each comes from.
const plant = { productionRate: 9200, setupCost: 275, holdingCost: 2 };
export const STOJKOVSKA = { ...plant, demandRate: 5000, backorderCost: 3.2, lostSaleCost: 0.5 };
export const ZHANG = { ...plant, demandRate: 110, backorderCost: 0.7, lostSaleCost: 2.4 };
export const PENTICO = { ...plant, demandRate: 1100, backorderCost: 3.2, lostSaleCost: 4 };

/** Equation (7) has a negative denominator here, which misleads two of the published procedures. */
export const BUSY_MACHINE = {
  demandRate: 1000,
  productionRate: 1250,
  setupCost: 500,
  holdingCost: 20,
  backorderCost: 0.2,
  lostSaleCost: 0.5,
  beta: 0.4,
  rho: 2,
} satisfies ParametersInput;

/** No shortages. The best lot is 100, at a cost of 400. */
export const CLASSIC = { demandRate: 200, productionRate: 1000, setupCost: 100, holdingCost: 5 };

/** Meeting all demand and losing all sales both cost exactly 100, so β* is 0. */
export const TIED = { demandRate: 100, setupCost: 25, holdingCost: 2, backorderCost: 1, lostSaleCost: 1 };

export const BACKORDER_MODELS = ["FIFO", "LIFO", "LINEAR"] as const;
