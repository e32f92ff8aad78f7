export { hedge } from "./hedge.ts";
export { deviationFrom, isTooShort, patternsIn } from "./history.ts";
export { leadTimeDemand } from "./lead-time-demand.ts";
export { daysApart, isShortageRuledOut, type SafePlan, safetyStockOf } from "./ruled-out.ts";
export { safeOptimum } from "./safety.ts";
export { explainSafety } from "./safety-words.ts";
export type { Hedge, HedgeCase, HedgePoint, RangeInput, RangesInput } from "./types.ts";
