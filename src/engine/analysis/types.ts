import type { CostBreakdown, Optimum, Policy } from "../cycle/index.ts";
import type { ProcedureVerdict } from "../published/index.ts";

/** The true optimum. The fields below are computed when first read. */
export interface Decision extends Optimum {
  /** A few plain sentences with the numbers that decided it. */
  readonly explanation: string;
  /** The same for a planner: short lines that do not repeat the figures. */
  readonly reasons: string[];
  /** With safety stock, and `annualCost` where there is none. */
  readonly expectedAnnualCost: number;
  /** The same for `annualSaving`. The current lot gets its own reorder point, by the same rule. */
  readonly expectedAnnualSaving: number | null;
  /** The same for `fillRate`. */
  readonly expectedFillRate: number;
  /** Of the mean stock, safety stock included. Null without `unitCost`. */
  readonly stockValue: number | null;
  /** What each published procedure that applies would have said. */
  readonly procedures: ProcedureVerdict[];
  /** Net stock over one cycle, from the start of a run. Empty when nothing is produced. */
  readonly timeline: StockPoint[];
  /** The same with the safety stock, if demand turns out average. Empty without `safety`. */
  readonly safetyTimeline: StockPoint[];
  readonly sensitivity: Sensitivity[];
}

export interface StockPoint {
  /** Periods since the run started. */
  time: number;
  /** Stock on hand less backlog, in units. */
  netStock: number;
}

/** How the decision responds to one parameter, with the others held. */
export interface Sensitivity {
  parameter: string;
  /** The per cent change in optimal cost for a one per cent change. Null where the parameter cannot move. */
  elasticity: number | null;
  /** The nearest lower value with another policy, or null. */
  switchesBelow: number | null;
  /** The nearest higher value with another policy, or null. */
  switchesAbove: number | null;
  /** The policy at `switchesBelow`. */
  policyBelow: Policy | null;
  /** The policy at `switchesAbove`. */
  policyAbove: Policy | null;
}

/** A plan to price. Give exactly one of `lotSize`, `cycleTime` and `cycleDays`. */
export interface PlanInput {
  /** Q, in units. */
  lotSize?: number | null | undefined;
  /** T, in periods. */
  cycleTime?: number | null | undefined;
  /** T, in days. */
  cycleDays?: number | null | undefined;
  /** F, from 0 to 1. 1 by default. */
  fillRate?: number | null | undefined;
}

export interface Evaluation {
  /** The plan's cost Γ, per period. */
  totalCost: number;
  costs: CostBreakdown;
  /** What the optimum would save, per period. Negative only for a plan that breaks the lot limits. */
  excessCost: number;
  /** The plan's Q, in units. */
  lotSize: number;
  /** The plan's T, in periods. */
  cycleTime: number;
  cycleDays: number;
  optimum: Decision;
}
