// What a change to scenarios adds to its change set's effect.
import { expectedAnnualCost } from "../engine/analysis/index.ts";
import { POLICIES, type Policy } from "../engine/cycle/index.ts";
import { amountIn, examplesIn } from "../records/effect.ts";
import type { Example, Sums } from "../records/types.ts";
import type { Decided } from "./types.ts";

interface PolicyChange {
  before: Policy;
  after: Policy;
  scenarioCount: number;
  scenarios: Example[];
}

/** A what-if copy does not count. */
export function effectOf(from: Decided | null, to: Decided | null, id: string): Sums {
  const [before, after] = [from, to].map((side) => (side?.whatIf ? null : side));
  if (!before && !after) return { whatIfCount: 1 };
  const costs = {
    annualCostBefore: before?.decision.annualCost ?? 0,
    annualCostAfter: after?.decision.annualCost ?? 0,
    expectedAnnualCostBefore: before ? expectedAnnualCost(before.parameters, before.decision) : 0,
    expectedAnnualCostAfter: after ? expectedAnnualCost(after.parameters, after.decision) : 0,
  };
  if (!before || !after || before.decision.policy === after.decision.policy) return costs;
  const change = `${before.decision.policy} to ${after.decision.policy}`;
  return { ...costs, [change]: 1, [`${change}: which`]: [{ id, name: after.name }] };
}

export function policyChangesIn(effect: Sums): PolicyChange[] {
  // Release 1.1.0 stored them as a list.
  const stored: unknown = effect.policyChanges;
  if (Array.isArray(stored))
    return (stored as PolicyChange[]).map((change) => ({ ...change, scenarios: [] }));
  return POLICIES.flatMap((before) =>
    POLICIES.flatMap((after) => {
      const change = `${before} to ${after}`;
      const scenarioCount = amountIn(effect, change);
      return scenarioCount
        ? { before, after, scenarioCount, scenarios: examplesIn(effect, `${change}: which`) }
        : [];
    }),
  );
}
