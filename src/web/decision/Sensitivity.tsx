import type { ReactNode } from "react";
import type { AnswerFragment } from "../generated/graphql.ts";
import { labelOf } from "../item/fields.ts";
import { quantity } from "../ui/format.ts";
import { Card } from "../ui/Page.tsx";
import { Table } from "../ui/Table.tsx";

const signed = new Intl.NumberFormat("en", {
  signDisplay: "exceptZero",
  minimumFractionDigits: 2,
  maximumFractionDigits: 2,
});

export function Sensitivity({ entries }: { entries: AnswerFragment["sensitivity"] }): ReactNode {
  return (
    <Card title="Which estimates matter">
      <p className="muted">What 1% more does to the cost, and the values at which the policy switches.</p>
      <Table label="Sensitivity" headings={["Input", "Cost#", "Below#", "Above#"]}>
        {entries.map(({ parameter, elasticity, switchesBelow, switchesAbove }) => (
          <tr key={parameter}>
            <td>{labelOf(parameter)}</td>
            <td className="number">{elasticity === null ? "–" : `${signed.format(elasticity)}%`}</td>
            <td className="number">{switchesBelow === null ? "never" : quantity(switchesBelow)}</td>
            <td className="number">{switchesAbove === null ? "never" : quantity(switchesAbove)}</td>
          </tr>
        ))}
      </Table>
    </Card>
  );
}
