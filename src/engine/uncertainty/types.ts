import type { Policy } from "../cycle/index.ts";

export interface RangeInput {
  from: number;
  to: number;
}

/** Give at least one. A range replaces the parameter's own value. */
export interface RangesInput {
  beta?: RangeInput | null | undefined;
  lostSaleCost?: RangeInput | null | undefined;
  backorderCost?: RangeInput | null | undefined;
}

/** One way in which things might turn out. */
export interface HedgeCase {
  beta: number;
  backorderCost: number;
  lostSaleCost: number | null;
}

/** The hedge beside the optimum, at one β and with each cost at the middle of its range. Costs are per period. */
export interface HedgePoint {
  beta: number;
  totalCost: number;
  optimalCost: number;
}

/** The one plan whose worst regret is least. A regret is what a plan costs more than that case's optimum, per period. */
export interface Hedge {
  policy: Policy;
  lotSize: number;
  /** From running out to the start of the run. Null when nothing is produced. */
  waitDays: number | null;
  worstRegret: number;
  worstCase: HedgeCase;
  /** The worst regret of the optimum for the middle of the ranges. Null if its runs might not clear their backlog. */
  middleRegret: number | null;
  /** The worst regret of the best plan that never runs out. */
  meetAllRegret: number;
  /** Evenly spread over the range of β. */
  points: HedgePoint[];
  explanation: string;
}
