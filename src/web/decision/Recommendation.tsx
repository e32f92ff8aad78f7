import type { ReactNode } from "react";
import { daysApart, safetyStockOf } from "../../engine/uncertainty/index.ts";
import type { AnswerFragment } from "../generated/graphql.ts";
import { inPlainWords } from "../item/fields.ts";
import { Facts } from "../ui/Facts.tsx";
import { money, percent, quantity, units } from "../ui/format.ts";
import { PlanBadge } from "../ui/PolicyBadge.tsx";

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
    lotSize,
    totalCost,
    expectedAnnualSaving: saving,
    expectedFillRate,
    stockValue,
    reorderPoint,
    maxInventory,
    maxBackorders,
    safety,
  } = decision;
  const cycleDays = daysApart(decision);
  const facts = {
    "Cost a year": period === "year" ? null : money(decision.expectedAnnualCost),
    "Saving a year": saving === null ? null : money(saving),
    ...(reorderPoint !== null && {
      "Served from stock": percent(expectedFillRate),
      [reorderPoint < 0 ? "Order when the backlog is" : "Order when stock plus open orders is"]: units(
        Math.abs(reorderPoint),
      ),
      ...(safety
        ? {
            "Safety stock": units(safetyStockOf(decision) ?? 0),
            "Chance that stock lasts": percent(safety.serviceLevel),
          }
        : { "Peak stock": units(maxInventory), "Peak backlog": units(maxBackorders) }),
      "Mean stock value": stockValue === null ? null : money(stockValue),
    }),
  };
  return (
    <section id="answer" className="card stack recommendation" aria-label="What to do">
      <p>
        <PlanBadge plan={decision} />
      </p>
      <h2 aria-live="polite">
        {cycleDays === null ? (
          <>Do not stock this item: the lost sales cost </>
        ) : (
          <>
            {verb} <b>{units(lotSize)}</b> units every <b>{quantity(cycleDays)}</b> days, at{" "}
          </>
        )}
        <b>{money(safety?.expectedCost ?? totalCost)}</b> a {period}
      </h2>
      <Facts of={facts} />
      <ul className="reasons muted">
        {decision.reasons.map((reason) => (
          <li key={reason}>{inPlainWords(reason)}</li>
        ))}
      </ul>
    </section>
  );
}
