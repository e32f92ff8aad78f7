// Why a decision is as it is, for a planner who has its figures in view.
import { freeCandidate, modelOf, type Optimum } from "../cycle/index.ts";
import { explainYear, hasStopped, type Parameters, periodsPerYear } from "../input/index.ts";
import { counted, percent, rounded } from "../support/index.ts";
import { isShortageRuledOut } from "../uncertainty/index.ts";
import { expectedAnnualCost, expectedAnnualSaving } from "./expected.ts";
import { brokenLimit } from "./explanation.ts";

export const MAX_REASONS = 8;

export function reasons(parameters: Parameters, best: Optimum): string[] {
  if (hasStopped(parameters))
    return ["Its demand of 0.001 a year stands for none. Give it a real demand if it sells again."];
  return [
    parameters.demandProfile
      ? "These figures are for an average period. The dated orders follow the season."
      : "",
    shortages(parameters, best),
    limits(parameters, best),
    ...safetyStock(parameters, best),
    saving(parameters, best),
    explainYear(parameters).trim(),
  ].filter((reason) => reason !== "");
}

function shortages({ beta, rho }: Parameters, best: Optimum): string {
  const { policy, thresholds, safety } = best;
  if (beta === null) return "It has no shortage costs, so no shortage is planned.";
  if (policy === "LOSE_ALL_SALES") return "Its setups and stock would cost more than its lost sales do.";
  const backorders = policy === "PARTIAL_BACKORDERING";
  if (isShortageRuledOut(best))
    return safety?.basis === "SERVICE_LEVEL"
      ? "Running short on purpose would cost less, but the service level rules that out."
      : "Running short on purpose would pay if demand were steady, but it is too uncertain for that.";
  if (thresholds === null)
    return "Every customer waits, so some backlog costs less than the stock to prevent it.";
  const { criticalBeta } = thresholds;
  const verdict = `Running short ${backorders ? "pays" : "does not pay"}`;
  if (criticalBeta === null || criticalBeta < 0 || criticalBeta > 1 / rho)
    return `${verdict} at these costs, however many customers wait.`;
  // Lot limits can outweigh the share who wait.
  if (backorders !== beta > criticalBeta) return `${verdict} within the lot limits.`;
  return `${verdict}: ${percent(beta, 3)} of customers wait, and it takes ${percent(criticalBeta, 3)}.`;
}

function limits(parameters: Parameters, { lotSize, totalCost, safety }: Optimum): string {
  const model = modelOf(parameters);
  const free = model.lots && freeCandidate(model, parameters.beta ?? 0);
  if (!free || free.lotSize === lotSize || totalCost - free.totalCost < 1e-3 * totalCost) return "";
  const price = safety
    ? ""
    : `, and cost ${rounded((totalCost - free.totalCost) * periodsPerYear(parameters))} a year less`;
  return `Without its lot limits, the lot would be ${rounded(free.lotSize)}${price}.`;
}

function safetyStock(parameters: Parameters, best: Optimum): string[] {
  const { demandDeviation, leadTimeDeviationDays, serviceLevel, leadTimeDays, lostSaleCost, demandRate } =
    parameters;
  const { safety, reorderPoint, annualCost } = best;
  const hasDeviation = (demandDeviation ?? leadTimeDeviationDays) !== null;
  if (reorderPoint === null || (!hasDeviation && serviceLevel === null)) return [];
  if (!hasDeviation)
    return ["The service level has no effect until the item has a deviation, or sales to work one out from."];
  if (!safety) return ["It has no safety stock yet. Give it a service level, or shortage costs."];
  if (leadTimeDays === 0 && safety.safetyStock === 0)
    return ["With no lead time, it needs no safety stock. Give it one if orders take time."];

  const rule = safety.basis === "SERVICE_LEVEL" ? "the service level" : "the shortage costs";
  const extra = expectedAnnualCost(parameters, best) - annualCost;
  const lines = [
    safety.safetyStock >= 0
      ? `The safety stock is set by ${rule}${extra > 0 ? `, and uncertainty adds ${rounded(extra)} a year to the cost` : ""}.`
      : `By ${rule}, it is ordered ${counted(rounded(-safety.safetyStock), "unit")} later than with steady demand.`,
  ];
  if (safety.isHeld)
    lines.push(
      "Demand varies so much that the formula would lower the reorder point, so that is held at its highest.",
    );
  if (safety.expectedCost > (lostSaleCost ?? Infinity) * demandRate)
    lines.push("Losing all its sales would cost less than this.");
  return lines;
}

function saving(parameters: Parameters, best: Optimum): string {
  const [{ currentLotSize: lot }, saved] = [parameters, expectedAnnualSaving(parameters, best)];
  if (lot === null || saved === null) return "";
  const today = `today's lot of ${rounded(lot, 8)}`;
  if (saved >= 0)
    return `The saving is against ${today}, ${best.safety ? "with a reorder point that is set in the same way" : "with no shortages"}.`;
  return (best.annualSaving ?? 0) < 0
    ? `It costs more than ${today}, because ${brokenLimit(parameters, lot)}.`
    : `It costs more than ${today} once safety stock counts, since the lot is chosen for steady demand.`;
}
