import type { Thresholds } from "../cycle/index.ts";
import type { PolicySegment } from "./types.ts";

/** The range of β over which each policy is optimal. The first has no width if the critical value is 0. */
export function segmentsOf({ criticalBeta, policyBelow }: Thresholds, maxBeta: number): PolicySegment[] {
  if (criticalBeta === null || criticalBeta >= maxBeta)
    return [{ policy: policyBelow, betaFrom: 0, betaTo: maxBeta }];
  if (criticalBeta < 0) return [{ policy: "PARTIAL_BACKORDERING", betaFrom: 0, betaTo: maxBeta }];
  return [
    { policy: policyBelow, betaFrom: 0, betaTo: criticalBeta },
    { policy: "PARTIAL_BACKORDERING", betaFrom: criticalBeta, betaTo: maxBeta },
  ];
}
