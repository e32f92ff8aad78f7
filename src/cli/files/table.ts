import {
  brokenLimit,
  expectedAnnualSaving,
  expectedFillRate,
  stockValue,
} from "../../engine/analysis/index.ts";
import { periodsPerYear } from "../../engine/input/index.ts";
import { daysApart, isShortageRuledOut, safetyStockOf } from "../../engine/uncertainty/index.ts";
import type { ItemRow } from "../../spreadsheets/index.ts";
import { alignedLines, figure, percent, POLICY_NAMES } from "./layout.ts";
import { printable } from "./terminal.ts";

const TEXT_COLUMNS = 2;

interface Column {
  heading: string;
  cell: (item: ItemRow) => string;
  total?: (items: ItemRow[]) => string;
  /** The column is left out unless some item passes this. */
  isNeededBy?: (item: ItemRow) => boolean;
}

const sum = (items: ItemRow[], read: (item: ItemRow) => number | null): string =>
  figure(items.reduce((total, item) => total + (read(item) ?? 0), 0));

/** Costs for periods of different lengths can be added only by the year. */
const isMixed = (items: ItemRow[]): boolean =>
  new Set(items.map(({ parameters }) => parameters.daysPerPeriod)).size > 1;

const hasSafety = ({ decision }: ItemRow): boolean => decision.safety !== null;

const expectedCost = ({ decision }: ItemRow): number => decision.safety?.expectedCost ?? decision.totalCost;

const saving = ({ parameters, decision }: ItemRow): number | null =>
  expectedAnnualSaving(parameters, decision);

const value = ({ parameters, decision }: ItemRow): number | null => stockValue(parameters, decision);

const COLUMNS: Column[] = [
  {
    heading: "Name",
    cell: ({ name }) => printable(name),
    total: (items) => (isMixed(items) ? "Total a year" : "Total"),
  },
  {
    heading: "Policy",
    cell: ({ decision }) =>
      isShortageRuledOut(decision) ? "backorders ruled out" : POLICY_NAMES[decision.policy],
  },
  { heading: "Lot", cell: ({ decision }) => figure(decision.lotSize) },
  { heading: "Every, days", cell: ({ decision }) => figure(daysApart(decision)) },
  { heading: "From stock", cell: ({ decision }) => percent(expectedFillRate(decision)) },
  {
    heading: "Reorder at",
    cell: ({ decision }) =>
      figure(decision.safety ? Number(decision.reorderPoint?.toFixed(4)) : decision.reorderPoint),
  },
  {
    heading: "Safety stock",
    cell: ({ decision }) => figure(safetyStockOf(decision)),
    isNeededBy: hasSafety,
  },
  {
    heading: "Service level",
    cell: ({ decision: { safety } }) => (safety ? percent(safety.serviceLevel) : "-"),
    isNeededBy: hasSafety,
  },
  {
    heading: "Cost a period",
    cell: (item) => figure(expectedCost(item)),
    total(items) {
      const isYearly = isMixed(items);
      return sum(items, (item) => expectedCost(item) * (isYearly ? periodsPerYear(item.parameters) : 1));
    },
  },
  {
    heading: "Saving a year",
    cell: (item) => figure(saving(item)),
    total: (items) => sum(items, saving),
    isNeededBy: ({ decision }) => decision.annualSaving !== null,
  },
  {
    heading: "Stock value",
    cell: (item) => figure(value(item)),
    total: (items) => sum(items, value),
    isNeededBy: ({ parameters }) => parameters.unitCost !== null,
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
  if (items.some(hasSafety))
    yield "The lot is chosen for steady demand. The other figures include the safety stock.\n";
  const unprotected = items.filter((item) => item.decision.reorderPoint !== null && !hasSafety(item));
  if (
    unprotected.some(
      ({ parameters }) => (parameters.demandDeviation ?? parameters.leadTimeDeviationDays) !== null,
    )
  )
    yield "A deviation gives safety stock only with shortage costs or a service level, such as --set serviceLevel=0.95.\n";
  if (unprotected.some(({ parameters }) => parameters.serviceLevel !== null))
    yield "A service level gives safety stock only with a demandDeviation, a leadTimeDeviationDays or a sales history.\n";
  if (items.some((item) => hasSafety(item) && item.parameters.leadTimeDays === 0))
    yield "A deviation has no effect without a lead time, such as --set leadTimeDays=14.\n";
  for (const { name, parameters, decision } of items) {
    if ((decision.annualSaving ?? 0) < 0)
      yield `The current lot of ${printable(name)} is cheaper only because ${brokenLimit(parameters, parameters.currentLotSize ?? 0)}.\n`;
  }
}
