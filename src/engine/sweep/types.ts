import type { Policy, Thresholds } from "../cycle/index.ts";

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

/** A sweep as typed arrays. Each has one entry per point, in the order of `Sweep.points`. */
export interface SweepColumns {
  /** This and `beta` are made when first read. */
  rho: Float64Array;
  beta: Float64Array;
  /** An index into `POLICIES`. */
  policy: Uint8Array;
  totalCost: Float64Array;
  /** NaN where nothing is produced. */
  cycleTime: Float64Array;
  fillRate: Float64Array;
  lotSize: Float64Array;
}
