import stringWidth from "string-width";
import type { Policy } from "../../engine/index.ts";
import { periodsPerYear } from "../../engine/input/index.ts";
import type { ItemRow } from "../../spreadsheets/index.ts";
import { printable } from "./terminal.ts";

const POLICY_NAMES: Record<Policy, string> = {
  MEET_ALL_DEMAND: "meet all demand",
  PARTIAL_BACKORDERING: "partly backorder",
  LOSE_ALL_SALES: "lose all sales",
};

const HEADINGS = ["Name", "Policy", "Lot", "Every, days", "From stock", "Reorder at", "Cost a period"];
const TEXT_COLUMNS = 2;

const twoDecimals = new Intl.NumberFormat("en", { minimumFractionDigits: 2, maximumFractionDigits: 2 });

function figure(value: number | null): string {
  if (value === null) return "-";
  return value !== 0 && Math.abs(value) < 0.1 ? value.toPrecision(2) : twoDecimals.format(value);
}

/** Costs for periods of different lengths can be added only by the year. */
function totalRow(items: ItemRow[]): string[] {
  const isMixed = new Set(items.map(({ parameters }) => parameters.daysPerPeriod)).size > 1;
  const total = items.reduce(
    (sum, { parameters, decision }) =>
      sum + decision.totalCost * (isMixed ? periodsPerYear(parameters.daysPerPeriod) : 1),
    0,
  );
  return [isMixed ? "Total a year" : "Total", ...HEADINGS.slice(2).map(() => ""), figure(total)];
}

export function* tableLines(items: ItemRow[]): Generator<string> {
  const rows = [
    HEADINGS,
    ...items.map(({ name, decision: { policy, lotSize, cycleDays, fillRate, reorderPoint, totalCost } }) => [
      printable(name),
      POLICY_NAMES[policy],
      figure(lotSize),
      figure(cycleDays),
      `${(fillRate * 100).toFixed(1)}%`,
      figure(reorderPoint),
      figure(totalCost),
    ]),
    totalRow(items),
  ];
  const widths = HEADINGS.map((_, column) =>
    rows.reduce((widest, row) => Math.max(widest, stringWidth(row[column] ?? "")), 0),
  );
  for (const row of rows) {
    const cells = row.map((cell, column) => {
      const padding = " ".repeat((widths[column] ?? 0) - stringWidth(cell));
      return column < TEXT_COLUMNS ? cell + padding : padding + cell;
    });
    yield `${cells.join("  ")}\n`;
  }
}
