import type { ReactNode } from "react";
import type { EffectFragment } from "../generated/graphql.ts";
import { graphql } from "../generated/index.ts";
import { Facts } from "../ui/Facts.tsx";
import { counted, money, percent, precise, signed, verb } from "../ui/format.ts";
import { PolicyBadge } from "../ui/PolicyBadge.tsx";

export const EffectFields = graphql(`
  fragment Effect on Effect {
    changedCount
    skippedCount
    approvedArchivedCount
    whatIfCount
    annualCostAfter
    expectedAnnualCostBefore
    expectedAnnualCostAfter
    meanFillRateBefore
    meanFillRateAfter
    stockValueBefore
    stockValueAfter
    policyChanges {
      before
      after
      scenarioCount
      scenarios {
        id
        name
      }
    }
  }
`);

export function PolicyChanges({ effect }: { effect: EffectFragment }): ReactNode {
  return effect.policyChanges.map(({ before, after, scenarioCount, scenarios }) => {
    const words = (
      <>
        <b>{counted(scenarioCount, "scenario")}</b> from <PolicyBadge policy={before} /> to{" "}
        <PolicyBadge policy={after} />
      </>
    );
    if (scenarios.length === 0) return <p key={before + after}>{words}</p>;
    return (
      <details key={before + after} className="which">
        <summary>{words}</summary>
        <p className="row tight">
          {/* In a new tab, so that a preview stays open. */}
          {scenarios.map(({ id, name }) => (
            <a key={id} href={`/scenarios/${id}`} target="_blank">
              {name}
            </a>
          ))}
          {scenarioCount > scenarios.length && `and ${precise(scenarioCount - scenarios.length)} more`}
        </p>
      </details>
    );
  });
}

function move(before: number | null, after: number | null, format: (value: number) => string): string | null {
  if (after === null) return null;
  return before === null ? format(after) : `${format(before)} → ${format(after)}`;
}

/** `cost` says whose cost it is. */
export function EffectView({
  effect,
  cost = "Their cost",
}: {
  effect: EffectFragment;
  cost?: string;
}): ReactNode {
  const {
    expectedAnnualCostBefore: before,
    expectedAnnualCostAfter: after,
    approvedArchivedCount: approved,
  } = effect;
  const isUnmoved =
    before === after &&
    effect.meanFillRateBefore === effect.meanFillRateAfter &&
    effect.stockValueBefore === effect.stockValueAfter &&
    effect.policyChanges.length + effect.whatIfCount + approved === 0;
  if (isUnmoved) return <p className="muted">No cost, stock value or policy changes.</p>;
  const share = before > 0 && after > 0 ? ` (${percent(Math.abs(after / before - 1))})` : "";
  return (
    <div className="stack" role="group" aria-label="Effect">
      <Facts
        of={{
          [`${cost} a year, before`]: money(before),
          After: money(after),
          Difference: signed(after - before, money) + share,
          "Mean served from stock": move(effect.meanFillRateBefore, effect.meanFillRateAfter, percent),
          "Stock value": move(effect.stockValueBefore, effect.stockValueAfter, money),
        }}
      />
      <div className="lines">
        <PolicyChanges effect={effect} />
        {effect.policyChanges.length === 0 && <p className="muted">No scenario changes its policy.</p>}
        {effect.annualCostAfter !== after &&
          effect.policyChanges.some((change) => change.after === "PARTIAL_BACKORDERING") && (
            <p className="muted">Policies are for steady demand. Safety stock can rule out the backorders.</p>
          )}
        {effect.whatIfCount > 0 && (
          <p className="muted">
            These figures leave out {counted(effect.whatIfCount, "what-if")}, as the totals do.
          </p>
        )}
      </div>
      {approved > 0 && (
        <p className="notice warning">
          This archives {counted(approved, "approved plan")}. {verb(approved, "It", "They")} will leave the
          totals and the exports that others read.
        </p>
      )}
    </div>
  );
}
