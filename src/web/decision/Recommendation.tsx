import type { ReactNode } from "react";
import type { AnswerFragment } from "../generated/graphql.ts";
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
  const { policy, lotSize, cycleDays, totalCost, fillRate, reorderPoint, maxInventory, maxBackorders } =
    decision;
  const facts =
    reorderPoint === null
      ? []
      : [
          ["Served from stock", percent(fillRate)],
          [
            reorderPoint < 0 ? "Order when the backlog is" : "Order when stock plus open orders is",
            quantity(Math.abs(reorderPoint)),
          ],
          ["Peak stock", quantity(maxInventory)],
          ["Peak backlog", quantity(maxBackorders)],
        ];
  return (
    <section className="card stack recommendation" aria-label="What to do">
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
      {facts.length > 0 && (
        <dl className="facts">
          {facts.map(([term, value]) => (
            <div key={term}>
              <dt>{term}</dt>
              <dd>{value}</dd>
            </div>
          ))}
        </dl>
      )}
      <p className="muted">{decision.explanation}</p>
    </section>
  );
}
