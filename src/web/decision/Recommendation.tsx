import type { ReactNode } from "react";
import type { AnswerFragment } from "../generated/graphql.ts";
import { Facts } from "../ui/Facts.tsx";
import { money, percent, quantity } from "../ui/format.ts";
import { PolicyBadge } from "../ui/PolicyBadge.tsx";

export function Recommendation({
  decision,
  period,
  verb,
}: {
  decision: AnswerFragment;
  period: string;
  verb: "Make" | "Order";
}): ReactNode {
  const {
    policy,
    lotSize,
    cycleDays,
    totalCost,
    annualSaving,
    fillRate,
    reorderPoint,
    maxInventory,
    maxBackorders,
    safety,
  } = decision;
  const facts = {
    "Saving a year": annualSaving === null ? null : money(annualSaving),
    ...(reorderPoint !== null && {
      "Served from stock": percent(safety?.fillRate ?? fillRate),
      [reorderPoint < 0 ? "Order when the backlog is" : "Order when stock plus open orders is"]: quantity(
        Math.abs(reorderPoint),
      ),
      ...(safety
        ? {
            "Safety stock": quantity(safety.safetyStock),
            "Chance that stock lasts": percent(safety.serviceLevel),
            "Expected cost": money(safety.expectedCost),
          }
        : { "Peak stock": quantity(maxInventory), "Peak backlog": quantity(maxBackorders) }),
    }),
  };
  return (
    <section id="answer" className="card stack recommendation" aria-label="What to do">
      <PolicyBadge policy={policy} />
      <h2 aria-live="polite">
        {cycleDays === null ? (
          <>Do not stock this item: the lost sales cost </>
        ) : (
          <>
            {verb} <b>{quantity(lotSize)}</b> units every <b>{quantity(cycleDays)}</b> days, at{" "}
          </>
        )}
        <b>{money(totalCost)}</b> a {period}
      </h2>
      <Facts of={facts} />
      <p className="muted">{decision.explanation}</p>
    </section>
  );
}
