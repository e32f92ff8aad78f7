export { decide, decisionOf } from "./decide.ts";
export { evaluate } from "./evaluate.ts";
export { brokenLimit, explain } from "./explanation.ts";
export type { Decision, Evaluation, PlanInput, Sensitivity, StockPoint } from "./types.ts";
