import type { Policy } from "../cycle/index.ts";
import type { ParametersInput } from "../input/index.ts";
import type { DayStock } from "../orders/index.ts";

export interface ScheduleItemInput {
  name: string;
  /** They must include `productionRate` and `setupHours`. */
  parameters: ParametersInput;
}

export interface ScheduleOptions {
  /** How long the machine works on each of the items' days. The default is 24. */
  hoursPerDay?: number | null | undefined;
  /** The most runs that one item may have in a cycle. The default is 32, of which it gets those that it needs. */
  maxRunsPerItem?: number | null | undefined;
}

/** A sequence of runs that repeats. Plain data, safe to store as JSON. Costs are per period. */
export interface Schedule {
  totalCost: number;
  /** No schedule costs less. */
  lowerBound: number;
  /** The sum of the items' own optima, as if each had a machine to itself. */
  independentCost: number;
  /** How far the lower bound falls for each further hour of machine time. */
  hourValue: number;
  /** Null when nothing is produced. */
  cycleDays: number | null;
  /** In order of time. */
  runs: Run[];
  /** In the order in which they were given. */
  items: ScheduledItem[];
  explanation: string;
  /** The period of every cost: the longest of the items' own. */
  daysPerPeriod: number;
  /** `totalCost` for a year. */
  annualCost: number;
  /** The share of the machine that making all demand would take, without setups. */
  load: number;
  /** The share of the cycle in which the machine neither runs nor is set up. */
  idleShare: number;
}

/** Days count from the start of the cycle. */
export interface Run {
  item: string;
  setupDay: number;
  startDay: number;
  endDay: number;
  lotSize: number;
  /** Stock less backlog at `startDay`. */
  netStock: number;
}

export interface ItemPlan {
  policy: Policy;
  /** The share of demand that is served from stock. */
  fillRate: number;
  totalCost: number;
  /** Units per period. */
  lostSalesRate: number;
  /** The mean lot. */
  lotSize: number;
  /** The mean time from one run to the next. Null when nothing is produced. */
  cycleDays: number | null;
}

export interface ScheduledItem extends ItemPlan {
  name: string;
  runCount: number;
  /** Its optimum with a machine to itself, without pack sizes or safety stock. */
  alone: ItemPlan;
  /** The corners of its net stock over one cycle. Empty if it is not made. */
  stock: DayStock[];
}
