import { axisY, barX } from "@observablehq/plot";
import { useMemo, type ReactNode } from "react";
import { AMOUNT_AXIS, AXIS, Chart } from "../charts/Chart.tsx";
import { stockMarks } from "../charts/StockChart.tsx";
import type { DayStock, PlannedFragment, Run } from "../generated/graphql.ts";
import { counted, quantity } from "../ui/format.ts";
import { BACKLOG, STOCK } from "../ui/palette.ts";
import { Swatch } from "../ui/PolicyBadge.tsx";

const COLOURS = { Setup: "#e69f00", Run: "var(--line-blue)", Idle: "var(--edge)" };
/** The same in every chart, so that their days line up. */
const MARGIN_LEFT = 100;
const ROW_HEIGHT = 24;

interface Span {
  row: number;
  kind: keyof typeof COLOURS;
  from: number;
  to: number;
  title: string;
}

/** Each item has a row, and idle time has the one after them. */
function spansOf(runs: Run[], names: string[], cycleDays: number): Span[] {
  const span = (row: number, kind: Span["kind"], from: number, to: number, what: string): Span[] =>
    to - from > 1e-6 * cycleDays
      ? [{ row, kind, from, to, title: `${what}\nDay ${from.toFixed(2)} to ${to.toFixed(2)}` }]
      : [];
  return runs.flatMap(({ item, setupDay, startDay, endDay, lotSize }, index) => [
    ...span(names.indexOf(item), "Setup", setupDay, startDay, `Set up for ${item}`),
    ...span(names.indexOf(item), "Run", startDay, endDay, `Make ${quantity(lotSize)} of ${item}`),
    ...span(names.length, "Idle", endDay, runs[index + 1]?.setupDay ?? cycleDays, "Idle"),
  ]);
}

export function TimeLine({
  schedule,
  cycleDays,
}: {
  schedule: PlannedFragment;
  cycleDays: number;
}): ReactNode {
  const made = useMemo(() => schedule.items.filter(({ runCount }) => runCount > 0), [schedule]);
  const options = useMemo(() => {
    const names = made.map(({ name }) => name);
    const rows = [...names, "Idle"];
    const spans = spansOf(schedule.runs, names, cycleDays);
    const bars = { y: "row", x1: "from", x2: "to", fill: ({ kind }: Span) => COLOURS[kind], title: "title" };
    return {
      height: ROW_HEIGHT * rows.length + 54,
      marginLeft: MARGIN_LEFT,
      x: { ...AXIS, label: "Days since the cycle started", domain: [0, cycleDays], ticks: 6, grid: true },
      y: { domain: [...rows.keys()], label: null },
      marks: [
        axisY({
          tickSize: 0,
          tickFormat: (row: number) => rows[row],
          textOverflow: "ellipsis-middle",
          lineWidth: 7.5,
        }),
        barX(spans, { ...bars, tip: true }),
        // A short setup would be too thin to see.
        barX(spans, { ...bars, filter: ({ kind }: Span) => kind === "Setup", insetRight: -2 }),
      ],
    };
  }, [schedule, made, cycleDays]);
  return (
    <>
      <p className="legend">
        {Object.entries({ ...COLOURS, "In stock": STOCK, Backlog: BACKLOG }).map(([name, colour]) => (
          <Swatch key={name} colour={colour}>
            {name}
          </Swatch>
        ))}
      </p>
      <Chart
        summary={`${counted(schedule.runs.length, "run")} by day, with setups and idle time. The table of runs lists them.`}
        options={options}
      />
      {made.map(({ name, stock }) => (
        <ItemStock key={name} {...{ name, stock, cycleDays }} />
      ))}
    </>
  );
}

function ItemStock({
  name,
  stock,
  cycleDays,
}: {
  name: string;
  stock: DayStock[];
  cycleDays: number;
}): ReactNode {
  const options = useMemo(
    () => ({
      height: 96,
      marginLeft: MARGIN_LEFT,
      marginBottom: 22,
      x: { label: null, domain: [0, cycleDays], ticks: 6, grid: true },
      y: { ...AMOUNT_AXIS, label: null, ticks: 2 },
      marks: stockMarks(stock, ({ day }) => day),
    }),
    [stock, cycleDays],
  );
  return (
    <div>
      <h3 className="caption">Stock of {name}</h3>
      <Chart summary={`The net stock of ${name} by day`} options={options} />
    </div>
  );
}
