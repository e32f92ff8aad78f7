export { amount, counted, figure, listed, percent, rounded } from "./format.ts";
export { lazyFields } from "./lazy-fields.ts";
export { notAbove, notBelow } from "./rounding.ts";
export { type Lowest, lowestBetween, lowestNear } from "./search.ts";
