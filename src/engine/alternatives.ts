import { bestPlanMeetingDemand, withinLimits } from "./best-plan.ts";
import type { Model } from "./model.ts";
import {
  backorder,
  backorderingExists,
  bestPlanWithLot,
  loseAllSales,
  meetAllDemand,
  type Plan,
} from "./plans.ts";
import type { Stockout } from "./stockout.ts";
import type { PolicyCost } from "./types.ts";

/**
 * The best cost of each open policy, cheapest first. Partial backordering is left out where the best
 * stockout is none at all: it then has no best plan of its own.
 */
export function alternativesTo(best: Plan, model: Model, stockout: Stockout): PolicyCost[] {
  const alternatives: PolicyCost[] = [{ policy: best.policy, totalCost: best.totalCost }];
  const add = ({ policy, totalCost }: Plan): void => {
    if (alternatives.some((listed) => listed.policy === policy)) return;
    // At a tie, rounding must not make a rival look cheaper than the optimum.
    alternatives.push({ policy, totalCost: Math.max(totalCost, best.totalCost) });
  };

  const producing = backorderingExists(model, stockout) ? backorder(model, stockout) : meetAllDemand(model);
  add(bestPlanMeetingDemand(model));
  add(withinLimits(model, producing, (lotSize) => bestPlanWithLot(model, stockout, lotSize)));
  if (model.C1 > 0) add(loseAllSales(model));
  return alternatives.sort((a, b) => a.totalCost - b.totalCost);
}
