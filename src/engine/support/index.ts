export { amount, counted, figure } from "./format.ts";
export { lazyFields } from "./lazy-fields.ts";
