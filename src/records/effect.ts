import { POLICIES, type Policy } from "../engine/cycle/index.ts";
import type { Kind, Named, Step } from "./types.ts";

export interface PolicyChange {
  before: Policy;
  after: Policy;
  scenarioCount: number;
}

/** What a change set does to the totals. It is stored with it, as JSON. */
export interface Effect {
  changedCount: number;
  skippedCount: number;
  approvedArchivedCount: number;
  whatIfCount: number;
  annualCostBefore: number;
  annualCostAfter: number;
  policyChanges: PolicyChange[];
}

/** The content that counts before a step, and after it. An approval is about the plan of record. */
function sidesOf<Content>(step: Step<Content>): [Content | null, Content | null] {
  switch (step.type) {
    case "SAVE":
      return [step.before?.archivedAt ? null : step.before, step.content];
    case "APPROVAL":
      return step.plans;
    case "ARCHIVE":
      return [step.before, null];
    case "UNARCHIVE":
      return [null, step.before];
  }
}

export function effectOf<Content extends Named>(
  { figuresOf }: Kind<Content>,
  steps: Step<Content>[],
  skippedCount = 0,
): Effect {
  const effect = { ...sumOfEffects([]), changedCount: steps.length, skippedCount };
  for (const step of steps) {
    const [old, current] = sidesOf(step);
    const [before, after] = [old && figuresOf(old), current && figuresOf(current)];
    effect.annualCostBefore += before?.annualCost ?? 0;
    effect.annualCostAfter += after?.annualCost ?? 0;
    if (!before && !after) effect.whatIfCount++;
    if (step.type === "ARCHIVE" && step.before.approvedVersion !== null) effect.approvedArchivedCount++;
    if (before?.policy && after?.policy && before.policy !== after.policy)
      effect.policyChanges.push({ before: before.policy, after: after.policy, scenarioCount: 1 });
  }
  return { ...effect, policyChanges: merged(effect.policyChanges) };
}

export function sumOfEffects(effects: Effect[]): Effect {
  const sum = (field: Exclude<keyof Effect, "policyChanges">): number =>
    effects.reduce((total, effect) => total + effect[field], 0);
  return {
    changedCount: sum("changedCount"),
    skippedCount: sum("skippedCount"),
    approvedArchivedCount: sum("approvedArchivedCount"),
    whatIfCount: sum("whatIfCount"),
    annualCostBefore: sum("annualCostBefore"),
    annualCostAfter: sum("annualCostAfter"),
    policyChanges: merged(effects.flatMap(({ policyChanges }) => policyChanges)),
  };
}

function merged(changes: PolicyChange[]): PolicyChange[] {
  return POLICIES.flatMap((before) =>
    POLICIES.flatMap((after) => {
      const alike = changes.filter((change) => change.before === before && change.after === after);
      const scenarioCount = alike.reduce((count, change) => count + change.scenarioCount, 0);
      return scenarioCount > 0 ? { before, after, scenarioCount } : [];
    }),
  );
}
