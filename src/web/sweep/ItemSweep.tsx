import { useState, type ReactNode } from "react";
import { useCalculation } from "../api/hooks.ts";
import type { ParametersInput } from "../generated/graphql.ts";
import { graphql } from "../generated/index.ts";
import { money, percent, quantity } from "../ui/format.ts";
import { Loaded } from "../ui/Loaded.tsx";
import { PolicyBadge } from "../ui/PolicyBadge.tsx";
import { SweepTable } from "./SweepTable.tsx";
import { useGrid } from "./use-grid.tsx";

const Points = graphql(`
  query SweepPoints($parameters: ParametersInput!, $grid: GridInput!) {
    sweep(parameters: $parameters, grid: $grid) {
      points {
        rho
        beta
        policy
        totalCost
        lotSize
        fillRate
      }
    }
  }
`);

export function ItemSweep({
  parameters,
  period,
}: {
  parameters: ParametersInput;
  period: string;
}): ReactNode {
  const [isOpen, setOpen] = useState(false);
  const { grid, fields } = useGrid((parameters.backorderModel ?? "FIFO") === "FIFO", 11);
  const sweep = useCalculation(Points, isOpen && grid ? { parameters, grid } : null);
  return (
    <details className="card wide" onToggle={({ currentTarget }) => setOpen(currentTarget.open)}>
      <summary>The sweep as a table</summary>
      {isOpen && (
        <div className="stack">
          {fields}
          {grid && (
            <Loaded query={sweep}>
              {({ sweep: { points } }) => (
                <SweepTable
                  points={points}
                  columns={{
                    policy: ["Policy", ({ policy }) => <PolicyBadge policy={policy} />],
                    lotSize: ["Lot#", ({ lotSize }) => quantity(lotSize)],
                    fillRate: ["From stock#", ({ fillRate }) => percent(fillRate)],
                    totalCost: [`Cost a ${period}#`, ({ totalCost }) => money(totalCost)],
                  }}
                />
              )}
            </Loaded>
          )}
        </div>
      )}
    </details>
  );
}
