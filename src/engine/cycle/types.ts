/** In the order of their codes in `sweepColumns`. */
export const POLICIES = Object.freeze(["MEET_ALL_DEMAND", "PARTIAL_BACKORDERING", "LOSE_ALL_SALES"] as const);

export type Policy = (typeof POLICIES)[number];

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
  /** `totalCost` for a year. */
  annualCost: number;
  /**
   * What a year costs less than with `currentLotSize` and no shortages. Null without that lot, and negative only
   * if it breaks the lot limits.
   */
  annualSaving: number | null;
  /** Null without a deviation, without shortage costs or a service level, and when nothing is produced. */
  safety: Safety | null;
}

/** What the reorder point does about uncertain demand and lead times. */
export interface Safety {
  /** What set the reorder point. */
  basis: "SHORTAGE_COSTS" | "SERVICE_LEVEL";
  /** The reorder point less that for steady demand. It is negative where running short is cheap. */
  safetyStock: number;
  /** The chance that stock lasts until the run starts. */
  serviceLevel: number;
  /** The expected share of demand that is served from stock. */
  fillRate: number;
  /** Per period. */
  expectedCost: number;
  /** Stock less backlog as the run starts, if demand turns out average. */
  netStockAtStart: number;
  /** The deviation is so large that the formula would lower the reorder point, so that is held at its highest. */
  isHeld: boolean;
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
