// A decision's figures with its safety stock. They follow from a stored decision, so they are never stored with it.
import { modelOf, type Optimum, stockoutOf } from "../cycle/index.ts";
import { hasStopped, type Parameters, periodsPerYear } from "../input/index.ts";
import { safeOptimum } from "../uncertainty/index.ts";

/** A smaller share of the cost is within the tolerance of the search for a reorder point. */
const SAME_COST = 1e-9;

export function expectedAnnualCost(parameters: Parameters, { safety, annualCost }: Optimum): number {
  return safety ? safety.expectedCost * periodsPerYear(parameters) : annualCost;
}

export function expectedFillRate({ safety, fillRate }: Optimum): number {
  return safety?.fillRate ?? fillRate;
}

/** With safety stock, the current lot gets its own reorder point by the same rule, so that both keep the same promise. */
export function expectedAnnualSaving(parameters: Parameters, best: Optimum): number | null {
  const { currentLotSize: lot } = parameters;
  if (lot === null || best.annualSaving === null || best.safety === null) return best.annualSaving;
  const today = safeOptimum({ ...parameters, minLotSize: lot, maxLotSize: lot, lotMultiple: null });
  const cost = expectedAnnualCost(parameters, best);
  const saving = expectedAnnualCost(parameters, today) - cost;
  return Math.abs(saving) < SAME_COST * cost ? 0 : saving;
}

export function stockValue(parameters: Parameters, best: Optimum): number | null {
  const { unitCost } = parameters;
  return unitCost === null ? null : hasStopped(parameters) ? 0 : unitCost * meanStock(parameters, best);
}

/** On hand, over a cycle in which demand turns out average. */
function meanStock(parameters: Parameters, { safety, costs, lotSize }: Optimum): number {
  if (!safety) return costs.holding / parameters.holdingCost;
  const model = modelOf(parameters);
  const { D, spare } = model;
  if (safety.netStockAtStart >= 0) return safety.netStockAtStart + (lotSize * spare) / 2;
  const { w, kept } = stockoutOf(model, parameters.beta ?? 1);
  const s = -safety.netStockAtStart / (w * D);
  const x = Math.max(0, lotSize / D - kept * s);
  return (D * spare * x * x) / (2 * (x + s));
}
