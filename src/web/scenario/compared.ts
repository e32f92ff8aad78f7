// The rows of a comparison, with the figures that an item's own page shows.
import { hasStopped, PARAMETERS, type ParameterName, periodsPerYear } from "../../engine/input/index.ts";
import { daysApart, safetyStockOf } from "../../engine/uncertainty/index.ts";
import type { CompareQuery } from "../generated/graphql.ts";
import { labelOf } from "../item/fields.ts";
import {
  counted,
  money,
  percent,
  planName,
  quantity,
  signed,
  sixDigits,
  STOPPED,
  units,
} from "../ui/format.ts";

type Comparison = CompareQuery["compare"];
type Decision = Comparison["revisions"][number]["decision"];
type Format = (value: number) => string;
type Figure = [
  label: string,
  read: (decision: Decision, perYear: number) => number | null | undefined,
  format: Format,
];

export interface Row {
  label: string;
  cells: { text: string; delta: string | null }[];
}

const FIGURES: Figure[] = [
  ["Cost a year", (decision) => decision.expectedAnnualCost, money],
  ["Saving a year", (decision) => decision.expectedAnnualSaving, money],
  ["Served from stock", (decision) => decision.expectedFillRate, percent],
  ["Lot", (decision) => decision.lotSize, units],
  ["Days between runs", daysApart, quantity],
  ["Reorder point (below 0: a backlog)", (decision) => decision.reorderPoint, units],
  ["Safety stock", safetyStockOf, units],
  ["Chance that stock lasts", ({ safety }) => safety?.serviceLevel, percent],
  ["Mean stock value", (decision) => decision.stockValue, money],
];

/** These take demand as steady, so beside safety stock they would contradict the others. */
const STEADY_FIGURES: Figure[] = [
  ["Peak stock", (decision) => decision.maxInventory, units],
  ["Peak backlog", (decision) => decision.maxBackorders, units],
  ["Sales lost a year", (decision, perYear) => decision.lostSalesRate * perYear, units],
  ["Cost of setups a year", ({ costs }, perYear) => costs.setup * perYear, money],
  ["Cost of holding a year", ({ costs }, perYear) => costs.holding * perYear, money],
  ["Cost of backorders a year", ({ costs }, perYear) => costs.backorder * perYear, money],
  ["Cost of lost sales a year", ({ costs }, perYear) => costs.lostSales * perYear, money],
];

function rowOf(label: string, values: (string | number | null | undefined)[], format: Format): Row {
  const [first] = values;
  const cells = values.map((value) => {
    if (typeof value !== "number") return { text: value ?? "none", delta: null };
    const text = format(value);
    const hasMoved =
      typeof first === "number" && text !== format(first) && format(Math.abs(value - first)) !== format(0);
    return { text, delta: hasMoved ? signed(value - first, format) : null };
  });
  return { label, cells };
}

/** A difference that is too small to show is none to a reader. */
const differs = ({ cells }: Row): boolean => new Set(cells.map(({ text }) => text)).size > 1;

export function inputRows({ revisions, parameterDifferences }: Comparison): Row[] {
  const items = revisions.map(({ parameters }) => parameters);
  const periodsDiffer = new Set(items.map(periodsPerYear)).size > 1;
  return parameterDifferences.flatMap(({ field, values }) => {
    const isPerPeriod = PARAMETERS[field as ParameterName].unit?.includes("PERIOD");
    const shown = items.map((item, at) => {
      const text = values[at];
      if (text == null || field === "backorderModel") return text;
      if (field === "demandProfile") return "its own season";
      if (field === "demandRate" && hasStopped(item)) return null;
      // Rates for unlike periods have no difference.
      return periodsDiffer && isPerPeriod
        ? `${sixDigits(Number(text))} per ${counted(item.daysPerPeriod, "day")}`
        : Number(text);
    });
    const row = rowOf(labelOf(field), shown, sixDigits);
    return field === "demandProfile" || differs(row) ? row : [];
  });
}

export function decisionRows({ revisions }: Comparison): Row[] {
  const selling = revisions.map((revision) => (hasStopped(revision.parameters) ? null : revision));
  const isSteady = selling.every((one) => !one?.decision.safety);
  const policies = selling.map((one) => (one ? planName(one.decision) : STOPPED));
  const figures = [...FIGURES, ...(isSteady ? STEADY_FIGURES : [])].map(([label, read, format]) =>
    rowOf(
      label,
      selling.map((one) => one && read(one.decision, periodsPerYear(one.parameters))),
      format,
    ),
  );
  return [rowOf("Policy", policies, String), ...figures].filter(differs);
}
