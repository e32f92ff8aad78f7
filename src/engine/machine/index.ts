export { DEFAULT_OPTIONS, MAX_ITEMS } from "./line.ts";
export { MAX_RUNS } from "./counts.ts";
export { schedule, stoppableSchedule } from "./schedule.ts";
export { FULLY_SEARCHED_ITEMS } from "./search.ts";
export { MAX_STOCK_POINTS } from "./stock.ts";
export type { ItemPlan, Run, Schedule, ScheduledItem, ScheduleItemInput, ScheduleOptions } from "./types.ts";
export { MAX_NEXT_RUNS } from "./next/changes.ts";
export { DEFAULT_HORIZON, nextRuns, stoppableNextRuns } from "./next/next-runs.ts";
export type {
  DatedRun,
  NextRuns,
  NextRunsItem,
  NextRunsItemInput,
  NextRunsOptions,
  RunShortage,
} from "./next/types.ts";
export { shortagesInWords } from "./next/words.ts";
