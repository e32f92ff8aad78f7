export { lowerBound, pricedOptimum } from "./bound.ts";
export { Effort } from "./effort.ts";
export { shortShare } from "./even.ts";
export {
  DEFAULT_OPTIONS,
  type Line,
  lineOf,
  loadOf,
  MAX_ITEMS,
  mayBeDropped,
  mayRunShort,
  type Product,
} from "./line.ts";
export { MAX_RUNS } from "./counts.ts";
export { schedule, stoppableSchedule } from "./schedule.ts";
export { FULLY_SEARCHED_ITEMS } from "./search.ts";
export { MAX_STOCK_POINTS } from "./stock.ts";
export type { ItemPlan, Run, Schedule, ScheduledItem, ScheduleItemInput, ScheduleOptions } from "./types.ts";
export { firstFew } from "./words.ts";
