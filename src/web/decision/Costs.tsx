import type { ReactNode } from "react";
import { isShortageRuledOut } from "../../engine/uncertainty/index.ts";
import type { AnswerFragment } from "../generated/graphql.ts";
import { money } from "../ui/format.ts";
import { Card } from "../ui/Page.tsx";
import { PolicyBadge } from "../ui/PolicyBadge.tsx";
import { Table } from "../ui/Table.tsx";

export function CostBreakdown({ decision, period }: { decision: AnswerFragment; period: string }): ReactNode {
  const { costs, totalCost, safety } = decision;
  const added = (safety?.expectedCost ?? totalCost) - totalCost;
  const parts = {
    Setups: costs.setup,
    Holding: costs.holding,
    Backorders: costs.backorder,
    "Lost sales": costs.lostSales,
    ...(safety && { Uncertainty: added }),
  };
  return (
    <Card title={period === "year" ? "Where the cost goes" : "Where a period’s cost goes"}>
      {isShortageRuledOut(decision) && (
        <p className="muted">
          The first four are for steady demand, with its planned shortage. The last is the net change from
          that.
        </p>
      )}
      <dl className="bars">
        {Object.entries(parts).map(([name, cost]) => (
          <div key={name}>
            <dt>{name}</dt>
            <dd>
              <span className="bar">
                <i style={{ width: `${(100 * Math.max(0, cost)) / (totalCost + Math.max(0, added))}%` }} />
              </span>
              {money(cost)}
            </dd>
          </div>
        ))}
      </dl>
    </Card>
  );
}

export function Alternatives({ decision, period }: { decision: AnswerFragment; period: string }): ReactNode {
  return (
    <Card title="The alternatives">
      {decision.safety && <p className="muted">These take demand as steady, with no safety stock.</p>}
      <Table label="Each policy at its best" headings={["Policy", `Cost a ${period}#`, "Extra#"]}>
        {decision.alternatives.map(({ policy, totalCost }) => (
          <tr key={policy}>
            <td>
              <PolicyBadge policy={policy} />
            </td>
            <td className="number">{money(totalCost)}</td>
            <td className="number">
              {policy === decision.policy ? "best" : `+${money(Math.abs(totalCost - decision.totalCost))}`}
            </td>
          </tr>
        ))}
      </Table>
    </Card>
  );
}
