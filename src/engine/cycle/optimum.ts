import { hasStopped, type Parameters, periodsPerYear } from "../input/index.ts";
import { notBelow } from "../support/index.ts";
import { cycleTimeOf, fillRateOf, meetAllDemandWithLot } from "./candidates.ts";
import { alternativesTo, bestCandidate } from "./choice.ts";
import { cycleCosts } from "./costs.ts";
import { type Model, modelOf } from "./model.ts";
import { reorderPoint } from "./reorder-point.ts";
import { type Stockout, stockoutOf } from "./stockout.ts";
import type { Optimum } from "./types.ts";

/** The plain fields of a decision, as they are compared and exported. */
export const RESULT_NAMES = [
  "policy",
  "totalCost",
  "lotSize",
  "cycleTime",
  "cycleDays",
  "fillRate",
  "reorderPoint",
  "maxInventory",
  "maxBackorders",
  "lostSalesRate",
] as const satisfies readonly (keyof Optimum)[];

/**
 * The best candidate for checked parameters and steady demand, with its quantities and costs:
 *
 *     peak stock = D·x·(1 − r)      peak backlog = w·D·s      lost sales = λ·D·s/T
 */
export function optimum(parameters: Parameters): Optimum {
  const model = modelOf(parameters);
  const beta = parameters.beta ?? 0;
  const stockout = stockoutOf(model, beta);
  const best = bestCandidate(model, beta);
  const { policy, totalCost, lotSize, x, s } = best;
  const { D } = model;
  const T = cycleTimeOf(best);
  const { currentLotSize } = parameters;
  const perYear = periodsPerYear(parameters);
  return {
    policy,
    totalCost,
    cycleTime: T,
    cycleDays: T === null ? null : T * parameters.daysPerPeriod,
    fillRate: fillRateOf(best),
    lotSize,
    maxInventory: (s === 0 ? lotSize : D * x) * model.spare,
    maxBackorders: stockout.w * D * s,
    lostSalesRate: T === null ? D : (stockout.lost * D * s) / T,
    costs:
      T === null
        ? { setup: 0, holding: 0, backorder: 0, lostSales: totalCost }
        : cycleCosts(model, stockout, x, s),
    thresholds: model.thresholds,
    alternatives: alternativesTo(best, model, stockout),
    reorderPoint: T === null ? null : reorderPoint(parameters, stockout, best),
    annualCost: totalCost * perYear,
    // Nobody goes on ordering an item that has stopped, so that saves nothing.
    annualSaving:
      currentLotSize === null || hasStopped(parameters)
        ? null
        : savingOn(model, currentLotSize, totalCost) * perYear,
    safety: null,
  };
}

/** It is negative only where the limits forbid the current lot. */
function savingOn(model: Model, currentLot: number, totalCost: number): number {
  return notBelow(0, meetAllDemandWithLot(model, currentLot).totalCost - totalCost, totalCost);
}

/** The cycle behind an optimum: in stock for x periods, then out of stock for s. */
export interface Phases {
  model: Model;
  stockout: Stockout;
  x: number;
  s: number;
}

/** x = peak stock/(D·(1 − r)) and s = peak backlog/(w·D), because (1 − F)·T loses its digits as F nears 1. */
export function phasesOf(parameters: Parameters, { maxInventory, maxBackorders }: Optimum): Phases {
  const model = modelOf(parameters);
  const stockout = stockoutOf(model, parameters.beta ?? 0);
  const x = maxInventory / (model.D * model.spare);
  const s = maxBackorders === 0 ? 0 : maxBackorders / (model.D * stockout.w);
  return { model, stockout, x, s };
}
