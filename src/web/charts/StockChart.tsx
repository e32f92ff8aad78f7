import { areaY, lineY, pointerX, ruleY, tip } from "@observablehq/plot";
import type { ReactNode } from "react";
import type { StockPoint } from "../generated/graphql.ts";
import { quantity } from "../ui/format.ts";
import { BACKLOG, HIGHLIGHT, INK, STOCK } from "../ui/palette.ts";
import { Swatch } from "../ui/PolicyBadge.tsx";
import { AMOUNT_AXIS, AXIS, Chart } from "./Chart.tsx";

export function StockChart({
  timeline,
  withSafety,
  daysPerPeriod,
}: {
  timeline: StockPoint[];
  withSafety: StockPoint[];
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
          y: { ...AMOUNT_AXIS, label: "Net stock, in units" },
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
            lineY(withSafety, {
              x: day,
              y: "netStock",
              stroke: HIGHLIGHT,
              strokeWidth: 2,
              strokeDasharray: "5 4",
            }),
            tip(timeline, pointerX({ x: day, y: "netStock", title: readout, maxRadius: 1_000 })),
          ],
        }}
      />
      <p className="legend">
        <Swatch colour={STOCK}>In stock</Swatch>
        {timeline.some(({ netStock }) => netStock < 0) && <Swatch colour={BACKLOG}>Backlog</Swatch>}
        {withSafety.length > 0 && <Swatch colour={HIGHLIGHT}>With safety stock, at average demand</Swatch>}
      </p>
    </>
  );
}
