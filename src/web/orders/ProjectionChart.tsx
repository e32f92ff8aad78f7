import { dot } from "@observablehq/plot";
import type { ReactNode } from "react";
import { dateInWords, dateOf, dayOf } from "../../engine/input/index.ts";
import { AMOUNT_AXIS, Chart, DATE_AXIS, momentOf } from "../charts/Chart.tsx";
import { stockMarks } from "../charts/StockChart.tsx";
import type { DayStock } from "../generated/graphql.ts";
import { BACKLOG, HIGHLIGHT, LINE_COLOURS, STOCK, SURFACE } from "../ui/palette.ts";
import { Swatch } from "../ui/PolicyBadge.tsx";

const OPEN = LINE_COLOURS[0] as string;

interface Props {
  /** Day 0. */
  date: string;
  points: DayStock[];
  /** Dates on which something comes. */
  receipts: string[];
  planned: string[];
}

export function ProjectionChart({ date, points, receipts, planned }: Props): ReactNode {
  const moment = (day: number): Date => momentOf(date, day);
  const end = points.at(-1)?.day ?? 0;
  const marks = (dates: string[], fill: string): ReturnType<typeof dot> => {
    const days = dates.map((due) => dayOf(due) - dayOf(date)).map((day) => (day < 0 ? 1 : day));
    return dot(
      days.filter((day) => day <= end),
      { x: moment, y: () => 0, symbol: "triangle", r: 6, fill, stroke: SURFACE },
    );
  };
  return (
    <>
      <Chart
        summary="Net stock by date, with the open and the planned orders"
        options={{
          x: DATE_AXIS,
          y: { ...AMOUNT_AXIS, label: "Net stock, in units" },
          marks: [
            stockMarks(
              points,
              ({ day }) => moment(day),
              undefined,
              ({ day }) => dateInWords(dateOf(dayOf(date) + day)),
            ),
            marks(receipts, OPEN),
            marks(planned, HIGHLIGHT),
          ],
        }}
      />
      <p className="legend">
        <Swatch colour={STOCK}>In stock</Swatch>
        {points.some(({ netStock }) => netStock < -1e-6) && <Swatch colour={BACKLOG}>Backlog</Swatch>}
        {receipts.length > 0 && <Swatch colour={OPEN}>An open order comes</Swatch>}
        {planned.length > 0 && <Swatch colour={HIGHLIGHT}>A planned order comes</Swatch>}
      </p>
    </>
  );
}
