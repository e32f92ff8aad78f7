export { decide, decisionOf } from "./decide.ts";
export { evaluate } from "./evaluate.ts";
export { explain } from "./explanation.ts";
export type { Decision, Evaluation, PlanInput, Sensitivity, StockPoint } from "./types.ts";
