export {
  backorder,
  bestWithLot,
  type Candidate,
  cycleTimeOf,
  fillRateOf,
  loseAllSales,
  meetAllDemand,
} from "./candidates.ts";
export { bestCandidate, bestMeetingDemand, criticalBetaOf, freeCandidate, freePolicy } from "./choice.ts";
export { cycleCosts, totalOf } from "./costs.ts";
export { type Model, modelOf } from "./model.ts";
export { optimum, type Phases, phasesOf, RESULT_NAMES } from "./optimum.ts";
export { reorderPoint } from "./reorder-point.ts";
export { netStockWhileWaiting, SMALLEST_SHARE, type Stockout, stockoutOf } from "./stockout.ts";
export { phaseDependentBetaStar, thresholdsOf } from "./thresholds.ts";
export {
  type CostBreakdown,
  type Optimum,
  POLICIES,
  type Policy,
  type PolicyCost,
  type Safety,
  type Thresholds,
} from "./types.ts";
export { ENGINE_VERSION } from "./version.ts";
