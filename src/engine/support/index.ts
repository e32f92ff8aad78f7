export { amount, counted, figure } from "./format.ts";
export { lazyFields } from "./lazy-fields.ts";
export { type Lowest, lowestBetween, lowestNear } from "./search.ts";
