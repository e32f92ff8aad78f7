export { decide, decisionOf } from "./decide.ts";
export { evaluate } from "./evaluate.ts";
export { expectedAnnualCost, expectedAnnualSaving, expectedFillRate, stockValue } from "./expected.ts";
export { brokenLimit, explain } from "./explanation.ts";
export { MAX_REASONS } from "./reasons.ts";
export type { Decision, Evaluation, PlanInput, Sensitivity, StockPoint } from "./types.ts";
