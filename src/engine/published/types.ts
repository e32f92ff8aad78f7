import type { Policy } from "../cycle/index.ts";

/** The published decision procedures. */
export type Procedure =
  "PENTICO_2009" | "ZHANG" | "SIGN" | "CORRECTED_P" | "PENTICO_2011" | "MODIFIED_SIGN" | "MODIFIED_P";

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
