import { lotAbove, lotBelow } from "../input/index.ts";
import { notBelow } from "../support/index.ts";
import {
  backorder,
  backorderingExists,
  bestWithLot,
  type Candidate,
  loseAllSales,
  meetAllDemand,
  meetAllDemandWithLot,
} from "./candidates.ts";
import type { Model } from "./model.ts";
import { type Stockout, stockoutOf } from "./stockout.ts";
import type { Policy, PolicyCost } from "./types.ts";

/**
 * The optimal policy without lot limits. The critical value decides, not a comparison of costs, so that
 * decisions, sweeps and segments agree even where two costs differ only by rounding.
 */
export function freePolicy(model: Model, beta: number): Policy {
  if (beta > criticalBetaOf(model)) return "PARTIAL_BACKORDERING";
  return model.thresholds?.policyBelow ?? "MEET_ALL_DEMAND";
}

/** The β above which backordering is optimal. It is infinite where one policy holds at every β. */
export function criticalBetaOf({ thresholds, Cb }: Model): number {
  if (thresholds === null) return Cb > 0 ? -Infinity : Infinity;
  return (
    thresholds.criticalBeta ?? (thresholds.policyBelow === "PARTIAL_BACKORDERING" ? -Infinity : Infinity)
  );
}

/** The optimum without lot limits. */
export function freeCandidate(model: Model, beta: number): Candidate {
  switch (freePolicy(model, beta)) {
    case "MEET_ALL_DEMAND":
      return meetAllDemand(model);
    case "PARTIAL_BACKORDERING":
      return backorder(model, stockoutOf(model, beta));
    case "LOSE_ALL_SALES":
      return loseAllSales(model);
  }
}

/** The optimum within the lot limits. */
export function bestCandidate(model: Model, beta: number): Candidate {
  const free = freeCandidate(model, beta);
  if (model.lots === null || free.policy === "LOSE_ALL_SALES") return free;

  const stockout = stockoutOf(model, beta);
  const best = withinLimits(model, free, (lotSize) => bestWithLot(model, stockout, lotSize));
  const limitsMakeItALoss = best !== free && model.C1 > 0 && best.totalCost > model.C1 * model.D;
  return limitsMakeItALoss ? loseAllSales(model) : best;
}

/** The best candidate within the lot limits that never runs out. */
export function bestMeetingDemand(model: Model): Candidate {
  return withinLimits(model, meetAllDemand(model), (lotSize) => meetAllDemandWithLot(model, lotSize));
}

/**
 * Moves a free optimum to the best allowed lot. Γ is a convex function over a linear one, so the best cost is
 * quasi-convex in Q, and only the allowed lots on either side need trying.
 */
function withinLimits({ lots }: Model, free: Candidate, withLot: (lotSize: number) => Candidate): Candidate {
  if (lots === null) return free;
  const below = lotBelow(lots, free.lotSize);
  const above = lotAbove(lots, free.lotSize);
  if (below === free.lotSize || above === free.lotSize) return free;

  const smaller = withLot(below);
  if (above === below) return smaller;
  const larger = withLot(above);
  return larger.totalCost < smaller.totalCost ? larger : smaller;
}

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
