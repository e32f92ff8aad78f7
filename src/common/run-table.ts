// The tables of a machine's runs, as both the command and the workbench give them.
import type { DatedRun, Run, RunShortage } from "../engine/index.ts";
import { dateInWords } from "../engine/input/index.ts";
import { shortagesInWords } from "../engine/runs/index.ts";
import { rounded } from "../engine/support/index.ts";

export const RUN_HEADINGS = ["Item", "Set up on day", "Start", "End", "Lot", "Stock at the start"];

/** What a reader sees after the item's name. */
export function runFigures(run: Run, quantity: (value: number) => string): string[] {
  const days = [run.setupDay, run.startDay, run.endDay].map((day) => day.toFixed(2));
  return [...days, quantity(run.lotSize), quantity(run.netStock)];
}

const FIELDS = ["item", "setupDay", "startDay", "endDay", "lotSize", "netStock"] as const;

export const RUN_FILE_HEADERS = [...FIELDS, "cycleDays"];

/** A file's row, with all the digits. */
export function runFileRow(run: Run, cycleDays: number | null): (string | number | null)[] {
  return [...FIELDS.map((field) => run[field]), cycleDays];
}

export const DATED_HEADINGS = [
  "Item",
  "Set up on",
  "Starts",
  "Ends",
  "Lot",
  "Days, with setup",
  "Stock at the start",
];

export const DATED_FILE_HEADERS = [
  "item",
  "setupDate",
  "startDate",
  "endDate",
  "lotSize",
  "days",
  "netStock",
];

/** Its days on the machine include the setup. */
export function datedRunRow(
  run: DatedRun,
): [item: string, ...dates: [string, string, string], ...figures: [number, number, number]] {
  const { item, setupDate, startDate, endDate, lotSize, setupDay, endDay, netStock } = run;
  return [
    item,
    setupDate,
    startDate,
    endDate,
    lotSize,
    Number((endDay - setupDay).toFixed(2)),
    Math.round(netStock) + 0,
  ];
}

interface Planned {
  horizonDays: number;
  runs: Pick<DatedRun, "item" | "lotSize" | "setupDate">[];
  items: { name: string; shortages: Omit<RunShortage, "fromDay">[] }[];
}

/** What a machine's next runs hold for one of its items. */
export function runsInWords(
  machine: string,
  name: string,
  { plan, obstacle }: { plan: Planned | null; obstacle: string | null },
): string {
  if (!plan) return `It is made on ${machine}, which has no dated runs. ${obstacle ?? ""}`;
  const runs = plan.runs
    .filter(({ item }) => item === name)
    .slice(0, 3)
    .map(({ lotSize, setupDate }) => `${rounded(lotSize, 12)} on ${dateInWords(setupDate)}`);
  const short = shortagesInWords(
    plan.items.find((item) => item.name === name)?.shortages ?? [],
    plan.horizonDays,
  );
  return (
    (runs.length > 0
      ? `${machine} makes ${runs.join(", then ")}.`
      : `${machine} has no run of it in the coming weeks.`) + (short ? ` It will be ${short}.` : "")
  );
}
