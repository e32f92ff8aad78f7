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

/**
 * `freePlan` with its choice of policy unrolled, so that V8 inlines the formulas and allocates nothing per point.
 * Keep it in one piece: under 460 bytes of bytecode, V8 may inline it into its caller instead, run out of budget
 * for the formulas, and take several times as long.
 */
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
  // A loop for each run of one policy, so that the model is read once a run instead of once a point.
  for (let i = 0; i < betas.length;) {
    for (; i < betas.length && (betas[i] as number) <= critical; i++) {
      policy[i] = policyBelow;
      totalCost[i] = below.totalCost;
      cycleTime[i] = below.x;
      fillRate[i] = fillRateBelow;
      lotSize[i] = below.lotSize;
    }
    for (; i < betas.length && (betas[i] as number) > critical; i++) {
      const plan = backorder(model, stockoutOf(model, betas[i] as number));
      policy[i] = plan.policy;
      totalCost[i] = plan.totalCost;
      cycleTime[i] = plan.x + plan.s;
      fillRate[i] = plan.x / (plan.x + plan.s);
      lotSize[i] = plan.lotSize;
    }
  }
  if (!losesBelow) return { policy, totalCost, cycleTime, fillRate, lotSize };

  // A separate array, because one null in `cycleTime` would make V8 box the times of every later series.
  const cycleTimeOrNull = new Array<number | null>(betas.length);
  for (let i = 0; i < betas.length; i++) cycleTimeOrNull[i] = cycleTime[i] || null;
  return { policy, totalCost, cycleTime: cycleTimeOrNull, fillRate, lotSize };
}
