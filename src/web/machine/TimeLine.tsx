import { axisY, barX } from "@observablehq/plot";
import { useMemo, type ReactNode } from "react";
import { dateInWords, dateOf, dayOf } from "../../engine/input/index.ts";
import { AMOUNT_AXIS, AXIS, Chart, DATE_AXIS, momentOf } from "../charts/Chart.tsx";
import { stockMarks } from "../charts/StockChart.tsx";
import type { DayStock, Run } from "../generated/graphql.ts";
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
function spansOf(runs: Run[], names: string[], { days, date }: Scale): Span[] {
  const span = (row: number, kind: Span["kind"], from: number, to: number, what: string): Span[] =>
    to - from > 1e-6 * days
      ? [
          {
            row,
            kind,
            from,
            to: Math.min(to, days),
            title: `${what}\nFrom ${dayInWords(from, date)} to ${dayInWords(to, date)}`,
          },
        ]
      : [];
  return runs.flatMap(({ item, setupDay, startDay, endDay, lotSize }, index) => [
    ...span(names.length, "Idle", 0, index === 0 ? setupDay : 0, "Idle"),
    ...span(names.indexOf(item), "Setup", setupDay, startDay, `Set up for ${item}`),
    ...span(names.indexOf(item), "Run", startDay, endDay, `Make ${quantity(lotSize)} of ${item}`),
    ...span(names.length, "Idle", endDay, runs[index + 1]?.setupDay ?? days, "Idle"),
  ]);
}

interface Scale {
  /** Of the cycle, or of the horizon. */
  days: number;
  /** Day 0, where the runs have dates. */
  date?: string;
}

interface Props extends Scale {
  schedule: { runs: Run[]; items: { name: string; stock: DayStock[] }[] };
}

function axisOf({ days, date }: Scale): { at: (day: number) => number | Date; x: object } {
  if (!date) return { at: (day) => day, x: { label: null, domain: [0, days], ticks: 6, grid: true } };
  const at = (day: number): Date => momentOf(date, day);
  return { at, x: { ...DATE_AXIS, ticks: 4, domain: [at(0), at(days)], grid: true } };
}

function dayInWords(day: number, date: string | undefined): string {
  return date ? dateInWords(dateOf(dayOf(date) + day)) : `day ${day.toFixed(2)}`;
}

export function TimeLine({ schedule, days, date }: Props): ReactNode {
  const made = useMemo(() => schedule.items.filter(({ stock }) => stock.length > 0), [schedule]);
  const options = useMemo(() => {
    const names = made.map(({ name }) => name);
    const rows = [...names, "Idle"];
    const spans = spansOf(schedule.runs, names, { days, date });
    const { at, x } = axisOf({ days, date });
    const bars = {
      y: "row",
      x1: ({ from }: Span) => at(from),
      x2: ({ to }: Span) => at(to),
      fill: ({ kind }: Span) => COLOURS[kind],
      title: "title",
    };
    return {
      height: ROW_HEIGHT * rows.length + 54,
      marginLeft: MARGIN_LEFT,
      x: date ? x : { ...x, ...AXIS, label: "Days since the cycle started" },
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
  }, [schedule, made, days, date]);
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
        <ItemStock key={name} {...{ name, stock, days, date }} />
      ))}
    </>
  );
}

function ItemStock({ name, stock, days, date }: Scale & { name: string; stock: DayStock[] }): ReactNode {
  const options = useMemo(() => {
    const { at, x } = axisOf({ days, date });
    return {
      height: date ? 108 : 96,
      marginLeft: MARGIN_LEFT,
      marginBottom: date ? 34 : 22,
      x,
      y: { ...AMOUNT_AXIS, label: null, ticks: 2 },
      marks: stockMarks(
        stock,
        ({ day }) => at(day),
        undefined,
        ({ day }) => `On ${dayInWords(day, date)}`,
      ),
    };
  }, [stock, days, date]);
  return (
    <div className="screen-only">
      <h3 className="caption">Stock of {name}</h3>
      <Chart summary={`The net stock of ${name} by day`} options={options} />
    </div>
  );
}
