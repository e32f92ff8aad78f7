// What a change to scenarios adds to its change set's effect.
import { POLICIES, type Policy } from "../engine/cycle/index.ts";
import type { Sums } from "../records/types.ts";
import type { Decided } from "./types.ts";

interface PolicyChange {
  before: Policy;
  after: Policy;
  scenarioCount: number;
}

/** A what-if copy does not count. */
export function effectOf(...sides: [Decided | null, Decided | null]): Sums {
  const [before, after] = sides.map((side) => (side && !side.whatIf ? side.decision : null));
  if (!before && !after) return { whatIfCount: 1 };
  const costs = { annualCostBefore: before?.annualCost ?? 0, annualCostAfter: after?.annualCost ?? 0 };
  const changesPolicy = before && after && before.policy !== after.policy;
  return changesPolicy ? { ...costs, [`${before.policy} to ${after.policy}`]: 1 } : costs;
}

export function policyChangesIn(effect: Sums): PolicyChange[] {
  // Release 1.1.0 stored them as a list.
  if (Array.isArray(effect.policyChanges)) return effect.policyChanges;
  return POLICIES.flatMap((before) =>
    POLICIES.flatMap((after) => {
      const scenarioCount = effect[`${before} to ${after}`];
      return scenarioCount ? { before, after, scenarioCount } : [];
    }),
  );
}
