import { allowedLots, type Lots, type Parameters } from "../input/index.ts";
import type { Symbols } from "./symbols.ts";
import { thresholdsOf } from "./thresholds.ts";
import type { Thresholds } from "./types.ts";

/** An item, ready to decide. It leaves out β, so that a sweep builds one per series. */
export interface Model extends Symbols {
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
