import { allowedLots, type Lots } from "./lots.ts";
import { thresholdsOf } from "./thresholds.ts";
import type { BackorderModel, Parameters, Thresholds } from "./types.ts";

/** An item in the symbols of docs/model.md. It leaves out β, so that a sweep builds one per series. */
export interface Model {
  /** Demand, in units per period. */
  D: number;
  /** D/P, or 0 for instant delivery. */
  r: number;
  /** 1 − r, computed so that it keeps its digits as P nears D. */
  spare: number;
  /** Setup cost, per run. */
  C0: number;
  /** Ch(1 − r): the holding cost, allowing for what is sold during the run. */
  h: number;
  /** Backorder cost, per unit and period. 0 if shortages are not allowed. */
  Cb: number;
  /** Cost of a lost sale. 0 if no sale may be lost. */
  C1: number;
  /** √(2·C0·h/D): the least cost, per unit sold, of never running out. */
  e: number;
  rho: number;
  backorderModel: BackorderModel;
  /** Null if no sale may be lost. */
  thresholds: Thresholds | null;
  /** Null without lot limits. */
  lots: Lots | null;
}

export function modelOf(parameters: Parameters, lots: Lots | null = allowedLots(parameters)): Model {
  const { demandRate: D, productionRate: P, setupCost: C0 } = parameters;
  const spare = P === null ? 1 : (P - D) / P;
  const h = parameters.holdingCost * spare;
  const model: Model = {
    D,
    r: P === null ? 0 : D / P,
    spare,
    C0,
    h,
    Cb: parameters.backorderCost ?? 0,
    C1: parameters.lostSaleCost ?? 0,
    e: Math.sqrt((2 * C0 * h) / D),
    rho: parameters.rho,
    backorderModel: parameters.backorderModel,
    thresholds: null,
    lots,
  };
  if (model.C1 > 0) model.thresholds = thresholdsOf(model);
  return model;
}
