import { bestPlan } from "./best-plan.ts";
import type { Model } from "./model.ts";
import { cycleTimeOf, fillRateOf } from "./plans.ts";
import type { SweepSeries } from "./types.ts";

export type Columns = Pick<SweepSeries, "policy" | "totalCost" | "cycleTime" | "fillRate" | "lotSize">;

/** The optimum at each β. One pass fills all five columns, because they share nearly all of their arithmetic. */
export function columnsOf(model: Model, betas: readonly number[]): Columns {
  const plans = betas.map((beta) => bestPlan(model, beta));
  return {
    policy: plans.map((plan) => plan.policy),
    totalCost: plans.map((plan) => plan.totalCost),
    cycleTime: plans.map(cycleTimeOf),
    fillRate: plans.map(fillRateOf),
    lotSize: plans.map((plan) => plan.lotSize),
  };
}
