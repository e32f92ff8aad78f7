import {
  backorder,
  loseAllSales,
  meetAllDemand,
  modelOf,
  type Optimum,
  type Policy,
  stockoutOf,
} from "../cycle/index.ts";
import type { Parameters } from "../input/index.ts";
import { figure } from "../support/index.ts";
import { PUBLISHED_RULES } from "./rules.ts";
import type { ProcedureVerdict } from "./types.ts";

const CONCLUSION: Record<Policy, string> = {
  MEET_ALL_DEMAND: "So meet all demand.",
  PARTIAL_BACKORDERING: "So backorder in part.",
  LOSE_ALL_SALES: "So lose all sales.",
};

/** Costs within this relative distance are a tie, and either policy is optimal. */
const TIE = 1e-12;

/** Runs the published procedures that apply: they need FIFO, all three shortage fields and no lot limits. */
export function procedures(parameters: Parameters, optimum: Optimum): ProcedureVerdict[] {
  const model = modelOf(parameters);
  const { thresholds } = model;
  const { beta } = parameters;
  if (thresholds === null || beta === null || model.backorderModel !== "FIFO" || model.lots !== null)
    return [];

  const losing = loseAllSales(model).totalCost;
  const costOf: Record<Policy, number> = {
    MEET_ALL_DEMAND: meetAllDemand(model).totalCost,
    // As β falls to 0, the cycle grows without bound and its cost tends to that of losing all sales.
    PARTIAL_BACKORDERING: beta === 0 ? losing : backorder(model, stockoutOf(model, beta)).totalCost,
    LOSE_ALL_SALES: losing,
  };
  const firstStep = `Equation (1) gives β* = ${figure(thresholds.betaStar)}.`;

  return PUBLISHED_RULES.filter((rule) => rule.phaseDependent || model.rho === 1).map(
    ({ procedure, run }) => {
      const steps = [firstStep];
      const policy = run({ model, beta, thresholds, costOf, steps });
      steps.push(CONCLUSION[policy]);
      const totalCost = costOf[policy];
      const optimal = totalCost <= optimum.totalCost * (1 + TIE);
      return {
        procedure,
        policy,
        totalCost,
        optimal,
        excessCost: optimal ? 0 : totalCost - optimum.totalCost,
        steps,
      };
    },
  );
}
