export { MAX_NEXT_RUNS } from "./changes.ts";
export { nextRuns, stoppableNextRuns } from "./next-runs.ts";
export type {
  DatedRun,
  NextRuns,
  NextRunsItem,
  NextRunsItemInput,
  NextRunsOptions,
  RunShortage,
} from "./types.ts";
export { shortagesInWords } from "./words.ts";
