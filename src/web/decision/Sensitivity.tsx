import type { ReactNode } from "react";
import type { AnswerFragment, Policy } from "../generated/graphql.ts";
import { labelOf } from "../item/fields.ts";
import { POLICY_NAMES, quantity } from "../ui/format.ts";
import { POLICY_COLOURS } from "../ui/palette.ts";
import { Card } from "../ui/Page.tsx";
import { Table } from "../ui/Table.tsx";

const signed = new Intl.NumberFormat("en", {
  signDisplay: "exceptZero",
  minimumFractionDigits: 2,
  maximumFractionDigits: 2,
});

function Switch({ at, to }: { at: number | null; to: Policy | null }): ReactNode {
  if (at === null || to === null) return <td className="number muted">never</td>;
  return (
    <td className="number">
      {quantity(at)}{" "}
      <i
        className="mark"
        style={{ background: POLICY_COLOURS[to] }}
        role="img"
        aria-label={POLICY_NAMES[to]}
        title={POLICY_NAMES[to]}
      />
    </td>
  );
}

export function Sensitivity({ entries }: { entries: AnswerFragment["sensitivity"] }): ReactNode {
  return (
    <Card title="Which estimates matter">
      <p className="muted">
        What 1% more does to the cost, and where another policy, shown by its colour, takes over.
      </p>
      <Table label="Sensitivity" headings={["Input", "Cost#", "Below#", "Above#"]}>
        {entries.map(({ parameter, elasticity, switchesBelow, switchesAbove, policyBelow, policyAbove }) => (
          <tr key={parameter}>
            <td>{labelOf(parameter)}</td>
            <td className="number">{elasticity === null ? "–" : `${signed.format(elasticity)}%`}</td>
            <Switch at={switchesBelow} to={policyBelow} />
            <Switch at={switchesAbove} to={policyAbove} />
          </tr>
        ))}
      </Table>
    </Card>
  );
}
