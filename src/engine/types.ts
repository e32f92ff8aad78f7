// Names follow the GraphQL schema. All rates and costs use one period: a year, unless `daysPerPeriod` differs.

export type Policy = "MEET_ALL_DEMAND" | "PARTIAL_BACKORDERING" | "LOSE_ALL_SALES";

/** Who waits during a stockout. */
export type BackorderModel = "FIFO" | "LIFO" | "LINEAR";

/** The published decision procedures. */
export type Procedure =
  "PENTICO_2009" | "ZHANG" | "SIGN" | "CORRECTED_P" | "PENTICO_2011" | "MODIFIED_SIGN" | "MODIFIED_P";

/**
 * One item. Give `backorderCost`, `lostSaleCost` and `beta` for partial backordering; `backorderCost` and
 * `beta: 1` for full backordering; or none of the three for no shortages.
 */
export interface ParametersInput {
  /** D, in units per period. */
  demandRate: number;
  /** P, in units per period, above D. Absent means instant delivery. */
  productionRate?: number | null | undefined;
  /** C0, per run. */
  setupCost: number;
  /** Ch, per unit and period. */
  holdingCost: number;
  /** Cb, per unit and period of waiting. */
  backorderCost?: number | null | undefined;
  /** C1, per unit. */
  lostSaleCost?: number | null | undefined;
  /** β: the share of customers who wait during a stockout, from 0 to 1. */
  beta?: number | null | undefined;
  /** ρ: the factor by which β rises once production runs, from 1 (the default) to 1/β. FIFO only. */
  rho?: number | null | undefined;
  /** FIFO by default. */
  backorderModel?: BackorderModel | null | undefined;
  /** 365 by default. */
  daysPerPeriod?: number | null | undefined;
  /** Days from releasing an order to the start of its run. 0 by default. */
  leadTimeDays?: number | null | undefined;
  /** The smallest lot allowed, in units. */
  minLotSize?: number | null | undefined;
  /** The largest lot allowed, in units. */
  maxLotSize?: number | null | undefined;
  /** The pack size, in units: a lot is a whole number of these. */
  lotMultiple?: number | null | undefined;
}

/** Checked parameters, with the defaults filled in and null for what is absent. */
export interface Parameters {
  demandRate: number;
  productionRate: number | null;
  setupCost: number;
  holdingCost: number;
  backorderCost: number | null;
  lostSaleCost: number | null;
  beta: number | null;
  rho: number;
  backorderModel: BackorderModel;
  daysPerPeriod: number;
  leadTimeDays: number;
  minLotSize: number | null;
  maxLotSize: number | null;
  lotMultiple: number | null;
}

/** The part of a decision that is always computed. Plain data, safe to store as JSON. */
export interface Optimum {
  policy: Policy;
  /** Γ, per period. */
  totalCost: number;
  /** T: the time from one run to the next, in periods. Null when nothing is produced. */
  cycleTime: number | null;
  /** T in days. */
  cycleDays: number | null;
  /** F: the share of demand that is served from stock. */
  fillRate: number;
  /** Q, in units. */
  lotSize: number;
  /** Peak stock on hand, in units. */
  maxInventory: number;
  /** Peak backlog, in units. */
  maxBackorders: number;
  /** Units per period. */
  lostSalesRate: number;
  costs: CostBreakdown;
  /** Null without a lost-sale cost. Lot limits do not enter them. */
  thresholds: Thresholds | null;
  /** The best cost of each policy that is open, cheapest first. */
  alternatives: PolicyCost[];
  /** The stock position at which to release an order, in units. Negative means a backlog of that size. */
  reorderPoint: number | null;
}

/** The true optimum. The four fields below are computed when first read. */
export interface Decision extends Optimum {
  /** Two or three plain sentences with the numbers that decided it. */
  readonly explanation: string;
  /** What each published procedure that applies would have said. */
  readonly procedures: ProcedureVerdict[];
  /** Net stock over one cycle, from the start of a run. Empty when nothing is produced. */
  readonly timeline: StockPoint[];
  readonly sensitivity: Sensitivity[];
}

/** The four parts of a cost, each per period. */
export interface CostBreakdown {
  setup: number;
  holding: number;
  backorder: number;
  lostSales: number;
}

export interface PolicyCost {
  policy: Policy;
  totalCost: number;
}

/** Critical values of β. One outside 0 to 1/ρ means one policy over the whole range. */
export interface Thresholds {
  /** β*, equation (1). */
  betaStar: number;
  /** β**, equation (2) as printed. Null where it is singular. */
  betaDoubleStar: number | null;
  /** Partial backordering is optimal strictly above this β. Null where there is none. */
  criticalBeta: number | null;
  /** The optimal policy up to `criticalBeta`, or at every β where that is null. */
  policyBelow: Policy;
}

/** A published procedure, run as published. */
export interface ProcedureVerdict {
  procedure: Procedure;
  policy: Policy;
  /** The cost of following it, per period. */
  totalCost: number;
  /** Whether that cost is the lowest possible. */
  optimal: boolean;
  /** What its mistake costs, per period. */
  excessCost: number;
  steps: string[];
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

/** The values of β and ρ to try. The grid replaces the parameters' own β. */
export interface GridInput {
  /** 0 by default. */
  betaFrom?: number | null | undefined;
  /** 1 by default. */
  betaTo?: number | null | undefined;
  /** Both ends included. 101 by default. */
  betaCount?: number | null | undefined;
  /** Values of β to use instead of the range. */
  betas?: readonly number[] | null | undefined;
  /** One series each. The parameters' own ρ by default. */
  rhos?: readonly number[] | null | undefined;
}

/** The optimum over a grid. Each field is computed when first read. */
export interface Sweep {
  /** Points in all series, not counting skipped ones. */
  readonly pointCount: number;
  /** One series per ρ, as columns: the fast shape. */
  readonly series: SweepSeries[];
  /** The same points as flat rows. */
  readonly points: SweepPoint[];
}

/** The optimum along β for one ρ. The six columns have one entry per point. */
export interface SweepSeries {
  readonly rho: number;
  /** 1/ρ. */
  readonly maxBeta: number;
  /** How many grid values were above `maxBeta`, and so were left out. */
  readonly skippedCount: number;
  readonly thresholds: Thresholds;
  /** The exact range of each policy, covering 0 to `maxBeta`. Null under lot limits. */
  readonly segments: PolicySegment[] | null;
  /** Series that skip nothing share this array. */
  readonly beta: readonly number[];
  readonly policy: Policy[];
  readonly totalCost: number[];
  readonly cycleTime: (number | null)[];
  readonly fillRate: number[];
  readonly lotSize: number[];
}

export interface SweepPoint {
  rho: number;
  beta: number;
  policy: Policy;
  totalCost: number;
  cycleTime: number | null;
  fillRate: number;
  lotSize: number;
}

/** A range of β with one optimal policy. A β that two segments share belongs to the first. */
export interface PolicySegment {
  policy: Policy;
  betaFrom: number;
  betaTo: number;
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
