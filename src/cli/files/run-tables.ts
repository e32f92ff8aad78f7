// A machine's runs in the terminal.
import { DATED_HEADINGS, datedRunRow, RUN_HEADINGS, runFigures } from "../../common/run-table.ts";
import { grouped } from "../../common/text.ts";
import type { NextRuns, Schedule } from "../../engine/index.ts";
import { perPeriod } from "../../engine/input/index.ts";
import { alignedLines, figure, percent, POLICY_NAMES } from "./layout.ts";
import { printable } from "./terminal.ts";

export function* nextRunsLines({ runs, explanation }: NextRuns): Generator<string> {
  const rows = runs.map((run) =>
    datedRunRow(run).map((cell) => (typeof cell === "string" ? printable(cell) : grouped(cell))),
  );
  if (rows.length > 0) yield* [...alignedLines([DATED_HEADINGS, ...rows], 4), "\n"];
  yield `${printable(explanation)}\n`;
}

export function* scheduleLines({ runs, items, explanation, daysPerPeriod }: Schedule): Generator<string> {
  if (runs.length > 0) {
    const rows = runs.map((run) => [printable(run.item), ...runFigures(run, figure)]);
    yield* alignedLines([RUN_HEADINGS, ...rows], 1);
    yield "\n";
  }
  yield* alignedLines(
    [
      [
        "Item",
        "Policy",
        "Runs",
        "Fill rate",
        "Fill rate alone",
        `Units lost ${perPeriod({ daysPerPeriod })}`,
        "Cost",
        "Cost alone",
        "Stock on day 0",
      ],
      ...items.map(({ name, policy, runCount, fillRate, lostSalesRate, totalCost, alone, stock }) => [
        printable(name),
        POLICY_NAMES[policy],
        String(runCount),
        ...[fillRate, alone.fillRate].map(percent),
        ...[lostSalesRate, totalCost, alone.totalCost, stock[0]?.netStock ?? null].map(figure),
      ]),
    ],
    2,
  );
  yield `\n${printable(explanation)}\n`;
}
