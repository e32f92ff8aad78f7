import { lotAbove, lotBelow } from "./lots.ts";
import type { Model } from "./model.ts";
import {
  backorder,
  bestPlanWithLot,
  loseAllSales,
  meetAllDemand,
  meetAllDemandWithLot,
  type Plan,
} from "./plans.ts";
import { stockoutOf } from "./stockout.ts";
import type { Policy } from "./types.ts";

/**
 * The optimal policy without lot limits. The critical value decides, not a comparison of costs, so that
 * decisions, sweeps and segments agree even where two costs differ only by rounding.
 */
export function freePolicy({ thresholds, Cb }: Model, beta: number): Policy {
  if (thresholds === null) return Cb > 0 ? "PARTIAL_BACKORDERING" : "MEET_ALL_DEMAND";
  const { criticalBeta, policyBelow } = thresholds;
  return criticalBeta !== null && beta > criticalBeta ? "PARTIAL_BACKORDERING" : policyBelow;
}

/** The optimum without lot limits. */
export function freePlan(model: Model, beta: number): Plan {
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
export function bestPlan(model: Model, beta: number): Plan {
  const free = freePlan(model, beta);
  if (model.lots === null || free.policy === "LOSE_ALL_SALES") return free;

  const stockout = stockoutOf(model, beta);
  const plan = withinLimits(model, free, (lotSize) => bestPlanWithLot(model, stockout, lotSize));
  const limitsMakeItALoss = plan !== free && model.C1 > 0 && plan.totalCost > model.C1 * model.D;
  return limitsMakeItALoss ? loseAllSales(model) : plan;
}

/** The best plan within the lot limits that never runs out. */
export function bestPlanMeetingDemand(model: Model): Plan {
  return withinLimits(model, meetAllDemand(model), (lotSize) => meetAllDemandWithLot(model, lotSize));
}

/**
 * Moves a free optimum to the best allowed lot. Γ is a convex function over a linear one, so the best cost is
 * quasi-convex in Q, and only the allowed lots on either side need trying.
 */
export function withinLimits({ lots }: Model, free: Plan, planWithLot: (lotSize: number) => Plan): Plan {
  if (lots === null) return free;
  const below = lotBelow(lots, free.lotSize);
  const above = lotAbove(lots, free.lotSize);
  if (below === free.lotSize || above === free.lotSize) return free;

  const smaller = planWithLot(below);
  if (above === below) return smaller;
  const larger = planWithLot(above);
  return larger.totalCost < smaller.totalCost ? larger : smaller;
}
