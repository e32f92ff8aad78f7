import { memo, type ReactNode } from "react";
import { DAYS_PER_YEAR, hasStopped, periodName } from "../../engine/input/index.ts";
import { StockChart } from "../charts/StockChart.tsx";
import { SweepCharts } from "../charts/SweepCharts.tsx";
import { ItemSweep } from "../sweep/ItemSweep.tsx";
import { Card } from "../ui/Page.tsx";
import { Alternatives, CostBreakdown } from "./Costs.tsx";
import { Recommendation } from "./Recommendation.tsx";
import { RuleWarning } from "./RuleWarning.tsx";
import { Sensitivity } from "./Sensitivity.tsx";
import type { HedgeAction } from "./use-hedge.tsx";
import type { Decided } from "./use-live-decision.ts";

export const DecisionView = memo(function DecisionView({
  parameters,
  decision,
  children,
  hedgeAction,
}: Decided & { children?: ReactNode; hedgeAction?: HedgeAction }): ReactNode {
  const daysPerPeriod = parameters.daysPerPeriod ?? DAYS_PER_YEAR;
  const period = periodName(parameters);
  if (hasStopped(parameters))
    return (
      <div className="stack">
        <Card title="Do not order this item">{decision.reasons}</Card>
        {children}
      </div>
    );
  return (
    <div className="stack">
      <Recommendation
        decision={decision}
        period={period}
        verb={parameters.productionRate == null ? "Order" : "Make"}
      />
      {children}
      <RuleWarning decision={decision} period={period} />
      <div className="halves">
        <CostBreakdown decision={decision} period={period} />
        <Alternatives decision={decision} period={period} />
        <SweepCharts parameters={parameters} totalCost={decision.totalCost} {...{ period, hedgeAction }} />
        <Card title="Stock over one cycle">
          <StockChart
            timeline={decision.timeline}
            withSafety={decision.safetyTimeline}
            daysPerPeriod={daysPerPeriod}
          />
        </Card>
        <Sensitivity entries={decision.sensitivity} />
        {parameters.lostSaleCost != null && <ItemSweep parameters={parameters} period={period} />}
      </div>
    </div>
  );
});
