import type { DayStock, Shortage, StockInput } from "../orders/index.ts";
import type { Run, ScheduleItemInput } from "../machine/index.ts";

export interface NextRunsItemInput extends ScheduleItemInput {
  stock: StockInput;
}

export interface NextRunsOptions {
  /** How long the machine works on each of the items' days. The default is 24. */
  hoursPerDay?: number | null | undefined;
  /** In calendar days. The default is 84. */
  horizonDays?: number | null | undefined;
}

/** Plain data. Days are calendar days from the start of `date`. */
export interface NextRuns {
  /** The latest of the stocks' dates. */
  date: string;
  horizonDays: number;
  /** Those that are set up within the horizon, in order of time. */
  runs: DatedRun[];
  /** In the order in which they were given. */
  items: NextRunsItem[];
  /** Of setups, stock and shortages, within the horizon. */
  totalCost: number;
  /** The share of the machine that making all demand takes in the long run, without setups. */
  load: number;
  /** The share of the horizon in which the machine neither runs nor is set up. */
  idleShare: number;
  warnings: string[];
  explanation: string;
}

export interface DatedRun extends Run {
  setupDate: string;
  startDate: string;
  endDate: string;
}

export interface RunShortage extends Shortage {
  /** The item would run about as short with a machine to itself, since that costs less. */
  isChosen: boolean;
}

export interface NextRunsItem {
  name: string;
  runCount: number;
  /** The stock that should be left as each run starts. */
  safetyStock: number;
  /** The first that is not chosen. */
  shortage: RunShortage | null;
  /** Each time out of stock, as far as the horizon. */
  shortages: RunShortage[];
  /** Joined by straight lines. */
  stock: DayStock[];
}
