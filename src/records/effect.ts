import type { Example, Kind, Named, Step, Sums } from "./types.ts";

/** What a change set does to the totals. It is stored with it, as JSON. A sum that is absent is 0. */
export type Effect = Sums & { changedCount: number };

export const MAX_EXAMPLES = 100;

export function amountIn(sums: Sums, name: string): number {
  return typeof sums[name] === "number" ? sums[name] : 0;
}

export function examplesIn(sums: Sums, name: string): Example[] {
  return Array.isArray(sums[name]) ? sums[name] : [];
}

/** The content that counts before a step, and after it. An approval is about the plan of record. */
function sidesOf<Content>(step: Step<Content>): [Content | null, Content | null] {
  switch (step.type) {
    case "SAVE":
      return [step.before?.archivedAt ? null : step.before, step.content];
    case "APPROVAL":
      return step.plans;
    case "FACTS":
      return [step.before, step.before];
    case "ARCHIVE":
      return [step.before, null];
    case "UNARCHIVE":
      return [null, step.before];
  }
}

export function effectOf<Content extends Named>(
  kind: Kind<Content>,
  steps: Step<Content>[],
  skippedCount = 0,
): Effect {
  const approvedArchived = steps.filter(
    ({ type, before }) => type === "ARCHIVE" && before.approvedVersion !== null,
  );
  return sumOfEffects([
    { changedCount: steps.length, skippedCount, approvedArchivedCount: approvedArchived.length },
    ...steps.map((step) => kind.effectOf(...sidesOf(step), step.type === "SAVE" ? step.id : step.before.id)),
  ]);
}

export function sumOfEffects(effects: Sums[]): Effect {
  const total: Effect = { changedCount: 0 };
  for (const effect of effects) {
    for (const [name, amount] of Object.entries(effect))
      total[name] = Array.isArray(amount)
        ? [...examplesIn(total, name), ...amount].slice(0, MAX_EXAMPLES)
        : amountIn(total, name) + amount;
  }
  return total;
}
