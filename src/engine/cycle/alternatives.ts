import { notBelow } from "../support/index.ts";
import {
  backorder,
  backorderingExists,
  bestWithLot,
  type Candidate,
  loseAllSales,
  meetAllDemand,
} from "./candidates.ts";
import { bestMeetingDemand, withinLimits } from "./choice.ts";
import type { Model } from "./model.ts";
import type { Stockout } from "./stockout.ts";
import type { PolicyCost } from "./types.ts";

/**
 * The best cost of each open policy, cheapest first. Partial backordering is left out where the best
 * stockout is none at all: it then has no candidate of its own.
 */
export function alternativesTo(best: Candidate, model: Model, stockout: Stockout): PolicyCost[] {
  const alternatives: PolicyCost[] = [{ policy: best.policy, totalCost: best.totalCost }];
  const add = ({ policy, totalCost }: Candidate): void => {
    if (alternatives.some((listed) => listed.policy === policy)) return;
    alternatives.push({ policy, totalCost: notBelow(best.totalCost, totalCost) });
  };

  const producing = backorderingExists(model, stockout) ? backorder(model, stockout) : meetAllDemand(model);
  add(bestMeetingDemand(model));
  add(withinLimits(model, producing, (lotSize) => bestWithLot(model, stockout, lotSize)));
  if (model.C1 > 0) add(loseAllSales(model));
  return alternatives.sort((a, b) => a.totalCost - b.totalCost);
}
