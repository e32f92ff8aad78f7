import { areaY, lineY, pointerX, ruleY, tip } from "@observablehq/plot";
import type { ReactNode } from "react";
import type { StockPoint } from "../generated/graphql.ts";
import { quantity } from "../ui/format.ts";
import { INK, POLICY_COLOURS } from "../ui/palette.ts";
import { Swatch } from "../ui/PolicyBadge.tsx";
import { AXIS, Chart } from "./Chart.tsx";

const [STOCK, BACKLOG] = [POLICY_COLOURS.PARTIAL_BACKORDERING, POLICY_COLOURS.LOSE_ALL_SALES];

export function StockChart({
  timeline,
  daysPerPeriod,
}: {
  timeline: StockPoint[];
  daysPerPeriod: number;
}): ReactNode {
  if (timeline.length === 0) return <p className="empty">Nothing is made, so there is no cycle.</p>;
  const day = ({ time }: StockPoint): number => time * daysPerPeriod;
  const readout = (point: StockPoint): string =>
    `Day ${quantity(day(point))}\n${quantity(Math.abs(point.netStock))} ${point.netStock < 0 ? "backordered" : "in stock"}`;
  return (
    <>
      <Chart
        summary="Net stock by day, from the start of one run to the next"
        options={{
          x: { ...AXIS, label: "Days since the run started", ticks: 6 },
          y: { ...AXIS, label: "Net stock, in units", grid: true, nice: true, ticks: 5 },
          marks: [
            areaY(timeline, {
              x: day,
              y: ({ netStock }: StockPoint) => Math.max(netStock, 0),
              fill: STOCK,
              fillOpacity: 0.6,
            }),
            areaY(timeline, {
              x: day,
              y: ({ netStock }: StockPoint) => Math.min(netStock, 0),
              fill: BACKLOG,
              fillOpacity: 0.8,
            }),
            ruleY([0]),
            lineY(timeline, { x: day, y: "netStock", stroke: INK }),
            tip(timeline, pointerX({ x: day, y: "netStock", title: readout, maxRadius: 1_000 })),
          ],
        }}
      />
      <p className="legend">
        <Swatch colour={STOCK}>In stock</Swatch>
        <Swatch colour={BACKLOG}>Backlog</Swatch>
      </p>
    </>
  );
}
