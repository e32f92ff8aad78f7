import type { ReactNode } from "react";
import { useCalculation } from "../api/hooks.ts";
import { type HedgeAction, useHedge } from "../decision/use-hedge.tsx";
import type { ParametersInput } from "../generated/graphql.ts";
import { graphql } from "../generated/index.ts";
import { Loaded } from "../ui/Loaded.tsx";
import { Card } from "../ui/Page.tsx";
import { CostChart } from "./CostChart.tsx";
import { PolicyMap } from "./PolicyMap.tsx";

const Sweeps = graphql(`
  query Sweeps($parameters: ParametersInput!, $lineRhos: [Float!]!, $mapRhos: [Float!]!) {
    lines: sweep(parameters: $parameters, grid: { rhos: $lineRhos }) {
      points {
        rho
        beta
        policy
        totalCost
      }
    }
    map: sweep(parameters: $parameters, grid: { rhos: $mapRhos }) {
      series {
        rho
        maxBeta
        beta
        policy
        segments {
          policy
          betaFrom
          betaTo
        }
      }
    }
  }
`);

const MAP_ROWS = 101;

interface Props {
  parameters: ParametersInput;
  totalCost: number;
  period: string;
  hedgeAction?: HedgeAction;
}

export function SweepCharts({ parameters, totalCost, period, hedgeAction }: Props): ReactNode {
  const { beta, rho = 1, backorderModel = "FIFO", lostSaleCost } = parameters;
  // Only FIFO has a ρ other than 1.
  const hasRho = backorderModel === "FIFO";
  const topRho = Math.min(Math.max(3, Math.ceil(rho * 1.2)), rho * 3);
  const lineRhos = hasRho ? [...new Set([1, 1.5, 2, rho])] : [1];
  const mapRhos = hasRho
    ? Array.from({ length: MAP_ROWS }, (_, row) => 1 + ((topRho - 1) * row) / (MAP_ROWS - 1))
    : [1];
  const sweeps = useCalculation(Sweeps, lostSaleCost == null ? null : { parameters, lineRhos, mapRhos });
  const { chart, card } = useHedge(parameters, period, hedgeAction);

  if (beta == null || lostSaleCost == null) {
    return (
      <p className="notice wide">
        Give a backorder cost, a lost-sale cost and the share who wait to see how the decision moves with
        them.
      </p>
    );
  }
  return (
    <>
      <Card title="Cost against the share who wait">
        <p className="muted">
          This takes demand as steady.
          {hasRho && " Each line is for one ρ: how many times more customers wait once a run has started."}
        </p>
        <Loaded query={sweeps}>
          {({ lines }) => (
            <CostChart points={lines.points} yours={{ beta, totalCost }} period={period} {...chart} />
          )}
        </Loaded>
      </Card>
      <Card title="Which policy is best">
        <p className="muted">
          The nearer your point is to a border, the more your estimate of the share who wait matters.
        </p>
        <Loaded query={sweeps}>{({ map }) => <PolicyMap rows={map.series} yours={{ beta, rho }} />}</Loaded>
      </Card>
      {card}
    </>
  );
}
