import type { ReactNode } from "react";
import { isShortageRuledOut, safetyStockOf } from "../../engine/uncertainty/index.ts";
import type { AnswerFragment } from "../generated/graphql.ts";
import { Facts } from "../ui/Facts.tsx";
import { money, percent, quantity, units } from "../ui/format.ts";
import { PolicyBadge } from "../ui/PolicyBadge.tsx";

export function Recommendation({
  decision,
  period,
  verb,
  dailyDemand,
}: {
  decision: AnswerFragment;
  period: string;
  verb: "Make" | "Order";
  dailyDemand: number;
}): ReactNode {
  const {
    lotSize,
    cycleDays,
    totalCost,
    expectedAnnualSaving: saving,
    expectedFillRate,
    stockValue,
    reorderPoint,
    maxInventory,
    maxBackorders,
    safety,
  } = decision;
  const isRuledOut = isShortageRuledOut(decision);
  const facts = {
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
        <PolicyBadge policy={decision.policy} />
        {isRuledOut && (
          <span className="muted"> with steady demand; with its safety stock, no shortage is planned</span>
        )}
      </p>
      <h2 aria-live="polite">
        {cycleDays === null ? (
          <>Do not stock this item: the lost sales cost </>
        ) : (
          <>
            {verb} <b>{units(lotSize)}</b> units every{" "}
            <b>{quantity(isRuledOut ? lotSize / dailyDemand : cycleDays)}</b> days, at{" "}
          </>
        )}
        <b>{money(safety?.expectedCost ?? totalCost)}</b> a {period}
      </h2>
      <Facts of={facts} />
      <ul className="reasons muted">
        {decision.reasons.map((reason) => (
          <li key={reason}>{reason}</li>
        ))}
      </ul>
    </section>
  );
}
