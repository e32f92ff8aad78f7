// What a change to scenarios adds to its change set's effect.
import { expectedAnnualCost, expectedFillRate, stockValue } from "../engine/analysis/index.ts";
import { POLICIES, type Policy } from "../engine/cycle/index.ts";
import { hasStopped } from "../engine/input/index.ts";
import { amountIn, examplesIn } from "../records/effect.ts";
import type { Example, Sums } from "../records/types.ts";
import type { Decided } from "./types.ts";

type Side = "Before" | "After";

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
  const sums: Sums = {};
  if (before) addFigures(sums, before, "Before");
  if (after) addFigures(sums, after, "After");
  if (!before || !after || before.decision.policy === after.decision.policy) return sums;
  const change = `${before.decision.policy} to ${after.decision.policy}`;
  return { ...sums, [change]: 1, [`${change}: which`]: [{ id, name: after.name }] };
}

function addFigures(sums: Sums, { parameters, decision }: Decided, side: Side): void {
  sums[`annualCost${side}`] = decision.annualCost;
  sums[`expectedAnnualCost${side}`] = expectedAnnualCost(parameters, decision);
  const value = stockValue(parameters, decision);
  if (value !== null) sums[`stockValue${side}`] = value;
  if (hasStopped(parameters)) return;
  sums[`sellingCount${side}`] = 1;
  sums[`fillRates${side}`] = expectedFillRate(decision);
}

export function meanFillRateIn(effect: Sums, side: Side): number | null {
  const count = amountIn(effect, `sellingCount${side}`);
  return count > 0 ? amountIn(effect, `fillRates${side}`) / count : null;
}

export function stockValueIn(effect: Sums, side: Side): number | null {
  return `stockValue${side}` in effect ? amountIn(effect, `stockValue${side}`) : null;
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
