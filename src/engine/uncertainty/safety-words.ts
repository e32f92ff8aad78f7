import type { Optimum, Safety } from "../cycle/index.ts";
import { type Parameters, perPeriod } from "../input/index.ts";
import { amount, counted, percent } from "../support/index.ts";

const HELD =
  " Demand varies so much that the formula would lower that point, so it is held at the highest that a smaller deviation gives.";

/** Sentences to add to an explanation, each after a space. None for an item without the fields of safety stock. */
export function explainSafety(parameters: Parameters, { safety, reorderPoint, policy }: Optimum): string {
  const { demandDeviation, leadTimeDeviationDays, serviceLevel, leadTimeDays, demandRate, lostSaleCost } =
    parameters;
  const hasDeviation = (demandDeviation ?? leadTimeDeviationDays) !== null;
  if (reorderPoint === null || (!hasDeviation && serviceLevel === null)) return "";
  if (!hasDeviation)
    return " The service level has no effect yet: add demandDeviation or leadTimeDeviationDays to get safety stock.";
  if (safety === null)
    return " The reorder point holds no safety stock yet: add serviceLevel, or the shortage costs.";
  const noLeadTime =
    leadTimeDays === 0
      ? " With no lead time, nothing can happen before an order arrives: add leadTimeDays to allow for the deviation."
      : "";
  if (noLeadTime && safety.safetyStock === 0) return noLeadTime;

  const moment =
    reorderPoint < 0
      ? `the backlog reaches ${amount(-reorderPoint)}`
      : `stock and open orders, less any backlog, fall to ${amount(Number(reorderPoint.toFixed(4)))}`;
  const overrides =
    safety.basis === "SERVICE_LEVEL" && policy === "PARTIAL_BACKORDERING"
      ? " The service level overrides the planned shortage above."
      : "";
  const losing = (lostSaleCost ?? Infinity) * demandRate;
  const rival =
    safety.expectedCost > losing ? `, which is more than the ${amount(losing)} of losing all sales` : "";
  return (
    ` Release an order when ${moment}. ${whyThere(safety)}${safety.isHeld ? HELD : ""}${overrides} Stock then lasts until the run starts in ${served(safety.serviceLevel)} of cycles and ` +
    `serves ${served(safety.fillRate)} of demand, at an expected cost of about ${amount(safety.expectedCost)} ${perPeriod(parameters)}${rival}.${noLeadTime}`
  );
}

function whyThere({ safetyStock, basis }: Safety): string {
  const units = counted(amount(Math.abs(safetyStock)), "unit");
  if (safetyStock >= 0)
    return `That is ${units} higher than for steady demand: safety stock that is set by the ${basis === "SERVICE_LEVEL" ? "service level" : "shortage costs"}.`;
  return `That is ${units} lower than for steady demand, since ${basis === "SERVICE_LEVEL" ? "the service level asks no more" : "running short costs less than holding more"}.`;
}

/** To a hundredth of a per cent, but never rounded up to a promise of 100%. */
function served(share: number): string {
  return share > 0.9999 && share < 1 ? "over 99.99%" : percent(Number((100 * share).toFixed(2)) / 100, 4);
}
