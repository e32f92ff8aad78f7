import { brokenLimit } from "../../engine/analysis/index.ts";
import type { Policy } from "../../engine/index.ts";
import type { ItemRow } from "../../spreadsheets/index.ts";
import { alignedLines, figure } from "./layout.ts";
import { printable } from "./terminal.ts";

const POLICY_NAMES: Record<Policy, string> = {
  MEET_ALL_DEMAND: "meet all demand",
  PARTIAL_BACKORDERING: "partly backorder",
  LOSE_ALL_SALES: "lose all sales",
};

const TEXT_COLUMNS = 2;

interface Column {
  heading: string;
  cell: (item: ItemRow) => string;
  total?: (items: ItemRow[]) => string;
  /** The column is left out unless some item passes this. */
  isNeededBy?: (item: ItemRow) => boolean;
}

const sum = (items: ItemRow[], value: (item: ItemRow) => number | null): string =>
  figure(items.reduce((total, item) => total + (value(item) ?? 0), 0));

/** Costs for periods of different lengths can be added only by the year. */
const isMixed = (items: ItemRow[]): boolean =>
  new Set(items.map(({ parameters }) => parameters.daysPerPeriod)).size > 1;

const COLUMNS: Column[] = [
  {
    heading: "Name",
    cell: ({ name }) => printable(name),
    total: (items) => (isMixed(items) ? "Total a year" : "Total"),
  },
  { heading: "Policy", cell: ({ decision }) => POLICY_NAMES[decision.policy] },
  { heading: "Lot", cell: ({ decision }) => figure(decision.lotSize) },
  { heading: "Every, days", cell: ({ decision }) => figure(decision.cycleDays) },
  { heading: "From stock", cell: ({ decision }) => `${(decision.fillRate * 100).toFixed(1)}%` },
  { heading: "Reorder at", cell: ({ decision }) => figure(decision.reorderPoint) },
  {
    heading: "Cost a period",
    cell: ({ decision }) => figure(decision.totalCost),
    total(items) {
      const cost = isMixed(items) ? "annualCost" : "totalCost";
      return sum(items, ({ decision }) => decision[cost]);
    },
  },
  {
    heading: "Saving a year",
    cell: ({ decision }) => figure(decision.annualSaving),
    total: (items) => sum(items, ({ decision }) => decision.annualSaving),
    isNeededBy: ({ decision }) => decision.annualSaving !== null,
  },
];

export function* tableLines(items: ItemRow[]): Generator<string> {
  const columns = COLUMNS.filter(({ isNeededBy }) => !isNeededBy || items.some(isNeededBy));
  yield* alignedLines(
    [
      columns.map(({ heading }) => heading),
      ...items.map((item) => columns.map(({ cell }) => cell(item))),
      columns.map(({ total }) => total?.(items) ?? ""),
    ],
    TEXT_COLUMNS,
  );
  for (const { name, parameters, decision } of items) {
    if ((decision.annualSaving ?? 0) < 0)
      yield `The current lot of ${printable(name)} is cheaper only because ${brokenLimit(parameters, parameters.currentLotSize ?? 0)}.\n`;
  }
}
