import { areaY, lineY, pointerX, rectY, ruleY, tip } from "@observablehq/plot";
import type { ReactNode } from "react";
import { dateOf, periodInWords, type Series, startOf } from "../../engine/input/index.ts";
import { AMOUNT_AXIS, Chart, DATE_AXIS } from "../charts/Chart.tsx";
import { quantity } from "../ui/format.ts";
import { HIGHLIGHT, LEFT_OUT, STOCK } from "../ui/palette.ts";
import { Swatch } from "../ui/PolicyBadge.tsx";

export interface Period {
  start: string;
  name: string;
  from: Date;
  to: Date;
  value: number;
  /** Its place in the series. */
  index: number;
}

/** Those that are known. */
export function periodsIn(series: Series | null | undefined): Period[] {
  return (series?.values ?? []).flatMap((value, index) => {
    if (!series || value === null) return [];
    const [start = "", end = ""] = [index, index + 1].map((at) => dateOf(startOf(series, at)));
    return {
      start,
      name: periodInWords(series.step, start),
      from: new Date(start),
      to: new Date(end),
      value,
      index,
    };
  });
}

interface Props {
  sales: Series | null;
  leftOut: string[];
  forecast: Record<"series" | "low" | "high", Series> | null;
}

export function SalesChart({ sales, leftOut, forecast }: Props): ReactNode {
  const [sold, coming] = [periodsIn(sales), periodsIn(forecast?.series)];
  const middle = ({ from, to }: Period): Date => new Date((from.getTime() + to.getTime()) / 2);
  const [low, high] = (["low", "high"] as const).map(
    (edge) =>
      ({ index }: Period) =>
        forecast?.[edge].values[index] ?? 0,
  ) as [(period: Period) => number, (period: Period) => number];
  const title = (period: Period): string =>
    coming.includes(period)
      ? `${period.name}\n${quantity(period.value)} forecast\nlikely ${quantity(low(period))} to ${quantity(high(period))}`
      : `${period.name}\n${quantity(period.value)} sold${leftOut.includes(period.start) ? ", left out" : ""}`;
  // A one-off order that is left out must not flatten the rest.
  const top =
    1.15 *
    Math.max(
      ...sold.filter(({ start }) => !leftOut.includes(start)).map(({ value }) => value),
      ...coming.map(high),
    );
  const y = ({ value }: Period): number => Math.min(value, top || value);
  const inset = sold.length > 120 ? 0 : 1;
  return (
    <>
      <Chart
        summary="Sales by period, followed by the forecast and its likely range"
        options={{
          x: DATE_AXIS,
          y: { ...AMOUNT_AXIS, label: `Units a ${(sales ?? forecast?.series)?.step.toLowerCase() ?? ""}` },
          color: { type: "identity" },
          marks: [
            rectY(sold, {
              x1: "from",
              x2: "to",
              y,
              insetLeft: inset,
              insetRight: inset,
              fill: ({ start }: Period) => (leftOut.includes(start) ? LEFT_OUT : STOCK),
            }),
            areaY(coming, { x: middle, y1: low, y2: high, fill: HIGHLIGHT, fillOpacity: 0.18 }),
            lineY(coming, { x: middle, y: "value", stroke: HIGHLIGHT, strokeWidth: 2 }),
            ruleY([0]),
            tip([...sold, ...coming], pointerX({ x: middle, y, title, maxRadius: 1_000 })),
          ],
        }}
      />
      <p className="legend">
        {sales?.step === "DAY" && <span>The forecast is spread over weekends too.</span>}
        {sold.length > 0 && <Swatch colour={STOCK}>Sold</Swatch>}
        {leftOut.length > 0 && <Swatch colour={LEFT_OUT}>Left out</Swatch>}
        {forecast && <Swatch colour={HIGHLIGHT}>Forecast, with a band for nine periods in ten</Swatch>}
      </p>
    </>
  );
}
