import { bestPlan } from "./best-plan.ts";
import type { Model } from "./model.ts";
import { backorder, cycleTimeOf, fillRateOf, loseAllSales, meetAllDemand } from "./plans.ts";
import { stockoutOf } from "./stockout.ts";
import type { Policy, SweepSeries, Thresholds } from "./types.ts";

export type Columns = Pick<SweepSeries, "policy" | "totalCost" | "cycleTime" | "fillRate" | "lotSize">;

/** The optimum at each β. One pass fills all five columns, because they share nearly all of their arithmetic. */
export function columnsOf(model: Model, thresholds: Thresholds, betas: readonly number[]): Columns {
  return model.lots === null ? freeColumns(model, thresholds, betas) : limitedColumns(model, betas);
}

function limitedColumns(model: Model, betas: readonly number[]): Columns {
  const columns: Columns = { policy: [], totalCost: [], cycleTime: [], fillRate: [], lotSize: [] };
  for (const beta of betas) {
    const plan = bestPlan(model, beta);
    columns.policy.push(plan.policy);
    columns.totalCost.push(plan.totalCost);
    columns.cycleTime.push(cycleTimeOf(plan));
    columns.fillRate.push(fillRateOf(plan));
    columns.lotSize.push(plan.lotSize);
  }
  return columns;
}

/** `freePlan` with its choice of policy unrolled, which lets V8 inline the formulas and allocate nothing. */
function freeColumns(model: Model, thresholds: Thresholds, betas: readonly number[]): Columns {
  const { criticalBeta, policyBelow } = thresholds;
  const critical = criticalBeta ?? (policyBelow === "PARTIAL_BACKORDERING" ? -Infinity : Infinity);
  const losesBelow = policyBelow === "LOSE_ALL_SALES";
  const below = losesBelow ? loseAllSales(model) : meetAllDemand(model);
  const fillRateBelow = fillRateOf(below);

  const policy = new Array<Policy>(betas.length);
  // Copying is the fastest way to get an array of unboxed doubles. Every entry is overwritten.
  const totalCost = betas.slice();
  const cycleTime = betas.slice();
  const fillRate = betas.slice();
  const lotSize = betas.slice();
  for (let i = 0; i < betas.length; i++) {
    const beta = betas[i] as number;
    if (beta > critical) {
      const plan = backorder(model, stockoutOf(model, beta));
      policy[i] = plan.policy;
      totalCost[i] = plan.totalCost;
      cycleTime[i] = plan.x + plan.s;
      fillRate[i] = plan.x / (plan.x + plan.s);
      lotSize[i] = plan.lotSize;
    } else {
      policy[i] = policyBelow;
      totalCost[i] = below.totalCost;
      cycleTime[i] = below.x;
      fillRate[i] = fillRateBelow;
      lotSize[i] = below.lotSize;
    }
  }
  return { policy, totalCost, cycleTime: losesBelow ? zerosToNull(cycleTime) : cycleTime, fillRate, lotSize };
}

/** Kept out of the main loop: one null there would make V8 box the cycle times of every later series. */
function zerosToNull(times: number[]): (number | null)[] {
  const result = new Array<number | null>(times.length);
  for (let i = 0; i < times.length; i++) result[i] = times[i] || null;
  return result;
}
