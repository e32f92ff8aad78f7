import { areaY, lineY, type Markish, pointerX, ruleY, tip } from "@observablehq/plot";
import type { ReactNode } from "react";
import type { StockPoint } from "../generated/graphql.ts";
import { quantity } from "../ui/format.ts";
import { BACKLOG, HIGHLIGHT, INK, STOCK } from "../ui/palette.ts";
import { Swatch } from "../ui/PolicyBadge.tsx";
import { AMOUNT_AXIS, AXIS, Chart, DASHED } from "./Chart.tsx";

/** Stock above the axis and backlog below it, by day. `withSafety` is drawn over them, as a dashed line. */
export function stockMarks<Point extends { netStock: number }>(
  points: Point[],
  x: (point: Point) => number | Date,
  withSafety?: Point[],
  nameOf = (point: Point): string => `Day ${quantity(Number(x(point)))}`,
): Markish[] {
  const title = (point: Point): string =>
    `${nameOf(point)}\n${quantity(Math.abs(point.netStock))} ${point.netStock < 0 ? "backordered" : "in stock"}`;
  return [
    areaY(points, {
      x,
      y1: 0,
      y2: ({ netStock }: Point) => Math.max(netStock, 0),
      fill: STOCK,
      fillOpacity: 0.6,
    }),
    areaY(points, {
      x,
      y1: 0,
      y2: ({ netStock }: Point) => Math.min(netStock, 0),
      fill: BACKLOG,
      fillOpacity: 0.8,
    }),
    ruleY([0]),
    lineY(points, { x, y: "netStock", stroke: INK }),
    withSafety && lineY(withSafety, { x, y: "netStock", ...DASHED, strokeWidth: 2 }),
    tip(points, pointerX({ x, y: "netStock", title, maxRadius: 1_000 })),
  ];
}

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

  return (
    <>
      <Chart
        summary="Net stock by day, from the start of one run to the next"
        options={{
          x: { ...AXIS, label: "Days since the run started", ticks: 6 },
          y: { ...AMOUNT_AXIS, label: "Net stock, in units" },
          marks: stockMarks(timeline, day, withSafety),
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
